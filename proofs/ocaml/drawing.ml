type t = {
  mutable vertices : int;
  mutable lines : int;
  mutable ends : int array;  (* Two for each line. *)
  mutable points : Proved.point array;
}

(* Told apart from every point that is read by its address. *)
let missing = { Proved.px = Z.zero; py = Z.zero }

let with_room array index filler =
  if index < Array.length array then array
  else Array.append array (Array.make (max (Array.length array) (index + 1 - Array.length array)) filler)

let number place token =
  let is_digits text = text <> "" && String.for_all Scanner.is_digit text in
  match token with
  | Scanner.Small number -> Z.of_int number
  | Word word when is_digits (if word.[0] = '-' then String.sub word 1 (String.length word - 1) else word) ->
      Z.of_string_base 10 word
  | _ -> failwith (Printf.sprintf "line %d: %s is not an integer" place (Scanner.shown token))

let read ~most ?until (scanner : Scanner.t) =
  let d = { vertices = 0; lines = 0; ends = [||]; points = [||] } in
  let id place token =
    let v = number place token in
    if Z.sign v < 0 || Z.geq v (Z.of_int most) then
      failwith (Printf.sprintf "line %d: the id %s is not in 0..%d" place (Scanner.shown token) (most - 1));
    d.vertices <- Int.max d.vertices (Z.to_int v + 1);
    Z.to_int v
  in
  let add_edge u v =
    d.ends <- with_room d.ends ((2 * d.lines) + 1) 0;
    d.ends.(2 * d.lines) <- u;
    d.ends.((2 * d.lines) + 1) <- v;
    d.lines <- d.lines + 1
  in
  let add_point place v point =
    d.points <- with_room d.points v missing;
    if d.points.(v) != missing then failwith (Printf.sprintf "line %d: vertex %d has a point already" place v);
    d.points.(v) <- point
  in
  (* The fields of a line come last first. *)
  let rec fields place found =
    match (Scanner.next scanner, found) with
    | (Line_end | Input_end), [ v; u ] -> add_edge (id place u) (id place v)
    | (Line_end | Input_end), [ y; x; v ] -> add_point place (id place v) { px = number place x; py = number place y }
    | (Line_end | Input_end), lone -> List.iter (fun v -> ignore (id place v)) lone
    | _, [ _; _; _ ] -> failwith (Printf.sprintf "line %d has more than three fields" place)
    | token, _ -> fields place (token :: found)
  in
  let rec skip_line () = match Scanner.next scanner with Line_end | Input_end -> () | _ -> skip_line () in
  let rec each_line () =
    match (Scanner.next scanner, until) with
    | Input_end, None -> ()
    | Input_end, Some mark -> failwith ("no line begins with " ^ mark)
    | Word word, Some mark when word = mark -> ()
    | Line_end, _ -> each_line ()
    | Word word, _ when word.[0] = '#' -> skip_line (); each_line ()
    | first, _ -> fields scanner.line [ first ]; each_line ()
  in
  each_line ();
  d

let vertices d = d.vertices
let lines d = d.lines
let line d i = (d.ends.(2 * i), d.ends.((2 * i) + 1))
let edges d = List.rev (List.init d.lines (fun i -> let u, v = line d i in (Z.of_int u, Z.of_int v)))
let has_points d = Array.length d.points > 0

let points d =
  if d.vertices = 0 then failwith "the input has no vertex";
  for v = 0 to d.vertices - 1 do
    if v >= Array.length d.points || d.points.(v) == missing then failwith (Printf.sprintf "vertex %d has no point" v)
  done;
  fun v -> let v = Z.to_int v in if 0 <= v && v < d.vertices then d.points.(v) else missing
