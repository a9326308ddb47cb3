(** If each face of a drawing is a tile or unbounded, then each cycle is lined with tiles on one side. *)
From Coq Require Import Lqa.
From Outerdraw Require Export LowerBounds.FacesAreTiles LowerBounds.Parity.

Section Drawing.
Variables (shape : drawing -> (Z -> Z) -> Prop) (n : Z) (g : graph) (p : drawing).
Hypothesis is_outerplane : outerplane n g.
Hypothesis shape_is_convex : forall v, cycle g v -> shape p v -> convex_polygon p v.
Hypothesis each_face : each_face_is_tile_or_unbounded shape n g p.
Let is_planar := proj1 each_face.
Notation tile := (tile shape n g p).
Notation is_tile := (@is_tile shape n g p).

Lemma on_an_edge_iff q : on_an_edge g p q <-> exists a b, adjacent g a b /\ on_segment (p a) (p b) q.
Proof.
  setoid_rewrite on_segment_by_part.
  split; [intros (a & b & t & ? & ? & ?)|intros (a & b & ? & t & ? & ?)]; exists a, b; eauto.
Qed.

Lemma obstacle_is_start q r a b z : unobstructed g p q r -> adjacent g a b -> on_segment q r z ->
  on_segment (p a) (p b) z -> on_segment (p a) (p b) q.
Proof.
  intros free ? [|[|]] on_edge; [eauto using on_segment_coincide|destruct (free r)|destruct (free z)];
    auto; apply on_an_edge_iff; eauto using on_segment_coincide.
Qed.

Lemma inside_is_unobstructed t q r : tile t -> (forall i, (0 <= qturn (p (t i)) (p (t (i + 1)%Z)) q)%Q) ->
  surrounds p t r -> unobstructed g p q r.
Proof.
  intros own start stop z on_way (a & b & joined & on_edge)%on_an_edge_iff.
  apply (tile_is_empty is_outerplane t a b z own joined on_edge). destruct on_way as [on_way| ->]; [|assumption].
  intros i. specialize (stop i). apply (between_left _ _ _ _ _ on_way); auto. lra.
Qed.

(** * The parity with respect to one face, which the cycle v goes round in k steps *)
Section OneFace.
Variables (f : list Z) (v : Z -> Z) (k : nat).
Hypothesis is_face : face g f.
Hypothesis is_cycle : cycle g v.
Hypothesis round : runs true v f.
Hypothesis is_closed : v (Z.of_nat k) = v 0.
Hypothesis differ : forall i j, 0 < j - i < Z.of_nat k -> v i <> v j.
Hypothesis met : forall j, exists i, 0 <= i < Z.of_nat k /\ v i = v j.

Let odd := is_odd (fun i => p (v i)) k.
Let jump q r i := jumps q r (p (v i)) (p (v (i + 1))).

Lemma single_jump q r j : (forall i, 0 <= i < Z.of_nat k -> i <> j -> jump q r i <> true) ->
  xorb (odd q) (odd r) = (0 <=? j) && (j <? Z.of_nat k) && jump q r j.
Proof.
  intros others. unfold odd. rewrite parity_change by (rewrite is_closed; reflexivity).
  apply (odd_count_single (jump q r)). auto using not_true_is_false.
Qed.

Lemma no_jump q r : (forall i, jump q r i <> true) -> odd q = odd r.
Proof. intros none. apply xorb_eq, (single_jump q r (-1)). auto. Qed.

Lemma free_move q r : ~ on_an_edge g p q -> unobstructed g p q r -> odd q = odd r.
Proof.
  intros off free. apply no_jump. intros i (z & ? & ?)%jump_meets. pose proof (proj1 is_cycle i).
  apply off, on_an_edge_iff. eauto 6 using obstacle_is_start.
Qed.

Lemma escape_is_even q : escapes n g p q -> ~ on_an_edge g p q -> odd q = false.
Proof.
  induction 1 as [q far|q r free _ rest]; intros off; [|rewrite (free_move q r off free); auto].
  apply (odd_count_single _ k (-1)). intros. apply far_ray_misses; apply far, (corner_in_range is_outerplane), is_cycle.
Qed.

(** The parity is the same all along an edge. *)
Lemma along_edge a b q r : adjacent g a b -> between (p a) (p b) q -> between (p a) (p b) r -> odd q = odd r.
Proof.
  intros joined on_q on_r. apply no_jump. intros i jumped.
  destruct (jump_meets _ _ _ _ jumped) as (z & on_way & on_side).
  assert (on_z : between (p a) (p b) z).
  { apply on_segment_by_part in on_way as (u & ? & at_x & at_y). destruct on_q as (s & ? & qx_is & qy_is).
    destruct on_r as (t & ? & rx_is & ry_is). exists (s + u * (t - s))%Q. cbn [part_way qx qy] in at_x, at_y.
    rewrite at_x, at_y, qx_is, qy_is, rx_is, ry_is. split; [|split; ring].
    clear at_x at_y qx_is qy_is rx_is ry_is. destruct (Qlt_le_dec s t); nra. }
  apply jump_straddles in jumped as [straddled _]. unfold straddles in straddled.
  destruct (edge_meets_itself is_outerplane is_planar a b _ _ z joined (proj1 is_cycle i) on_z on_side)
    as [[-> ->]|[-> ->]];
    [|apply between_sym in on_q, on_r]; apply between_no_turn in on_q, on_r; lra.
Qed.

(** The parity just left of the edge from a to b. *)
Definition parity_left (a b : Z) (value : bool) : Prop :=
  exists q r, between (p a) (p b) q /\ (0 < qturn (p a) (p b) r)%Q /\ unobstructed g p q r /\ odd r = value.

Lemma jump_is_own a b q r i : adjacent g a b -> between (p a) (p b) q -> unobstructed g p q r -> jump q r i = true ->
  a = v i /\ b = v (i + 1) \/ a = v (i + 1) /\ b = v i.
Proof.
  intros joined on_q free (z & ? & ?)%jump_meets. pose proof (proj1 is_cycle i).
  apply (edge_meets_itself is_outerplane is_planar a b _ _ q); eauto using obstacle_is_start.
Qed.

Lemma across_other_edge a b one other : adjacent g a b -> ~ (In a f /\ In b f) ->
  parity_left a b one -> parity_left b a other -> one = other.
Proof.
  intros joined foreign (q & r & on_q & _ & free & <-) (q' & r' & on_q'%between_sym & _ & free' & <-).
  assert (stays : forall q r, between (p a) (p b) q -> unobstructed g p q r -> odd q = odd r).
  { intros x y ? ?. apply no_jump. intros i [[-> ->]|[-> ->]]%(jump_is_own a b); auto;
      apply foreign; split; apply visited, round. }
  rewrite <- (stays q r), <- (stays q' r') by assumption. apply (along_edge a b); assumption.
Qed.

(** The two sides of an edge of f cannot both be even. *)
Lemma across_own_edge a b : side f a b -> parity_left a b false -> parity_left b a false -> False.
Proof.
  intros (j & <- & <-)%(runs_along true _ _ _ _ round). destruct (met j) as (i & ? & equal).
  rewrite <- (proj1 (same_next is_cycle i j) equal), <- equal. clear j equal. pose proof (proj1 is_cycle i) as joined.
  intros (q & r & on_q & left & free & even) (q' & r' & on_q'%between_sym & right & free' & even').
  assert (own : forall q r, between (p (v i)) (p (v (i + 1))) q -> unobstructed g p q r ->
                  xorb (odd q) (odd r) = jump q r i).
  { intros x y on_x clear_way. rewrite (single_jump x y i); [lia|].
    intros l ? ? [[equal _]|[back equal]]%(jump_is_own _ _ _ _ _ joined on_x clear_way).
    - pose proof (differ i l). pose proof (differ l i). lia.
    - apply (same_next is_cycle) in equal. pose proof (three_in_a_row is_cycle i). lia. }
  pose proof (sides_differ _ _ q q' r r' on_q on_q' left ltac:(clear - right; unfold qturn in *; lra)) as changes.
  fold (jump q r i) (jump q' r' i) in changes.
  rewrite <- !own, even, even', (along_edge _ _ q q' joined), xorb_nilpotent in changes by assumption. discriminate.
Qed.

Lemma tile_has_one_parity t : tile t -> exists value, forall i, parity_left (t i) (t (i + 1)) value.
Proof.
  intros own. pose proof (tile_is_convex shape_is_convex t own) as is_convex.
  assert (exists r, surrounds p t r) as [r inner].
  { destruct (is_convex 0) as [_ [j ?]], (middle (p (t 0)) (p (t (0 + 1)))) as [q ?], (middle q (p (t j))) as [r ?].
    exists r. apply (towards_corner is_convex q j); [apply (heads_inside_from_side is_convex 0)|]; assumption. }
  exists (odd r). intros i. destruct (middle (p (t i)) (p (t (i + 1)))) as [q on_q]. exists q, r.
  split; [assumption|]. split; [apply inner|]. split; [|reflexivity]. apply (inside_is_unobstructed t); auto.
  intros l. apply (between_left _ _ _ _ _ on_q); apply (corner_depth is_convex).
Qed.

Definition is_odd_tile (forwards : bool) (u : list Z) : Prop :=
  face g u /\ is_tile forwards u /\ forall a b, along forwards u a b -> parity_left a b true.

Lemma even_or_tile a b : adjacent g a b ->
  parity_left a b false \/ exists forwards u, is_odd_tile forwards u /\ along forwards u a b.
Proof.
  intros [(t & i & own & <- & <-)|(q & r & ? & ? & free & ?)]%(proj2 each_face).
  2: { left. exists q, r. do 3 (split; [assumption|]). apply escape_is_even, free; auto. }
  destruct (tile_has_one_parity t own) as [[|] all]; [right|auto].
  destruct (tile_is_face is_outerplane is_planar shape_is_convex t own) as (forwards & u & ? & its_round).
  exists forwards, u. split; [|apply its_round]. split; [assumption|]. split; [exists t; auto|].
  intros a b (l & <- & <-)%(runs_along _ _ _ _ _ its_round). apply all.
Qed.

(** Beyond a side of an odd tile that leads away from f, there would be odd tiles without end. *)
Lemma no_odd_tile_away fuel : forall forwards u x y, (if x <? y then y - x else y - x + n) < Z.of_nat fuel ->
  is_odd_tile forwards u -> side u x y -> (forall w, In w f -> ~ cyclic x w y) -> ~ (In x f /\ In y f) -> False.
Proof.
  induction fuel as [|fuel onwards]; intros forwards u x y short (u_face & u_tile & u_odd) u_side away foreign;
    pose proof (side_adjacent u_face _ _ u_side) as joined; pose proof (end_in_range is_outerplane _ _ joined).
  { destruct (Z.ltb_spec x y); lia. }
  assert (exists sense t, is_odd_tile sense t /\ if forwards then along sense t y x else along sense t x y)
    as (sense & t & t_odd & t_side).
  { pose proof (adjacent_sym _ _ _ joined).
    destruct forwards; [destruct (even_or_tile y x) as [even|]|destruct (even_or_tile x y) as [even|]]; auto;
      (apply across_other_edge with (3 := u_odd _ _ u_side) in even; [discriminate|assumption|tauto]). }
  pose proof t_odd as (t_face & t_tile & _).
  assert (side t y x \/ sense = negb forwards /\ side t x y) as [beyond|[-> own]] by (destruct forwards, sense; auto).
  - destruct (side_out t_face x) as [next out]; [apply beyond|].
    pose proof (corner_order t_face _ _ _ beyond out) as order.
    pose proof (end_in_range is_outerplane _ _ (side_adjacent t_face _ _ out)).
    apply (onwards sense t x next); auto; [|intros w ?%away|intros [_ ?%away]]; unfold cyclic in *; try lia.
    destruct (Z.ltb_spec x y), (Z.ltb_spec x next); lia.
  - apply (one_direction shape_is_convex forwards u u_face u_tile), (is_tile_same _ t); [|assumption].
    apply (face_of_side g t u x y (proj2 is_outerplane)); assumption.
Qed.

(** One side of an edge of f is odd, and so a tile. That cannot be the face beyond. *)
Lemma own_face_is_tile : exists forwards, is_tile forwards f.
Proof.
  destruct (top_side is_face) as (a & b & own & _). pose proof (side_adjacent is_face _ _ own) as joined.
  assert (exists forwards u, is_odd_tile forwards u /\ (side u a b \/ side u b a)) as (forwards & u & u_odd & u_side).
  { destruct (even_or_tile a b joined) as [|(forwards & u & ? & ?)], (even_or_tile b a (adjacent_sym _ _ _ joined))
      as [|(sense & t & ? & ?)]; [destruct (across_own_edge a b); assumption|exists sense, t; destruct sense; auto|..];
      exists forwards, u; destruct forwards; auto. }
  pose proof u_odd as (u_face & u_tile & _). destruct u_side as [|beyond].
  { exists forwards. apply (is_tile_same _ u); [apply (face_of_side g u f a b (proj2 is_outerplane))|]; assumption. }
  destruct (side_out u_face a) as [next out]; [apply beyond|].
  pose proof (corner_order u_face _ _ _ beyond out) as order.
  destruct own as (_ & _ & _ & away).
  destruct (no_odd_tile_away (Z.to_nat (1 + if a <? next then next - a else next - a + n)) forwards u a next);
    auto; [lia|intros w ?%away|intros [_ ?%away]]; unfold cyclic in *; lia.
Qed.
End OneFace.

Lemma each_face_is_tile f : face g f -> exists forwards, is_tile forwards f.
Proof.
  intros is_face. destruct (ring_has_cycle g f (face_is_ring _ _ is_face)) as (v & is_cycle & round).
  destruct (one_round is_cycle 0) as (k & ? & differ & periodic & met).
  apply (own_face_is_tile f v (Z.to_nat k)); rewrite ?Z2Nat.id by lia; try assumption.
  rewrite <- (periodic 0 1). f_equal. lia.
Qed.

Lemma tile_has_side forwards f a b : is_tile forwards f -> side f a b ->
  exists t i, tile t /\ visits t f /\ (t i, t (i + 1)) = if forwards then (a, b) else (b, a).
Proof.
  intros (t & own & round) is_side. exists t.
  destruct forwards; apply (runs_along _ _ _ _ _ round) in is_side as (i & <- & <-); exists i;
    (split; [assumption|split; [apply round|reflexivity]]).
Qed.

(** The faces at a chord are on its two sides, so all the faces within a ring have the same direction. *)
Theorem unbounded_faces_are_outside : bounded_faces_are shape n g p.
Proof.
  split; [exact is_planar|]. intros v is_cycle.
  destruct (cycle_is_ring n g v is_outerplane is_cycle) as (sense & c & is_ring & _ & sides).
  enough (exists forwards, forall a b, side c a b -> exists f, incl f c /\ is_tile forwards f /\ side f a b)
    as [forwards all].
  { destruct sense, forwards; [left|right|right|left]; intros i;
      destruct (all _ _ (sides i)) as (f & _ & own & is_side);
      destruct (tile_has_side _ _ _ _ own is_side) as (t & l & ? & _ & [= ? ?]); exists t, l; auto. }
  clear sides. revert c is_ring. apply ring_induction; [intros w ?%is_outerplane; lia|..].
  { intros f [forwards ?]%each_face_is_tile. exists forwards. eauto using incl_refl. }
  intros c one other x y _ _ one_side other_side ? ? parts [forwards in_one] [backwards in_other].
  assert (backwards = forwards \/ backwards = negb forwards) as [->| ->] by (destruct forwards, backwards; auto).
  { exists forwards. intros a b [(f & ? & ?)%in_one|(f & ? & ?)%in_other]%parts; eauto using incl_tran. }
  exfalso. destruct (in_one x y one_side) as (f & within & own & is_side).
  destruct (in_other y x other_side) as (f' & within' & own' & is_side').
  destruct (tile_has_side _ _ _ _ own is_side) as (t & i & t_tile & t_visits & t_ends).
  destruct (tile_has_side _ _ _ _ own' is_side') as (u & j & u_tile & u_visits & u_ends).
  destruct (tiles_on_one_side is_outerplane is_planar shape_is_convex t u i j t_tile u_tile)
    as (l & m & shared & ? & ?);
    try (destruct forwards; cbn in u_ends; congruence).
  destruct one_side as (_ & _ & ? & none), other_side as (_ & _ & _ & none').
  specialize (none _ (within _ (visited _ _ l t_visits))). specialize (none' _ (within' _ (visited _ _ m u_visits))).
  destruct forwards; injection u_ends; unfold cyclic in *; lia.
Qed.
End Drawing.
