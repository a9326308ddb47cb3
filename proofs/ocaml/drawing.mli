(* A graph and its points, as `u v`, `id x y` and lone `u` lines give them. A verdict trusts this reader. Other
   modules cannot change what it has read. *)

type t

(* The ids must be less than [most]. With [until], a line that begins with that word ends the drawing, and the rest
   of it is left unread. Raises Failure on bad input. *)
val read : most:int -> ?until:string -> Scanner.t -> t

val vertices : t -> int
val lines : t -> int
val line : t -> int -> int * int
val edges : t -> (Z.t * Z.t) list
val has_points : t -> bool

(* Raises Failure unless there is a vertex, and each has a point. An id that is no vertex is at the origin. *)
val points : t -> Z.t -> Proved.point
