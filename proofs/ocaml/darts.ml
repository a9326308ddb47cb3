(* A graph's darts, numbered by tail and then by head. Each vertex has a dart to itself, which marks where its
   rotation begins. Nothing here is trusted. *)

open Ints

type t = { vertices : int; start : Ints.t; tail : Ints.t; head : Ints.t; line : Ints.t }

let count g = g.start.%(g.vertices)

(* Of an edge that stands twice, the first line counts. *)
let make vertices lines ends =
  let start, incident = group vertices (fun visit ->
    for i = 0 to lines - 1 do let u, v = ends i in visit u i; visit v i done) in
  let other i v = let a, b = ends i in a + b - v in
  let size = vertices + (2 * lines) in
  let row v = start.%(v) + v in
  let head = make size 0 and line = make size (-1) and filled = make vertices 0 in
  let append u v i =
    let at = row u + filled.%(u) in
    if filled.%(u) = 0 || head.%(at - 1) <> v then (head.%(at) <- v; line.%(at) <- i; filled.%(u) <- filled.%(u) + 1)
  in
  for v = 0 to vertices - 1 do
    append v v (-1);
    for at = start.%(v) to start.%(v + 1) - 1 do append (other incident.%(at) v) v incident.%(at) done
  done;
  (* The rows close up over the room of repeated edges. *)
  let g = { vertices; start = make (vertices + 1) 0; tail = make size 0; head; line } in
  for v = 0 to vertices - 1 do
    let first = g.start.%(v) in
    for k = 0 to filled.%(v) - 1 do
      g.tail.%(first + k) <- v;
      head.%(first + k) <- head.%(row v + k);
      line.%(first + k) <- line.%(row v + k)
    done;
    g.start.%(v + 1) <- first + filled.%(v)
  done;
  g

(* The first dart of u whose head is at least v, or else its last. *)
let search g u v =
  let low = ref g.start.%(u) and high = ref (g.start.%(u + 1) - 1) in
  while !low < !high do
    let middle = (!low + !high) / 2 in
    if g.head.%(middle) < v then low := middle + 1 else high := middle
  done;
  !low

(* The dart from u to v, or -1. *)
let find g u v =
  if u < 0 || u >= g.vertices then -1 else let dart = search g u v in if g.head.%(dart) = v then dart else -1

let previous g dart = let v = g.tail.%(dart) in if dart = g.start.%(v) then g.start.%(v + 1) - 1 else dart - 1
let next g dart = let v = g.tail.%(dart) in if dart + 1 = g.start.%(v + 1) then g.start.%(v) else dart + 1
let is_loop g dart = g.tail.%(dart) = g.head.%(dart)

(* The next dart on the face to the left. On the outer face, it may be a loop. *)
let successor g dart = previous g (find g g.head.%(dart) g.tail.%(dart))
