(** A checker of one fault, which a witness names. Sound.v shows that what it lists is false of the drawing. *)
From Outerdraw Require Export RejectionStatement Checker.Check LowerBounds.Parity.

(** A fence is a closed walk in the graph, by its vertices. It has a point inside if the ray from that point crosses
    it an odd number of times. *)
Inductive witness :=
| SamePoint (v w : Z)
| InEdge (w a b : Z)
| Crossing (a b c d : Z)
| Enclosed (w : Z) (fence : list Z)
| WideAngle (v : Z) (q : qpoint) (fence : list Z)
| WrongRotation (v a b c : Z).

Definition is_adjacent (g : graph) (a b : Z) : bool :=
  existsb (fun '(x, y) => (x =? a) && (y =? b) || (x =? b) && (y =? a)) g.

Section Drawing.
Variables (n : Z) (g : graph) (p : drawing).

Definition is_vertex (v : Z) : bool := (0 <=? v) && (v <? n).

Definition rails (fence : list Z) : list (Z * Z) := combine fence (tl fence ++ [hd 0 fence]).

Definition is_inside (q : qpoint) (fence : list Z) : bool :=
  fold_right (fun '(a, b) odd => xorb (ray_crosses q (p a) (p b)) odd) false (rails fence).

Definition is_off (w a b : point) : bool :=
  negb (solvable (meeting a b w w)) && negb ((px w =? px a) && (py w =? py a) || (px w =? px b) && (py w =? py b)).

(** The line from s to t has the segment from v to q on its left, but for v, and the segment from a to b not. *)
Definition parts (s t v q a b : qpoint) : bool :=
  less 0 (qturn s t q) && negb (less (qturn s t v) 0 || less 0 (qturn s t a) || less 0 (qturn s t b)).

(** The lines tried are the edge's own, and those at right angles to the segment, at v and beyond q. *)
Definition is_clear (v q : qpoint) (e : Z * Z) : bool :=
  let a := p (fst e) in let b := p (snd e) in
  let across (at_ : qpoint) := QPoint (qx at_ + qy q - qy v) (qy at_ - qx q + qx v) in
  let far := QPoint (2 * qx q - qx v) (2 * qy q - qy v) in
  existsb (fun '(s, t) => parts s t v q a b) [(rational a, rational b); (rational b, rational a); (v, across v);
    (across far, far)].

Definition all_planar_ones := [Planar; Outerplanar; InternallyConvex; InternallyStrictlyConvex].

Definition disproved (it : witness) : list property :=
  let listed (holds : bool) (all : list property) := if holds then all else [] in
  let is_fence := forallb (fun '(a, b) => is_adjacent g a b && is_vertex a) in
  match it with
  | SamePoint v w => listed (is_vertex v && is_vertex w && negb (v =? w) && (px (p v) =? px (p w)) &&
                             (py (p v) =? py (p w))) all_planar_ones
  | InEdge w a b => listed (is_vertex w && is_adjacent g a b &&
    solvable (meeting (p a) (p b) (p w) (p w))) all_planar_ones
  | Crossing a b c d => listed (is_adjacent g a b && is_adjacent g c d && negb (is_adjacent [(a, b)] c d) &&
                                solvable (meeting (p a) (p b) (p c) (p d))) all_planar_ones
  | Enclosed w fence =>
      listed (is_vertex w && is_fence (rails fence) && is_inside (p w) fence &&
              forallb (fun '(a, b) => is_off (p w) (p a) (p b)) (rails fence)) [Outerplanar]
  | WideAngle v q fence =>
      let cosines := map (fun a => cosine (p v) q (p a)) (neighbours g v) in
      listed (is_vertex v && is_fence (rails fence) && is_inside q fence && less 0 (cosine (p v) q q) &&
              forallb (is_clear (p v) q) g)
        (listed (forallb (fun cos => less cos 0) cosines) [InternallyConvex] ++
         listed (forallb (fun cos => negb (less 0 cos)) cosines) [InternallyStrictlyConvex])
  | WrongRotation v a b c =>
      listed (is_adjacent g v a && is_adjacent g v b && is_adjacent g v c && is_cyclic v a b && is_cyclic v b c &&
              negb (is_fan (p v) (p a) (p b) (p c))) [KeepsRotations]
  end.
End Drawing.
