(* The tables that the proved checker asks for; Certificate/Check.v says what each should hold. They are worked out
   from the drawing and the certificate. Nothing here is trusted: a mistake can only lead to "not proved". *)

open Ints

let by_index table index =
  let index = Z.to_int index in
  Z.of_int (if 0 <= index && index < size table then table.%(index) else -1)

let[@inline] by_dart g value u v =
  let dart = Darts.find g (Z.to_int u) (Z.to_int v) in
  Z.of_int (if dart < 0 then -1 else value dart)

let rotations (g : Darts.t) : Proved.rotations =
  { line_of = (fun u v -> by_dart g (fun dart -> g.line.%(dart)) u v);
    before = (fun u v -> by_dart g (fun dart -> g.head.%(Darts.previous g dart)) u v);
    after = (fun u v -> by_dart g (fun dart -> g.head.%(Darts.next g dart)) u v) }

let last_neighbours_and_limits (g : Darts.t) =
  let last = make g.vertices 0 and limit = make g.vertices 0 and ends = ref [] in
  let rec beyond v = function w :: rest when w <= v -> beyond v rest | rest -> rest in
  for v = 0 to g.vertices - 1 do
    ends := beyond v !ends;
    limit.%(v) <- (match !ends with w :: _ -> w | [] -> g.vertices);
    last.%(v) <- Int.max (v + 1) g.head.%(g.start.%(v + 1) - 1);
    for dart = g.start.%(v + 1) - 1 downto g.start.%(v) do
      if g.head.%(dart) > v then ends := g.head.%(dart) :: !ends
    done
  done;
  (last, limit)

(* A stretch of the outer face starts with a vertex's last dart. What is left of the darts forms the inner faces. *)
let labels (g : Darts.t) successor =
  let unset = Int32.(to_int min_int) in
  let label = make (Darts.count g) unset in
  let rec walk dart own step =
    if label.%(dart) = unset && not (Darts.is_loop g dart) then begin
      label.%(dart) <- own;
      walk successor.%(dart) (own + step) step
    end
  in
  for v = 0 to g.vertices - 1 do walk (Darts.previous g (Darts.find g v v)) (-Darts.count g) 1 done;
  for dart = 0 to Darts.count g - 1 do if g.head.%(dart) < g.tail.%(dart) then walk dart g.line.%(dart) 0 done;
  label

(* The sheared drawing: the shear, the vertices from left to right, their ranks, and where each rank stands. *)
type shear = { factor : Z.t; vertex_at : Ints.t; rank_of : Ints.t; across : Z.t array }

let shear vertices (place : Z.t -> Proved.point) =
  let points = Array.init vertices (fun v -> place (Z.of_int v)) in
  let extreme pick = Array.fold_left (fun y (p : Proved.point) -> pick y p.py) points.(0).py points in
  let factor = Z.(extreme max - extreme min + one) in
  let sorted = Array.mapi (fun v (p : Proved.point) -> (Z.((factor * p.px) + p.py), v)) points in
  Array.stable_sort (fun (one, _) (other, _) -> Z.compare one other) sorted;
  let vertex_at = make vertices 0 and rank_of = make vertices 0 in
  Array.iteri (fun rank (_, v) -> vertex_at.%(rank) <- v; rank_of.%(v) <- rank) sorted;
  { factor; vertex_at; rank_of; across = Array.map fst sorted }

let certificate (g : Darts.t) lines { factor; vertex_at; rank_of; across } given : Proved.certificate =
  let successor = make (Darts.count g) 0 in
  for dart = 0 to Darts.count g - 1 do successor.%(dart) <- Darts.successor g dart done;
  let label = labels g successor and last, limit = last_neighbours_and_limits g in
  let leftmost = make lines (-1) and rightmost = make lines (-1) in
  let face_under = make g.vertices (-1) and onward = make g.vertices (-1) in
  for dart = 0 to Darts.count g - 1 do
    let own = label.%(dart) and v = g.head.%(dart) and next = g.head.%(successor.%(dart)) in
    if own >= 0 then
      match (rank_of.%(g.tail.%(dart)) < rank_of.%(v), rank_of.%(v) < rank_of.%(next)) with
      | true, true -> onward.%(v) <- next
      | true, false -> rightmost.%(own) <- v
      | false, false -> face_under.%(v) <- own
      | false, true -> leftmost.%(own) <- v
  done;
  let all = Pieces.make g given ~vertex_at ~rank_of in
  let segment dart = (Z.of_int g.tail.%(dart), Z.of_int g.head.%(dart)) in
  let column k = let x = across.(k / 3) in Z.add (Z.add x x) (Z.of_int ((k mod 3) - 1)) in
  let piece_at j : Proved.piece =
    let piece = all.sorted.%(Z.to_int j) in
    { beneath = (if all.lower.%(piece) < 0 then None else Some (segment all.lower.%(piece)));
      overhead = segment all.upper.%(piece);
      from = column all.from.%(piece);
      until = column all.until.%(piece);
      following = Z.of_int all.number.%(all.following.%(piece)) }
  in
  let first_piece dart = if all.first.%(dart) < 0 then -1 else all.number.%(all.first.%(dart)) in
  { around = rotations g; last_neighbour = by_index last; limit = by_index limit;
    label = (fun u v -> by_dart g (fun dart -> label.%(dart)) u v);
    leftmost = by_index leftmost; rightmost = by_index rightmost;
    face_under = by_index face_under; onward = by_index onward;
    shear = factor; pieces = Z.of_int (size all.sorted); piece_at;
    first_piece = (fun (u, v) -> by_dart g first_piece u v) }

let darts_of drawing = Drawing.(Darts.make (vertices drawing) (lines drawing) (line drawing))
let shear_of drawing = Drawing.(shear (vertices drawing) (points drawing))
let plain drawing given = certificate (darts_of drawing) (Drawing.lines drawing) (shear_of drawing) given

(* The host is the graph that the certificate lists. *)
let host drawing (given : Certificate.t) : Proved.host =
  let sheared = shear_of drawing and lines = size given.left in
  let ends i = (sheared.vertex_at.%(given.left.%(i)), sheared.vertex_at.%(given.right.%(i))) in
  let h = Darts.make (Drawing.vertices drawing) lines ends in
  let other_diagonal x y =
    let near = Darts.search h (Z.to_int x) (Z.to_int y) in
    let past = if h.head.%(near) < Z.to_int y then Darts.next h near else near in
    let s = h.head.%(Darts.previous h past) and t = h.head.%(past) in
    (Z.of_int (Int.min s t), Z.of_int (Int.max s t))
  in
  { own_rotations = rotations (darts_of drawing);
    host_lines = Z.of_int lines;
    host_line = (fun i -> let u, v = ends (Z.to_int i) in (Z.of_int u, Z.of_int v));
    host_certificate = certificate h lines sheared given;
    other_diagonal }
