(* The line that names a drawing's fault. No verdict trusts it: a wrong witness disproves nothing. *)

let mark = "witness"

let read vertices scanner : Proved.witness =
  let vertex word =
    match int_of_string_opt word with
    | Some v when 0 <= v && v < vertices -> Z.of_int v
    | _ -> failwith (Printf.sprintf "the witness has %s in place of a vertex" (Scanner.shown (Word word)))
  in
  let number word : Proved.q =
    match Q.of_string word with
    | { num; den } when Z.sign den > 0 -> { qnum = num; qden = den }
    | _ | (exception Invalid_argument _) ->
        failwith (Printf.sprintf "the witness has %s in place of a fraction" (Scanner.shown (Word word)))
  in
  match List.map Scanner.text (Scanner.rest_of_line scanner) with
  | [ "same-point"; v; w ] -> SamePoint (vertex v, vertex w)
  | [ "in-edge"; w; a; b ] -> InEdge (vertex w, vertex a, vertex b)
  | [ "crossing"; a; b; c; d ] -> Crossing (vertex a, vertex b, vertex c, vertex d)
  | "enclosed" :: w :: fence -> Enclosed (vertex w, List.map vertex fence)
  | "wide-angle" :: v :: x :: y :: fence ->
      WideAngle (vertex v, { qx = number x; qy = number y }, List.map vertex fence)
  | [ "rotation"; v; a; b; c ] -> WrongRotation (vertex v, vertex a, vertex b, vertex c)
  | _ -> failwith "a witness is same-point, in-edge, crossing, enclosed, wide-angle or rotation, with its vertices"
