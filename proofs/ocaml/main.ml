(* outerdraw-coq: the command around the extracted definitions. Nothing in this folder is proved. *)

let usage =
  "usage: outerdraw-coq [--lines] draw HOW           reads `u v` and lone `u` lines, prints `id x y` lines\n\
  \       outerdraw-coq [--lines] recurrence         reads the same, prints the bound R on Theorem 2's height\n\
  \       outerdraw-coq [--lines] check [--strict|--planar]   reads `id x y` and `u v` lines, exits 0 or 1\n\
  \       outerdraw-coq [--lines] check [--strict|--planar|--crossings] --certificate FILE   the same, at any size\n\
  \       outerdraw-coq [--lines] disprove           reads a drawing and a `witness` line, exits 0 if that is a fault\n\
  \       outerdraw-coq --lines any                  each case starts with a line that names one of the tasks above\n\
  \       outerdraw-coq [--lines] refute             reads `u v` lines, exits 0 if they are proved not outer-1-planar\n\
  \       outerdraw-coq gen theorem1 N | theorem14 N D   prints the edges of a lower bound's graph\n\
   HOW is convex, diameter, outerpath, framed or framed-outerpath.\n\
   `outerdraw check --certificate FILE` writes that file. If FILE is -, the certificate follows the drawing.\n\
   The ids are 0..n-1, in that order. With --lines each line is a case, with `;` for its line ends, and gets one \
   line back."

(* All definitions but the checkers of certificates recurse along their lists. *)
let most_vertices = 20_000
let most_certified_vertices = 20_000_000

let edge_list task scanner =
  let graph = Drawing.read ~most:most_vertices scanner in
  if Drawing.has_points graph then failwith (task ^ " takes an edge list, which has no line of three fields");
  (Z.of_int (Drawing.vertices graph), Drawing.edges graph)

let draw ?(crossings = false) construction scanner =
  let n, edges = edge_list "draw" scanner in
  if crossings && not (Proved.is_outer_1_plane edges) then
    failwith "the graph has a loop, or an edge that is crossed twice in the order 0..n-1";
  if not (crossings || Proved.is_outerplane n edges) then
    failwith "the graph has a loop, or two edges that cross in the order 0..n-1";
  let place = construction n edges in
  let line v = let p : Proved.point = place v in String.concat " " (List.map Z.to_string [ v; p.px; p.py ]) in
  (List.init (Z.to_int n) (fun v -> line (Z.of_int v)), 0)

let recurrence scanner =
  let n, edges = edge_list "recurrence" scanner in
  if Z.lt n (Z.of_int 2) || not (Proved.is_outerplane n edges) then
    failwith "recurrence takes an outerplane graph of at least two vertices";
  ([ Z.to_string (Proved.recurrence n edges) ], 0)

let check ?(claim = "good") is_good scanner =
  let drawing = Drawing.read ~most:most_vertices scanner in
  let place = Drawing.points drawing in
  if is_good (Z.of_int (Drawing.vertices drawing)) (Drawing.edges drawing) place then ([ claim ], 0)
  else ([ "not " ^ claim ], 1)

let reason (failure : Proved.failure) =
  let name : Proved.test -> string = function
    | Size -> "size" | Rotation -> "rotations" | Nesting -> "nesting" | Face -> "faces" | Convexity -> "convexity"
    | Cover -> "covering" | Piece -> "pieces" | Hosting -> "crossings"
  in
  let at test place numbers =
    Printf.sprintf "the test of %s fails at %s %s" (name test) place (String.concat " " (List.map Z.to_string numbers))
  in
  match failure with
  | AtVertex (test, v) -> at test "vertex" [ v ]
  | AtLine (test, (u, v)) -> at test "the edge" [ u; v ]
  | AtPiece (test, j) -> at test "piece" [ j ]

let validate claim checker tables file scanner =
  let is_marked = file = "-" in
  let channel = if is_marked then None else Some (open_in_bin file) in
  Fun.protect ~finally:(fun () -> Option.iter close_in channel) @@ fun () ->
  let until = if is_marked then Some Certificate.mark else None in
  let drawing = Drawing.read ~most:most_certified_vertices ?until scanner in
  let place = Drawing.points drawing and n = Drawing.vertices drawing in
  let line i = let u, v = Drawing.line drawing (Z.to_int i) in (Z.of_int u, Z.of_int v) in
  let source = Option.fold channel ~none:scanner ~some:Scanner.of_channel in
  match
    checker (Z.of_int n) (Z.of_int (Drawing.lines drawing)) line place
      (tables drawing (Certificate.read ~is_marked n source))
  with
  | Proved.Accepted (width, height) ->
      ([ Printf.sprintf "%s, width %s, height %s" claim (Z.to_string width) (Z.to_string height) ], 0)
  | Rejected failure -> ([ "not proved: " ^ reason failure ], 1)
  | exception Certificate.Unfit why -> ([ "not proved: " ^ why ], 1)

let disprove scanner =
  let drawing = Drawing.read ~most:most_vertices ~until:Witness.mark scanner in
  let name : Proved.property -> string = function
    | Planar -> "planar" | Outerplanar -> "outerplanar" | InternallyConvex -> "internally-convex"
    | InternallyStrictlyConvex -> "internally-strictly-convex" | KeepsRotations -> "embedding"
  in
  let n = Drawing.vertices drawing in
  match Proved.disproved (Z.of_int n) (Drawing.edges drawing) (Drawing.points drawing) (Witness.read n scanner) with
  | [] -> ([ "not disproved" ], 1)
  | properties -> ([ "disproved: " ^ String.concat " " (List.map name properties) ], 0)

let refute scanner =
  let n, edges = edge_list "refute" scanner in
  if Proved.refutes n edges then ([ "refuted" ], 0) else ([ "not refuted" ], 1)

let on_outerpath part construction name n g =
  if Proved.looks_like_outerpath n (part g) then construction n g else failwith (name ^ " is no outerpath")

let rec task = function
  | [ "draw"; "convex" ] -> draw Proved.draw
  | [ "draw"; "diameter" ] -> draw Proved.draw_by_diameter
  | [ "draw"; "outerpath" ] -> draw (on_outerpath Fun.id Proved.draw_outerpath "the graph")
  | [ "draw"; "framed" ] -> draw ~crossings:true Proved.draw_framed
  | [ "draw"; "framed-outerpath" ] ->
      draw ~crossings:true (on_outerpath Proved.frame Proved.draw_framed_outerpath "the outer frame")
  | [ "recurrence" ] -> recurrence
  | [ "refute" ] -> refute
  | [ "disprove" ] -> disprove
  | [ "any" ] -> fun scanner -> task (List.map Scanner.text (Scanner.rest_of_line scanner)) scanner
  | [ "check"; "--planar" ] -> check ~claim:"planar" Proved.is_planar
  | [ "check"; "--planar"; "--certificate"; file ] ->
      validate "good without crossings" Proved.validate_hosted Tables.host file
  | [ "check" ] -> check Proved.check
  | [ "check"; "--strict" ] -> check Proved.check_strictly
  | [ "check"; "--crossings" ] -> failwith "check --crossings needs --certificate FILE"
  | [ "check"; "--certificate"; file ] -> validate "good" Proved.validate Tables.plain file
  | [ "check"; "--strict"; "--certificate"; file ] ->
      validate "strictly good" Proved.validate_strictly Tables.plain file
  | [ "check"; "--crossings"; "--certificate"; file ] ->
      validate "good with crossings" Proved.validate_with_crossings Tables.host file
  | [ "check"; "--certificate"; file; (("--strict" | "--planar" | "--crossings") as mode) ] ->
      task [ "check"; mode; "--certificate"; file ]
  | _ -> failwith usage

let generate words =
  let size word = match int_of_string_opt word with Some n when n <= most_vertices -> n | _ -> failwith usage in
  match words with
  | [ "theorem1"; n ] when size n >= 6 && size n mod 2 = 0 -> Proved.crown (Z.of_int (size n / 2))
  | [ "theorem14"; n; d ] when 2 <= size d && 2 * size d <= size n ->
      Proved.windmill (Z.of_int (size n)) (Z.of_int (size d))
  | _ -> failwith "gen takes theorem1 N, with an even N >= 6, or theorem14 N D, with 2 <= D <= N/2"

let rec each_line visit = match read_line () with line -> visit line; each_line visit | exception End_of_file -> ()

let run = function
  | [ "--help" ] -> print_endline usage; 0
  | "gen" :: words ->
      List.iter (fun (u, v) -> print_endline (Z.to_string u ^ " " ^ Z.to_string v)) (generate words);
      0
  | "--lines" :: words ->
      let answer = task words in
      each_line (fun line ->
        let case = Scanner.of_string (String.map (function ';' -> '\n' | c -> c) line) in
        print_endline (String.concat ";" (fst (answer case))));
      0
  | words ->
      let output, status = task words (Scanner.of_channel stdin) in
      List.iter print_endline output;
      status

let () =
  let refuse message = prerr_endline ("outerdraw-coq: " ^ message); 2 in
  exit
    (try run (List.tl (Array.to_list Sys.argv)) with
    | Failure message | Sys_error message -> refuse message
    | Stack_overflow -> refuse "the input is too long for the stack"
    | Out_of_memory -> refuse "out of memory")
