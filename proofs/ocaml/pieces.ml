(* Cuts the plane into the pieces of Certificate/Check.v, by replaying the sweep that a certificate records. A segment
   is a dart: an edge from left to right, or a vertex's loop. Nothing here is trusted. *)

open Ints

(* By piece, but [first] is by dart. A column is 3 * rank + 1 at a vertex, one less just before it, and one more just
   after. [sorted] lists the pieces in the checker's order, and [number] is its inverse. *)
type t = { lower : Ints.t; upper : Ints.t; from : Ints.t; until : Ints.t; following : Ints.t; first : Ints.t;
           sorted : Ints.t; number : Ints.t }

let make (g : Darts.t) (c : Certificate.t) ~vertex_at ~rank_of =
  let dart_of = make (size c.left) 0 in
  for edge = 0 to size c.left - 1 do
    let u = vertex_at.%(c.left.%(edge)) and v = vertex_at.%(c.right.%(edge)) in
    dart_of.%(edge) <- Darts.find g u v;
    if dart_of.%(edge) < 0 then
      raise (Certificate.Unfit (Printf.sprintf "the certificate has the edge %d %d, which the drawing lacks" u v))
  done;
  let most = (3 * g.vertices) + size c.left and count = ref 0 in
  let lower = make most 0 and upper = make most 0 and from = make most 0 and until = make most 0 in
  let following = make most 0 and first = make (Darts.count g) (-1) and latest = make (Darts.count g) (-1) in
  (* A piece lasts to the end of its upper segment, unless another one starts under that. *)
  let start below above column =
    if above >= 0 then begin
      let piece = !count and before = latest.%(above) in
      incr count;
      lower.%(piece) <- below;
      upper.%(piece) <- above;
      from.%(piece) <- column;
      until.%(piece) <- (if Darts.is_loop g above then column else 3 * rank_of.%(g.head.%(above)));
      if before < 0 then first.%(above) <- piece else (following.%(before) <- piece; until.%(before) <- column - 1);
      latest.%(above) <- piece
    end
  in
  for rank = 0 to g.vertices - 1 do
    let segment edge = if edge < 0 then -1 else dart_of.%(edge) in
    let under = segment c.under.%(rank) and over = segment c.over.%(rank) in
    let vertex = Darts.find g vertex_at.%(rank) vertex_at.%(rank) in
    start under vertex ((3 * rank) + 1);
    start vertex over ((3 * rank) + 1);
    let below = ref under in
    for edge = c.first_edge.%(rank) to c.first_edge.%(rank + 1) - 1 do
      start !below (segment edge) ((3 * rank) + 2);
      below := segment edge
    done;
    start !below over ((3 * rank) + 2)
  done;
  let _, sorted = group (Darts.count g + 1) (fun visit ->
    for piece = 0 to !count - 1 do visit (lower.%(piece) + 1) piece done) in
  let number = make !count 0 in
  for j = 0 to !count - 1 do number.%(sorted.%(j)) <- j done;
  { lower; upper; from; until; following; first; sorted; number }
