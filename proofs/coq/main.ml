(* outerdraw-coq: input and output for the extracted definitions. Nothing in this file is proved. *)

let usage =
  "usage: outerdraw-coq [--lines] draw HOW           reads `u v` and lone `u` lines, prints `id x y` lines\n\
  \       outerdraw-coq [--lines] check [--strict]   reads `id x y` and `u v` lines, exits 0 or 1\n\
  \       outerdraw-coq [--lines] refute             reads `u v` lines, exits 0 if they are proved not outer-1-planar\n\
  \       outerdraw-coq gen theorem1 N | theorem14 N D   prints the edges of a lower bound's graph\n\
   HOW is convex, diameter, outerpath, framed or framed-outerpath.\n\
   The ids are 0..n-1, in that order. With --lines each line is a case, with `;` for its line ends, and gets one line back."

(* The definitions recurse along their lists. *)
let most_vertices = 20_000

let number place word =
  let digits = if String.length word > 1 && word.[0] = '-' then String.sub word 1 (String.length word - 1) else word in
  if String.for_all (fun c -> '0' <= c && c <= '9') digits then Z.of_string_base 10 word
  else failwith (Printf.sprintf "line %d: %S is not an integer" place word)

let vertex place word =
  let id = number place word in
  if Z.sign id >= 0 && Z.lt id (Z.of_int most_vertices) then id
  else failwith (Printf.sprintf "line %d: the id %s is not in 0..%d" place word (most_vertices - 1))

(* The number of vertices, the edges, and the points by id. *)
let parse lines =
  let n = ref Z.zero and edges = ref [] and points = Hashtbl.create 16 in
  let read index line =
    let place = index + 1 in
    let id word = let v = vertex place word in n := Z.max !n (Z.succ v); v in
    let spaced = String.map (function '\t' | '\r' -> ' ' | c -> c) line in
    match List.filter (( <> ) "") (String.split_on_char ' ' spaced) with
    | [] -> ()
    | first :: _ when first.[0] = '#' -> ()
    | [ v ] -> ignore (id v)
    | [ u; v ] -> edges := (id u, id v) :: !edges
    | [ v; _; _ ] when Hashtbl.mem points (id v) -> failwith (Printf.sprintf "line %d: vertex %s has a point already" place v)
    | [ v; x; y ] -> Hashtbl.add points (id v) { Proved.px = number place x; py = number place y }
    | _ -> failwith (Printf.sprintf "line %d has more than three fields" place)
  in
  List.iteri read lines;
  (!n, !edges, points)

let ids n = List.init (Z.to_int n) Z.of_int

let draw ?(crossings = false) construction lines =
  let n, edges, points = parse lines in
  if Hashtbl.length points > 0 then failwith "draw takes an edge list, which has no line of three fields";
  if crossings && not (Proved.is_outer_1_plane edges) then failwith "the graph has a loop, or an edge that is crossed twice in the order 0..n-1";
  if not (crossings || Proved.is_outerplane n edges) then failwith "the graph has a loop, or two edges that cross in the order 0..n-1";
  let place = construction n edges in
  let line v = let p = place v in String.concat " " (List.map Z.to_string [ v; p.Proved.px; p.py ]) in
  (List.map line (ids n), 0)

let check is_good lines =
  let n, edges, points = parse lines in
  if Z.sign n = 0 then failwith "the input has no vertex";
  List.iter (fun v -> if not (Hashtbl.mem points v) then failwith ("vertex " ^ Z.to_string v ^ " has no point")) (ids n);
  let place v = Option.value (Hashtbl.find_opt points v) ~default:{ Proved.px = Z.zero; py = Z.zero } in
  if is_good n edges place then ([ "good" ], 0) else ([ "not good" ], 1)

let refute lines =
  let n, edges, points = parse lines in
  if Hashtbl.length points > 0 then failwith "refute takes an edge list, which has no line of three fields";
  if Proved.refutes n edges then ([ "refuted" ], 0) else ([ "not refuted" ], 1)

let task = function
  | [ "draw"; "convex" ] -> draw Proved.draw
  | [ "draw"; "diameter" ] -> draw Proved.draw_by_diameter
  | [ "draw"; "outerpath" ] ->
      draw (fun n g -> if Proved.looks_like_outerpath n g then Proved.draw_outerpath n g else failwith "the graph is no outerpath")
  | [ "draw"; "framed" ] -> draw ~crossings:true Proved.draw_framed
  | [ "draw"; "framed-outerpath" ] ->
      draw ~crossings:true (fun n g ->
          if Proved.looks_like_outerpath n (Proved.frame g) then Proved.draw_framed_outerpath n g else failwith "the outer frame is no outerpath")
  | [ "refute" ] -> refute
  | [ "check" ] -> check Proved.check
  | [ "check"; "--strict" ] -> check Proved.check_strictly
  | _ -> failwith usage

let generate words =
  let size word = match int_of_string_opt word with Some n when n <= most_vertices -> n | _ -> failwith usage in
  match words with
  | [ "theorem1"; n ] when size n >= 6 && size n mod 2 = 0 -> Proved.crown (Z.of_int (size n / 2))
  | [ "theorem14"; n; d ] when 2 <= size d && 2 * size d <= size n -> Proved.windmill (Z.of_int (size n)) (Z.of_int (size d))
  | _ -> failwith "gen takes theorem1 N, with an even N >= 6, or theorem14 N D, with 2 <= D <= N/2"

let rec each_line visit = match read_line () with line -> visit line; each_line visit | exception End_of_file -> ()

let run = function
  | [ "--help" ] -> print_endline usage; 0
  | "gen" :: words -> List.iter (fun (u, v) -> print_endline (Z.to_string u ^ " " ^ Z.to_string v)) (generate words); 0
  | "--lines" :: words ->
      let answer = task words in
      each_line (fun line -> print_endline (String.concat ";" (fst (answer (String.split_on_char ';' line)))));
      0
  | words ->
      let answer = task words and lines = ref [] in
      each_line (fun line -> lines := line :: !lines);
      let output, status = answer (List.rev !lines) in
      List.iter print_endline output;
      status

let () =
  let refuse message = prerr_endline ("outerdraw-coq: " ^ message); 2 in
  exit
    (try run (List.tl (Array.to_list Sys.argv)) with
    | Failure message | Sys_error message -> refuse message
    | Stack_overflow -> refuse "the input is too long for the stack")
