(* Reads a certificate, whose format is in docs/proofs.md. Nothing here is trusted. *)

open Ints

let mark = "outerdraw-certificate"

exception Unfit of string

(* Vertices go by their ranks from left to right, and edges by their places in the file. No edge is -1. *)
type t = {
  under : Ints.t;
  over : Ints.t;
  first_edge : Ints.t;  (* By rank, and one more. *)
  left : Ints.t;
  right : Ints.t;
}

(* With [is_marked], the first word has been read. *)
let read ~is_marked vertices (scanner : Scanner.t) =
  let place = ref scanner.line in
  let next () = place := scanner.line; Scanner.next scanner in
  let refuse token wanted =
    let found = Scanner.shown token in
    raise (Unfit (Printf.sprintf "line %d of the certificate has %s in place of %s" !place found wanted))
  in
  let expect wanted name = let token = next () in if token <> wanted then refuse token name in
  let bounded token low high name =
    match token with Scanner.Small k when low <= k && k <= high -> k | _ -> refuse token name
  in
  (* Many times what an honest one needs, so that an endless one is soon refused. *)
  scanner.budget <- 4096 + (200 * vertices);
  if not is_marked then expect (Word mark) mark;
  expect (Small 1) "the version 1";
  expect (Small vertices) (Printf.sprintf "the drawing's %d vertices" vertices);
  let edges = bounded (next ()) 0 (2 * vertices) "a number of edges, at most twice that of the vertices" in
  expect Line_end "the end of the line";
  let c = { under = make vertices 0; over = make vertices 0; first_edge = make (vertices + 1) 0;
            left = make edges 0; right = make edges 0 } in
  for rank = 0 to vertices - 1 do
    let earlier () =
      match next () with Word "-" -> -1 | token -> bounded token 0 (c.first_edge.%(rank) - 1) "an earlier edge or -"
    in
    c.under.%(rank) <- earlier ();
    c.over.%(rank) <- earlier ();
    let rec neighbours edge =
      match next () with
      | Line_end -> edge
      | Input_end when rank = vertices - 1 -> edge
      | token when edge = edges -> refuse token "the end of the line, since all edges have been listed"
      | token ->
          c.left.%(edge) <- rank;
          c.right.%(edge) <- bounded token (rank + 1) (vertices - 1) "a later vertex";
          neighbours (edge + 1)
    in
    c.first_edge.%(rank + 1) <- neighbours c.first_edge.%(rank)
  done;
  if c.first_edge.%(vertices) < edges then raise (Unfit "the certificate has fewer edges than its first line says");
  let rec finish () = match next () with Input_end -> () | Line_end -> finish () | token -> refuse token "the end" in
  finish ();
  c

let read ~is_marked vertices scanner =
  try read ~is_marked vertices scanner with Scanner.Too_long -> raise (Unfit "the certificate is too long")
