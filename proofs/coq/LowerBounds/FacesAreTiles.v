(** In any drawing of an outerplane graph with convex faces, each face of the graph is a face of the drawing, in one
    of its two directions. This is the step that the paper takes by arguing that such a drawing is outerplanar. *)
From Outerdraw Require Export LowerBounds.Rings LowerBounds.Tiles.

Section Drawing.
Context {shape : drawing -> (Z -> Z) -> Prop} {n : Z} {g : graph} {p : drawing}.
Hypothesis is_outerplane : outerplane n g.
Hypothesis is_planar : planar n g p.
Hypothesis shape_is_convex : forall v, cycle g v -> shape p v -> convex_polygon p v.
Notation tile := (tile shape n g p).
Notation tiled := (tiled shape n g p).

Definition is_tile (forwards : bool) (f : list Z) : Prop := exists t, tile t /\ runs forwards t f.

Lemma is_tile_same forwards f f' : same f f' -> is_tile forwards f -> is_tile forwards f'.
Proof. intros equal (t & ? & ?). exists t. eauto using runs_same. Qed.

Lemma tile_is_face t : tile t -> exists forwards f, face g f /\ runs forwards t f.
Proof.
  intros own. pose proof (tile_cycle _ _ _ _ _ own) as is_cycle.
  destruct (cycle_runs_round is_cycle n is_outerplane) as (forwards & f & round). exists forwards, f.
  split; [|assumption]. pose proof round as [members sides]. split; [exact (visits_three is_cycle f members)|].
  intros a b [i <-]%members [j <-]%members. split.
  - intros [->| ->]%(tile_has_no_chord is_outerplane is_planar shape_is_convex t i j own);
      [specialize (sides i)|specialize (sides j)]; destruct forwards; auto.
  - intros either. assert (along forwards f (t i) (t j) \/ along forwards f (t j) (t i)) as [is_side|is_side]
      by (destruct forwards; cbn; tauto);
      destruct (runs_along _ _ _ _ _ round is_side) as (l & <- & <-); [|apply adjacent_sym]; apply is_cycle.
Qed.

Lemma one_direction forwards f : face g f -> is_tile forwards f -> is_tile (negb forwards) f -> False.
Proof.
  intros is_face (t & one & members & sides) (u & other & round).
  destruct (runs_along _ _ _ (t (0 + 1)) (t 0) round) as (i & start & stop); [destruct forwards; apply sides|].
  destruct (tile_is_convex shape_is_convex t one 0) as [_ [j left]].
  destruct (proj1 (proj1 round (t j)) (visited _ _ j members)) as [l equal].
  pose proof (proj1 (tile_is_convex shape_is_convex u other i) l) as right.
  rewrite start, stop, equal, turn_swap in right. lia.
Qed.

(** The side (a, b) of a ring has a tile on its left if [forwards], and else on its right. That is the face within
    the ring, or the face beyond the side, folded over. *)
Definition lined (forwards : bool) (a b : Z) : Prop :=
  exists f, face g f /\ (is_tile forwards f /\ side f a b \/ is_tile (negb forwards) f /\ side f b a).

Lemma tiled_is_lined (forwards : bool) a b : (if forwards then tiled a b else tiled b a) -> lined forwards a b.
Proof.
  destruct forwards; intros (t & i & own & <- & <-); destruct (tile_is_face t own) as (sense & f & ? & round);
    exists f; (split; [assumption|]); pose proof (proj2 round i);
    assert (is_tile sense f) by (exists t; auto); destruct sense; auto.
Qed.

Hypothesis cycles_are_lined :
  forall v, cycle g v -> (forall i, tiled (v i) (v (i + 1))) \/ (forall i, tiled (v (i + 1)) (v i)).

Lemma ring_is_lined c : ring g c -> exists forwards, forall a b, side c a b -> lined forwards a b.
Proof.
  intros (v & [all|all]%cycles_are_lined & round)%ring_has_cycle; [exists true|exists false];
    intros a b (i & <- & <-)%(runs_along true v c a b round); apply tiled_is_lined, all.
Qed.

(** If f is no tile, the face beyond each of its sides is folded into it. Keep one side (a, b), and add those faces
    behind another side, one after another. Each ring on the way is lined on the same side as f, because of (a, b).
    So there is always one more face beyond, which cannot go on for ever. *)
Theorem face_is_tile f : face g f -> exists t, tile t /\ visits t f.
Proof.
  intros is_face. enough (exists forwards, is_tile forwards f) as (_ & t & ? & ? & _) by eauto.
  pose proof (fun f f' a b => face_of_side g f f' a b (proj2 is_outerplane)) as unique.
  destruct (ring_is_lined f (face_is_ring _ _ is_face)) as [forwards all], (top_side is_face) as (a & b & kept & _).
  destruct (all a b kept) as (folded & folded_face & [[? ?]|[is_folded folded_side]]); [eauto using is_tile_same|].
  pose (arc x y := if x <? y then y - x else y - x + n).
  enough (onwards : forall fuel c x y u, arc x y < Z.of_nat fuel -> ring g c -> side c a b -> side c x y -> x <> a ->
            face g u -> side u x y -> same u f \/ is_tile (negb forwards) u -> exists forwards, is_tile forwards f).
  { destruct (side_out is_face b) as [y out]; [apply kept|].
    apply (onwards (Z.to_nat (arc b y + 1)) f b y f); auto using face_is_ring; [lia|destruct kept; lia|].
    left. intros w. reflexivity. }
  induction fuel as [|fuel onwards]; intros c x y u short is_ring has_kept own differ u_face u_side u_kind;
    pose proof (end_in_range is_outerplane _ _ (side_adjacent u_face _ _ u_side)) as ends.
  { unfold arc in short. destruct (Z.ltb_spec x y); lia. }
  destruct (ring_is_lined c is_ring) as [sense lining].
  assert (sense = forwards \/ sense = negb forwards) as [->| ->] by (destruct sense, forwards; auto).
  - destruct (lining x y own) as (t & t_face & [[t_tile t_side]|[t_tile t_side]]).
    { apply (is_tile_same _ t u) in t_tile; [|eauto]. destruct u_kind; [eauto using is_tile_same|].
      destruct (one_direction forwards u); assumption. }
    destruct (ring_grows g c t x y) as (larger & keeps & next & out & new_side & order); auto.
    apply (onwards (t ++ c) x next t); auto.
    pose proof (end_in_range is_outerplane _ _ (side_adjacent t_face _ _ out)). unfold arc, cyclic in *.
    destruct (Z.ltb_spec x y), (Z.ltb_spec x next); lia.
  - destruct (lining a b has_kept) as (t & t_face & [[t_tile t_side]|[t_tile t_side]]); [eauto using is_tile_same|].
    destruct (one_direction (negb forwards) folded); eauto using is_tile_same.
Qed.
End Drawing.
