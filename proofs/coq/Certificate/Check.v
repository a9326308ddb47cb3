(** The checker that takes a certificate. Each test looks at one vertex, edge or piece and a few that the certificate
    names, so the time is linear. The other files of this folder prove, in the order of the sections below, what the
    tests establish. No table of the certificate is trusted: the comments say what an honest one holds. *)
From Outerdraw Require Export CertificateStatement Checker.Check.

(** * The certificate. A dart is an edge with a direction, and its face is the one on its left *)

Record rotations := {
  line_of : Z -> Z -> Z;  (** the line on which an edge stands *)
  before : Z -> Z -> Z;  (** going round the circle from v, the neighbour before w, or v if w is the first *)
  after : Z -> Z -> Z  (** the inverse of [before] *) }.

(** An edge from its left end to its right end, without the ends; or a vertex v, as (v, v). *)
Definition segment : Type := Z * Z.

(** In the columns [from] to [until], the next segment under [overhead] is [beneath], or there is none. *)
Record piece := {
  beneath : option segment;
  overhead : segment;
  from : Z;
  until : Z;
  following : Z  (** the number of the next piece under [overhead] *) }.

Record certificate := {
  around :> rotations;
  last_neighbour : Z -> Z;  (** but at least v + 1 *)
  limit : Z -> Z;  (** the greater end of the shortest edge that passes over v, or n *)
  label : Z -> Z -> Z;  (** the line of the edge on top of a dart's face; on the outer face, negative and rising *)
  leftmost : Z -> Z;  (** the two extreme vertices of the face with a label *)
  rightmost : Z -> Z;
  face_under : Z -> Z;  (** the label of the face just under a vertex *)
  onward : Z -> Z;  (** the next vertex on the face just over a vertex *)
  shear : Z;  (** so large that no two vertices have the same shear * x + y *)
  pieces : Z;
  piece_at : Z -> piece;  (** sorted by [beneath], and then by column *)
  first_piece : segment -> Z  (** the number of the leftmost piece under a segment *) }.

(** For a drawing with crossings: an outerplane graph that holds it, with that graph's certificate. *)
Record host := {
  own_rotations : rotations;
  host_lines : Z;
  host_line : Z -> Z * Z;
  host_certificate : certificate;
  other_diagonal : Z -> Z -> Z * Z  (** of the face that holds an edge which the host lacks *) }.

(** * Running a test on 0, ..., count-1. The recursion halves the count, so it is shallow *)

Inductive test := Size | Rotation | Nesting | Face | Convexity | Cover | Piece | Hosting.

(** The test that failed, and its vertex, line or piece. *)
Inductive failure := AtVertex (t : test) (v : Z) | AtLine (t : test) (ends : Z * Z) | AtPiece (t : test) (j : Z).

Notation "one ;; other" := (match one with None => other | Some found => Some found end)
  (at level 61, right associativity, only parsing).

Fixpoint first_failure (passes : Z -> bool) (count : positive) (start : Z) : option Z :=
  match count with
  | xH => if passes start then None else Some start
  | xO half => first_failure passes half start ;; first_failure passes half (start + Zpos half)
  | xI half =>
      if passes start
      then first_failure passes half (start + 1) ;; first_failure passes half (start + 1 + Zpos half)
      else Some start
  end.

Definition each (blame : Z -> failure) (count : Z) (passes : Z -> bool) : option failure :=
  match count with Zpos count => option_map blame (first_failure passes count 0) | _ => None end.

Definition is_pair (e : Z * Z) (a b : Z) : bool := (fst e =? a) && (snd e =? b).

Section Drawing.
Variables (n m : Z) (line : Z -> Z * Z) (p : drawing).

Definition each_dart (t : test) (passes : Z -> Z -> bool) : option failure :=
  each (fun i => AtLine t (line i)) m (fun i => let (a, b) := line i in passes a b && passes b a).

(** * Rotations *)

Definition joined (r : rotations) (a b : Z) : bool :=
  let i := line_of r a b in (0 <=? i) && (i <? m) && let e := line i in is_pair e a b || is_pair e b a.

(** Seen from v, its first neighbour, the one before w, and w follow each other counter-clockwise. *)
Definition rotation_test (r : rotations) (v w : Z) : bool :=
  let u := before r v w in
  (0 <=? v) && (v <? n) && negb (v =? w) && joined r v w && (after r v u =? w) &&
  ((u =? v) ||
   joined r v u && is_cyclic v u w && ((before r v u =? v) || is_fan (p v) (p (after r v v)) (p u) (p w))).

Variables (strict : bool) (c : certificate).

(** * Nesting. Under an edge, the steps from each vertex to its farthest neighbour lead to that edge's end *)

Definition leads_to (v goal : Z) : bool := (v =? goal) || (v <? goal) && (limit c v =? goal).

Definition step_test (v : Z) : bool :=
  let next := last_neighbour c v in (v <? next) && ((next =? v + 1) || joined c v next) && leads_to next (limit c v).

Definition nesting_test (a b : Z) : bool :=
  (b <? a) || (b <=? last_neighbour c a) && let u := before c a b in leads_to (if u =? a then a + 1 else u) b.

(** * Faces. After the dart from a to b, its face goes on to the neighbour of b before a *)

Definition face_test (a b : Z) : bool :=
  let next := before c b a in
  let own := label c a b in
  if own <? 0
  then (next =? b) || let later := label c b next in (own <? later) && (later <? 0)
  else negb (next =? b) && (label c b next =? own) && ((a <? b) || (own =? line_of c a b)).

(** * Convexity. From here on, left and right are those of the sheared drawing, which has no vertical edge *)

Definition across (v : Z) : Z := let at_v := p v in shear c * px at_v + py at_v.

(** A face never turns right, and it changes its direction only at its two extreme vertices. *)
Definition corner_test (a b : Z) : bool :=
  let own := label c a b in
  let at_a := across a in
  let at_b := across b in
  negb (at_a =? at_b) &&
  ((own <? 0) ||
   let next := before c b a in
   let bend := turn (p a) (p b) (p next) in
   (if strict then 0 <? bend else 0 <=? bend) &&
   if at_a <? at_b
   then (at_b <? across next) || (b =? rightmost c own)
   else if across next <? at_b then face_under c b =? own else (b =? leftmost c own) && (0 <? bend)).

(** * Columns. Column 2k is the vertical line at k, and column 2k + 1 is all that lies between it and the next *)

Definition first_column (s : segment) : Z := let (a, b) := s in if a =? b then 2 * across a else 2 * across a + 1.
Definition last_column (s : segment) : Z := let (a, b) := s in if a =? b then 2 * across a else 2 * across b - 1.

Definition is_segment (s : segment) : bool :=
  let (a, b) := s in if a =? b then (0 <=? a) && (a <? n) else joined c a b && (across a <? across b).

Definition starts_piece (j : Z) (t : segment) (column : Z) : bool :=
  (0 <=? j) && (j <? pieces c) && let it := piece_at c j in is_pair (overhead it) (fst t) (snd t) &&
    (from it =? column).

Definition cover_test (a b : Z) : bool :=
  (across b <? across a) || starts_piece (first_piece c (a, b)) (a, b) (first_column (a, b)).

(** Both ends of t are on or left of the line from a to b, and not both on it. *)
Definition is_left_of (a b : Z) (t : segment) : bool :=
  let one := turn (p a) (p b) (p (fst t)) in
  let other := turn (p a) (p b) (p (snd t)) in
  (0 <=? one) && (0 <=? other) && (0 <? one + other).

Definition is_under (s t : segment) : bool := is_left_of (fst s) (snd s) t || is_left_of (snd t) (fst t) s.

Definition label_under (t : segment) : Z := let (a, b) := t in if a =? b then face_under c a else label c b a.

(** s is the start of a dart with that label, or the dart itself. *)
Definition bounds_face (s : segment) (own : Z) : bool :=
  let (a, b) := s in let next := if a =? b then onward c a else b in joined c a next && (label c a next =? own).

Definition lower_key (it : piece) : Z := match beneath it with None => -1 | Some (a, b) => a * n + b end.

Definition comes_before (one other : piece) : bool :=
  (lower_key one <? lower_key other) || (lower_key one =? lower_key other) && (until one <? from other).

Definition floor_test (it : piece) : bool :=
  let own := label_under (overhead it) in
  match beneath it with
  | None => own <? 0
  | Some s => is_segment s && (first_column s <=? from it) && (until it <=? last_column s) &&
              is_under s (overhead it) && ((own <? 0) || bounds_face s own)
  end.

Definition piece_test (j : Z) : bool :=
  let it := piece_at c j in
  (from it <=? until it) && ((j =? 0) || comes_before (piece_at c (j - 1)) it) &&
  ((last_column (overhead it) <=? until it) || starts_piece (following it) (overhead it) (until it + 1)) &&
    floor_test it.

(** * All the tests *)

Definition failed_test : option failure :=
  each_dart Rotation (rotation_test c) ;;
  each (AtVertex Nesting) n step_test ;;
  each_dart Nesting nesting_test ;;
  each_dart Face face_test ;;
  each_dart Convexity corner_test ;;
  each (AtVertex Cover) n (fun v => cover_test v v) ;;
  each_dart Cover cover_test ;;
  each (AtPiece Piece) (pieces c) piece_test.

End Drawing.

(** * Crossings. An edge that the host lacks must be a diagonal of one of the host's faces *)

Definition hosting_test (h : host) (x y : Z) : bool :=
  let has := joined (host_lines h) (host_line h) (host_certificate h) in
  let is_quadrilateral a b c d :=
    (a <? b) && (b <? c) && (c <? d) && has a b && has b c && has c d && has d a && negb (has a c || has b d) in
  (y <? x) || has x y || let (s, t) := other_diagonal h x y in is_quadrilateral x s y t || is_quadrilateral s x t y.

(** * The verdicts *)

Definition greatest (n : Z) (value : Z -> Z) : Z :=
  snd (Z.iter n (fun '(w, most) => (w + 1, Z.max most (value w))) (0, value 0)).

Definition lines_taken (n : Z) (coordinate : Z -> Z) : Z :=
  greatest n coordinate + greatest n (fun w => - coordinate w) + 1.

Definition conclude (n : Z) (p : drawing) (failed : option failure) : verdict failure :=
  match failed with
  | Some why => Rejected why
  | None => if 0 <? n then Accepted (lines_taken n (fun w => px (p w))) (lines_taken n (fun w => py (p w)))
            else Rejected (AtVertex Size 0)
  end.

Definition validate n m line p (c : certificate) := conclude n p (failed_test n m line p false c).

Definition validate_strictly n m line p (c : certificate) := conclude n p (failed_test n m line p true c).

Definition validate_with_crossings n m line p (h : host) := conclude n p (
  each_dart m line Rotation (rotation_test n m line p (own_rotations h)) ;;
  each_dart m line Hosting (hosting_test h) ;;
  failed_test n (host_lines h) (host_line h) p true (host_certificate h)).

(** For faces of any shape, without a crossing: the host has every edge itself. *)
Definition validate_hosted n m line p (h : host) :=
  match each_dart m line Hosting (joined (host_lines h) (host_line h) (host_certificate h)) with
  | Some why => Rejected why
  | None => validate_with_crossings n m line p h
  end.
