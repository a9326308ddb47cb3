(* Words and line ends, from a channel or a string. *)

type t = {
  read : bytes -> int;
  chunk : bytes;
  mutable at : int;
  mutable filled : int;
  mutable line : int;  (* Counted from 1. *)
  mutable budget : int;  (* How many more bytes may be read. *)
  word : Buffer.t;
}

(* An integer of more than 18 digits is a word. *)
type token = Small of int | Word of string | Line_end | Input_end

exception Too_long

let make read chunk filled = { read; chunk; at = 0; filled; line = 1; budget = max_int; word = Buffer.create 32 }
let of_channel channel = make (fun chunk -> input channel chunk 0 (Bytes.length chunk)) (Bytes.create 65536) 0
let of_string text = make (fun _ -> 0) (Bytes.of_string text) (String.length text)

let refill s =
  if s.budget < 0 then raise Too_long;
  s.at <- 0;
  s.filled <- s.read s.chunk;
  s.budget <- s.budget - s.filled;
  s.filled > 0

let[@inline] has_more s = s.at < s.filled || refill s
let[@inline] is_blank c = c = ' ' || c = '\t' || c = '\r'
let[@inline] is_digit c = '0' <= c && c <= '9'

let word s =
  Buffer.clear s.word;
  let digits = ref 0 and value = ref 0 in
  while has_more s && (let c = Bytes.get s.chunk s.at in not (is_blank c || c = '\n')) do
    let c = Bytes.get s.chunk s.at in
    if is_digit c then (incr digits; value := (10 * !value) + Char.code c - Char.code '0');
    Buffer.add_char s.word c;
    s.at <- s.at + 1
  done;
  let is_negative = Buffer.nth s.word 0 = '-' in
  if !digits = 0 || !digits > 18 || Buffer.length s.word > !digits + Bool.to_int is_negative
  then Word (Buffer.contents s.word)
  else Small (if is_negative then - !value else !value)

let rec next s =
  if not (has_more s) then Input_end
  else match Bytes.get s.chunk s.at with
    | '\n' -> s.at <- s.at + 1; s.line <- s.line + 1; Line_end
    | c when is_blank c -> s.at <- s.at + 1; next s
    | _ -> word s

(* A token as a message shows it. *)
let shown = function
  | Small number -> string_of_int number
  | Word word when String.length word > 30 -> Printf.sprintf "%S..." (String.sub word 0 30)
  | Word word -> Printf.sprintf "%S" word
  | Line_end -> "the end of the line"
  | Input_end -> "the end of the file"

let text = function Small number -> string_of_int number | Word word -> word | Line_end | Input_end -> ""

let rest_of_line s =
  let rec gather found = match next s with Line_end | Input_end -> List.rev found | token -> gather (token :: found) in
  gather []
