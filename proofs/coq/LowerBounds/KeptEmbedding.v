(** The drawings that keep the embedding are among those that the lower bounds speak of. *)
From Coq Require Import Lqa.
From Outerdraw Require Export LowerBounds.FacesAreTiles.

Section Good.
Variables (n : Z) (g : graph) (p : drawing).
Hypothesis is_outerplane : outerplane n g.
Hypothesis is_good : good n g p.

Lemma good_is_planar : planar n g p.
Proof.
  assert (named : forall a b q, adjacent g a b -> between (p a) (p b) q ->
            exists x y, edge g x y /\ between (p x) (p y) q /\ (x = a /\ y = b \/ x = b /\ y = a)).
  { intros a b q joined ?. pose proof (proj1 is_outerplane a b joined).
    destruct (Z_lt_dec a b); [exists a, b|exists b, a]; unfold edge; intuition auto using adjacent_sym, between_sym;
      lia. }
  split; [apply is_good|..].
  - intros a b w joined ? (x & y & ? & ? & _)%(named _ _ _ joined).
    apply (no_vertex_in_edge _ _ _ is_good x y w); assumption.
  - intros a b c d q one other (x & y & ? & ? & ?)%(named _ _ _ one) (s & t & ? & ? & ?)%(named _ _ _ other).
    destruct (edges_disjoint _ _ _ is_good x y s t q); auto. lia.
Qed.

Lemma convex_by_sides f t : convex p f -> runs true t f -> convex_polygon p t.
Proof.
  intros is_convex [members sides] i. destruct (is_convex _ _ (sides i)) as [left (w & [j <-]%members & ?)].
  eauto using visited.
Qed.

(** An edge through a face would leave it at two corners, and so be a side. *)
Lemma face_is_empty (shape : drawing -> (Z -> Z) -> Prop) f t : face g f -> cycle g t -> runs true t f -> shape p t ->
  tile shape n g p t.
Proof.
  intros is_face is_cycle round ?.
  pose proof (convex_by_sides f t (faces_convex _ _ _ is_good f is_face) round) as is_convex.
  assert (is_inside : forall q, surrounds p t q -> inside p f q)
    by (intros q inner a b (i & <- & <-)%(runs_along true _ _ _ _ round); apply inner).
  assert (no_vertex : forall w, 0 <= w < n -> ~ surrounds p t (p w))
    by (intros w ? ?%is_inside; apply (no_vertex_in_face _ _ _ is_good f w); assumption).
  split; try assumption. intros a b q joined on_edge inner.
  assert (no_side : forall a b, between (p a) (p b) q -> ~ side f a b)
    by (intros x y zero%between_no_turn ?%(is_inside q inner); lra).
  assert (corner : forall a b, adjacent g a b -> between (p a) (p b) q -> In a f).
  { clear a b joined on_edge. intros a b joined on_edge. destruct (end_in_range is_outerplane a b joined) as [has_a _].
    destruct (way_to_vertex is_outerplane good_is_planar t q a) as [|(z & i & on_way & on_side)];
      auto using heads_inside_from_inside; [apply round; assumption|].
    apply (edge_meets_itself is_outerplane good_is_planar a b) in on_side as [[-> _]|[-> _]];
      eauto using between_trans; try apply visited, round. apply is_cycle. }
  pose proof (between_sym _ _ _ on_edge) as reversed. pose proof (adjacent_sym _ _ _ joined).
  destruct (proj1 (proj2 is_face a b ltac:(eauto) ltac:(eauto)) joined);
    [apply (no_side a b)|apply (no_side b a)]; assumption.
Qed.

Variable shape : drawing -> (Z -> Z) -> Prop.
Hypothesis has_shape : forall f t, face g f -> runs true t f -> shape p t.

Lemma ring_is_tiled : forall c, ring g c -> forall a b, side c a b -> tiled shape n g p a b.
Proof.
  apply (ring_induction g (fun c => forall a b, side c a b -> tiled shape n g p a b));
    [intros w ?%is_outerplane; lia| |intros c one other x y _ _ _ _ _ _ parts ? ? a b []%parts; auto].
  intros f is_face a b is_side. destruct (ring_has_cycle g f (face_is_ring _ _ is_face)) as (t & ? & round).
  destruct (runs_along true _ _ _ _ round is_side) as (i & ?). exists t, i. eauto using face_is_empty.
Qed.

Lemma good_has_tiles : bounded_faces_are shape n g p.
Proof.
  split; [exact good_is_planar|]. intros v is_cycle.
  destruct (cycle_is_ring n g v is_outerplane is_cycle) as (forwards & c & is_ring & _ & sides).
  destruct forwards; [left|right]; intros i; apply (ring_is_tiled c is_ring), sides.
Qed.
End Good.

Lemma strict_by_sides p f t : strictly_convex p f -> runs true t f -> strictly_convex_polygon p t.
Proof. intros strict [members sides] i j. apply strict; [apply sides|apply visited, members]. Qed.

(** Each face of the graph is a tile, and each side of a cycle has one of them within the cycle. *)
Theorem strictly_good_is_let_in n g p : outerplane n g -> strictly_good n g p ->
  internally_strictly_convex_drawing n g p.
Proof.
  intros is_outerplane [is_good strict]. apply good_has_tiles; eauto using strict_by_sides.
Qed.

(** The same for convex faces, where the circle is the outer boundary. *)
Theorem wholly_convex_is_let_in n g p : 3 <= n -> outerplane n g -> (forall a b, next_to n a b -> adjacent g a b) ->
  wholly_convex n g p -> convex_drawing n g p.
Proof.
  intros ? is_outerplane circle [is_good outer]. split.
  { apply good_has_tiles; try assumption. intros f t is_face. apply convex_by_sides, is_good, is_face. }
  destruct (ring_has_cycle g (range 0 n)) as (v & is_cycle & _ & sides).
  - split; [exists 0, 1, 2; rewrite !in_range; lia|]. intros a b (?%in_range & ?%in_range & ? & none). apply circle.
    setoid_rewrite in_range in none. pose proof (none (a + 1)). pose proof (none 0). unfold next_to, cyclic in *. lia.
  - exists v. split; [assumption|]. intros i w ?. apply (outer _ (in_range 0 n) _ _ (sides i)), in_range. assumption.
Qed.
