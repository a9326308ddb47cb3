(* Arrays of 32-bit integers, which the collector need not scan. *)

type t = (int32, Bigarray.int32_elt, Bigarray.c_layout) Bigarray.Array1.t

let make size value : t =
  let array = Bigarray.(Array1.create int32 c_layout size) in
  Bigarray.Array1.fill array (Int32.of_int value);
  array

let size (array : t) = Bigarray.Array1.dim array
let[@inline] ( .%() ) (array : t) index = Int32.to_int array.{index}
let[@inline] ( .%()<- ) (array : t) index value = array.{index} <- Int32.of_int value

(* [each visit] calls [visit key item] for each item, and runs twice. The result is where each key's items start, and
   the items sorted by key, in their old order within a key. *)
let group keys each =
  let start = make (keys + 2) 0 in
  each (fun key _ -> start.%(key + 2) <- start.%(key + 2) + 1);
  for key = 2 to keys + 1 do start.%(key) <- start.%(key) + start.%(key - 1) done;
  let items = make start.%(keys + 1) 0 in
  each (fun key item -> items.%(start.%(key + 1)) <- item; start.%(key + 1) <- start.%(key + 1) + 1);
  (start, items)
