(** How the rings of an outerplane graph are made of its faces. *)
From Outerdraw Require Export LowerBounds.Cycles.
From Outerdraw Require Import Checker.Check.

(** Two faces that have a side in common, in the same direction, are one. *)
Lemma face_of_side g f f' a b : nested g -> face g f -> face g f' -> side f a b -> side f' a b -> same f f'.
Proof.
  intros is_nested. revert f f'.
  enough (half : forall f f', face g f -> face g f' -> side f a b -> side f' a b -> incl f f')
    by (split; apply half; assumption).
  intros f f' is_face is_face' one other w has_w.
  enough (exists next, side f w next /\ side f' w next) as (_ & _ & ? & _) by assumption.
  apply (side_induction f (fun w => exists next, side f w next /\ side f' w next) a); eauto; [apply one|].
  intros x y is_side (y' & equal%(side_out_unique _ _ _ _ is_side) & is_side'). subst y'.
  destruct (side_out is_face y) as [z out], (side_out is_face' y) as [z' out']; try apply is_side; try apply is_side'.
  exists z. split; [assumption|]. replace z with z'; [assumption|].
  pose proof (corner_order is_face _ _ _ is_side out). pose proof (corner_order is_face' _ _ _ is_side' out').
  pose proof (nothing_in_corner is_face _ _ _ _ is_nested is_side out (side_adjacent is_face' _ _ out')).
  pose proof (nothing_in_corner is_face' _ _ _ _ is_nested is_side' out' (side_adjacent is_face _ _ out)).
  unfold cyclic in *. lia.
Qed.

(** Where a face t lies beyond the side (x, y) of a ring, the two make a larger ring. *)
Lemma ring_grows g c t x y : ring g c -> face g t -> side c x y -> side t y x ->
  ring g (t ++ c) /\ (forall a b, side c a b -> a <> x -> side (t ++ c) a b) /\
  exists next, side t x next /\ side (t ++ c) x next /\ cyclic x next y.
Proof.
  intros [three joined] is_face own beyond. destruct (side_out is_face x) as [next out]; [apply beyond|].
  pose proof (corner_order is_face _ _ _ beyond out) as order.
  destruct own as (c_x & c_y & differ & c_outside), beyond as (t_y & t_x & _ & t_inside).
  assert (both : forall a b, In a t \/ In a c -> In b t \/ In b c -> a <> b -> (forall w, In w t -> ~ cyclic a w b) ->
                   (forall w, In w c -> ~ cyclic a w b) -> side (t ++ c) a b).
  { intros a b ? ? ? ? ?. unfold side. setoid_rewrite in_app_iff. repeat split; auto. intros w []; auto. }
  split; [split|split].
  - destruct three as (a & b & d & ?). exists a, b, d. rewrite !in_app_iff. tauto.
  - intros a b (has_a%in_app_iff & has_b%in_app_iff & ? & none). setoid_rewrite in_app_iff in none.
    assert (In a t /\ In b t \/ In a c /\ In b c) as [[]|[]];
      [|apply (side_adjacent is_face); repeat split; auto|apply joined; repeat split; auto].
    pose proof (none x (or_introl t_x)). pose proof (none y (or_introl t_y)).
    assert (ends : forall w, w = x \/ w = y -> In w t /\ In w c) by (intros w [->| ->]; auto).
    destruct has_a as [has_a|has_a], has_b as [has_b|has_b]; auto;
      [pose proof (t_inside a has_a); pose proof (c_outside b has_b)
      |pose proof (c_outside a has_a); pose proof (t_inside b has_b)];
      (assert ((a = x \/ a = y) \/ (b = x \/ b = y)) as [?%ends|?%ends] by (unfold cyclic in *; lia)); tauto.
  - intros a b (has_a & has_b & ? & none) ?. apply both; auto. intros w ?%t_inside.
    pose proof (c_outside a has_a). pose proof (none x c_x). unfold cyclic in *. lia.
  - exists next. split; [assumption|]. split; [|assumption]. destruct out as (_ & ? & ? & ?). apply both; auto.
    intros w ?%c_outside. unfold cyclic in *. lia.
Qed.

(** A ring is a face, or a chord cuts it into two smaller rings. *)
Lemma ring_induction g (P : list Z -> Prop) : (forall w, ~ adjacent g w w) -> (forall f, face g f -> P f) ->
  (forall c one other x y, ring g one -> ring g other -> side one x y -> side other y x -> incl one c -> incl other c ->
     (forall a b, side c a b -> side one a b \/ side other a b) -> P one -> P other -> P c) ->
  forall c, ring g c -> P c.
Proof.
  intros no_loop of_face of_parts c.
  induction c as [c smaller] using (well_founded_ind (Wf_nat.well_founded_ltof _ (@length Z))).
  intros [three joined].
  assert (cyclic_test : forall a b c, is_cyclic a b c = true <-> cyclic a b c)
    by (intros; unfold is_cyclic, cyclic; lia).
  pose (has_between a b := existsb (fun w => is_cyclic a w b) c).
  assert (between_test : forall a b, has_between a b = true <-> exists w, In w c /\ cyclic a w b)
    by (intros; unfold has_between; rewrite existsb_exists; setoid_rewrite cyclic_test; reflexivity).
  clearbody has_between.
  destruct (all_or_some (fun '(a, b) => negb (has c a && has c b && has_between a b && has_between b a)) (darts g))
    as [no_chord|([x y] & chord%in_darts & test)].
  - apply of_face. split; [assumption|]. intros a b has_a has_b. split; [|intros []; auto using adjacent_sym].
    intros is_edge. assert (a <> b) by (intros ->; exact (no_loop _ is_edge)).
    specialize (no_chord _ (proj2 (in_darts _ _ _) is_edge)). cbn in no_chord.
    rewrite (proj2 (has_spec c a) has_a), (proj2 (has_spec c b) has_b) in no_chord.
    destruct (has_between a b) eqn:forth; [destruct (has_between b a) eqn:back; [discriminate|right]|left];
      repeat split; auto; intros w ? ?; [rewrite <- not_true_iff_false in back; apply back
        |rewrite <- not_true_iff_false in forth; apply forth]; apply between_test; eauto.
  - rewrite negb_false_iff, !andb_true_iff, !has_spec, !between_test in test.
    destruct test as [[[has_x has_y] forth] back].
    assert (part : forall x y, adjacent g x y -> In x c -> In y c -> (exists w, In w c /\ cyclic x w y) ->
              (exists w, In w c /\ cyclic y w x) -> exists one, P one /\ ring g one /\ side one x y /\
              forall w, In w one <-> In w c /\ ~ cyclic x w y).
    { clear x y chord has_x has_y forth back.
      intros x y chord has_x has_y (gone & has_gone & cut) (kept & has_kept & stays).
      exists (filter (fun w => negb (is_cyclic x w y)) c). set (one := filter _ _).
      assert (members : forall w, In w one <-> In w c /\ ~ cyclic x w y)
        by (intros; unfold one; rewrite filter_In, negb_true_iff, <- not_true_iff_false, cyclic_test; reflexivity).
      assert (shorter : (length one < length c)%nat).
      { apply cyclic_test in cut. unfold one. clear - has_gone cut. destruct (in_split _ _ has_gone) as (l & r & ->).
        rewrite filter_app, !app_length. cbn. rewrite cut. cbn.
        assert (fewer : forall test (items : list Z), (length (filter test items) <= length items)%nat)
          by (intros test items; induction items as [|w ? ?]; cbn; [|destruct (test w); cbn]; lia).
        pose proof (fewer (fun w => negb (is_cyclic x w y)) l). pose proof (fewer (fun w => negb (is_cyclic x w y)) r).
        lia. }
      clearbody one. assert (In x one /\ In y one /\ In kept one) as (one_x & one_y & one_kept)
        by (rewrite !members; unfold cyclic in *; repeat split; auto; lia).
      assert (is_ring : ring g one).
      { split; [destruct stays as [|[|]]; [exists y, kept, x|exists kept, x, y|exists x, y, kept]; auto|].
        intros a b ([has_a a_kept]%members & [has_b b_kept]%members & differ & none).
        pose proof (none x one_x) as past_x. pose proof (none y one_y) as past_y.
        assert (a = x /\ b = y \/ ~ (a = x /\ b = y)) as [[-> ->]|old] by lia; [assumption|].
        apply joined. repeat split; auto. intros w has_w order. apply (none w); [|assumption].
        apply members. split; [assumption|]. clear - order a_kept b_kept differ past_x past_y old. unfold cyclic in *.
        lia. }
      split; [apply smaller; assumption|]. split; [assumption|]. split; [|assumption].
      repeat split; auto; [unfold cyclic in *; lia|]. intros w []%members. assumption. }
    destruct (part x y) as (one & ? & ? & ? & in_one), (part y x) as (other & ? & ? & ? & in_other);
      auto using adjacent_sym.
    apply (of_parts c one other x y); auto; [intros w []%in_one; assumption|intros w []%in_other; assumption|].
    intros a b (has_a & has_b & ? & none). pose proof (none x has_x) as past_x. pose proof (none y has_y) as past_y.
    assert (~ cyclic x a y /\ ~ cyclic x b y \/ ~ cyclic y a x /\ ~ cyclic y b x) as [[]|[]]
      by (clear - past_x past_y; unfold cyclic in *; lia); [left|right]; unfold side;
      [setoid_rewrite in_one|setoid_rewrite in_other]; repeat split; auto; intros w []; auto.
Qed.
