(** Theorem 12 for a list of rungs: the blocks lie between the columns of their gates. *)
From Outerdraw Require Export Theorem12.Block.

(** The vertices from a to a' and from b' to b are at most k, if no rung passes between them. *)
Definition narrow (rungs : graph) (lo hi k : Z) : Prop := forall a a' b' b, lo <= a <= a' -> a' < b' <= b -> b <= hi ->
  (forall x y, In (x, y) rungs -> (x <= a /\ b <= y) \/ (a' <= x /\ y <= b')) -> (a' - a) + (b - b') + 2 <= k.

Section Ladder.
Variables (rungs : graph) (final : Z).
Hypothesis in_a_nest : forall a b x y, In (a, b) rungs -> In (x, y) rungs ->
  a < b /\ ((a <= x /\ y <= b) \/ (x <= a /\ b <= y)).
Hypothesis has_final : In (final, final + 1) rungs.
Hypothesis final_is_early : forall a b, In (a, b) rungs -> a + 1 < b -> final + 1 < b.

(** Between two gates, the rungs all end at u, or all at v. *)
Record is_fan (flipped : bool) (u v u' v' : Z) : Prop := {
  second_gate : In (u', v') rungs;
  gates_apart : u <= u' < v' /\ v' < v /\ (u = u' -> v' = u + 1 /\ flipped = false);
  each_rung : forall x y, In (x, y) rungs ->
    (x <= u /\ v <= y) \/ (u' <= x /\ y <= v') \/
      (x <= u' /\ v' <= y /\ if flipped then u < x /\ y = v else x = u /\ y < v) }.

(** The faces from one gate to the next form a fan. *)
Lemma next_gate_spec u v u' v' : In (u, v) rungs -> u + 1 < v -> next_gate rungs u v = (u', v') ->
  is_fan (is_flipped rungs u v) u v u' v'.
Proof.
  intros gate wide.
  assert (longest : forall some, incl some rungs -> forall a b, next_gate some u v = (a, b) ->
            (a = u /\ b = u + 1 /\ forall x y, In (x, y) some -> ~ (u < x /\ y < v)) \/
            (In (a, b) rungs /\ u < a /\ b < v /\ forall x y, In (x, y) some -> u < x -> y < v -> y - x <= b - a)).
  { induction some as [|[x y] some rest]; intros part a b; [intros [= <- <-]; auto|].
    apply incl_cons_inv in part as [member part].
    pose proof (in_a_nest _ _ _ _ member member). cbn [next_gate fold_right fst snd]. fold (next_gate some u v).
    destruct (next_gate some u v) as [a0 b0].
    specialize (rest part _ _ eq_refl). cbn [fst snd].
    destruct (_ && _) eqn:takes; intros [= <- <-]; destruct rest as [(? & ? & all)|(? & ? & ? & all)];
      [right|right|left|right];
      repeat split; auto; try lia; intros c d [[= <- <-]|other]; try specialize (all _ _ other); lia. }
  intros found%(longest rungs (incl_refl _)). clear longest.
  assert (flips : if is_flipped rungs u v then exists x, In (x, v) rungs /\ u < x else forall x y, In (x, y) rungs ->
      ~ (u < x /\ y = v)).
  { unfold is_flipped. destruct (existsb _ _) eqn:search.
    - apply existsb_exists in search as ([x y] & member & ?). cbn [fst snd] in *. exists x. replace v with y by lia.
      split; [assumption|lia].
    - intros x y ? ?. apply not_true_iff_false in search. apply search, existsb_exists. exists (x, y).
      split; [assumption|cbn; lia]. }
  assert (gate' : In (u', v') rungs).
  { destruct found as [(-> & -> & none)|[]]; [|assumption]. specialize (none _ _ has_final).
    pose proof (final_is_early _ _ gate wide).
    pose proof (in_a_nest _ _ _ _ gate has_final). replace u with final by lia. assumption. }
  pose proof (in_a_nest _ _ _ _ gate' gate). split; [assumption| |].
  - destruct (is_flipped rungs u v); [destruct flips as (x & flip & ?); pose proof (in_a_nest _ _ _ _ flip gate')|];
      destruct found as [(? & ? & _)|(_ & ? & ? & _)]; lia.
  - intros x y other. pose proof (in_a_nest _ _ _ _ other gate). pose proof (in_a_nest _ _ _ _ other gate').
    destruct (is_flipped rungs u v);
      [destruct flips as (z & flip & ?); pose proof (in_a_nest _ _ _ _ flip other)|specialize (flips _ _ other)];
      destruct found as [(? & ? & all)|(_ & ? & ? & all)]; specialize (all _ _ other); lia.
Qed.

Section Fan.
Context {flipped u v u' v'} (fans : is_fan flipped u v u' v').
Let F := fan_at rungs flipped u v u' v'.
Let all := all_spokes rungs flipped u v.
Let apart := gates_apart _ _ _ _ _ fans.

Lemma in_all_spokes s : In s all <-> 0 < s /\ In (if flipped then (u + s, v) else (u, v - s)) rungs.
Proof.
  unfold all, all_spokes. rewrite in_map_iff. setoid_rewrite filter_In. clear. split.
  - intros ([x y] & <- & member & ?). destruct flipped; cbn [fst snd] in *; (split; [lia|]).
    + replace (u + (x - u)) with x by lia. replace v with y by lia. assumption.
    + replace (v - (v - y)) with y by lia. replace u with x by lia. assumption.
  - intros [? member]. eexists. split; [|split; [exact member|]]; destruct flipped; cbn [fst snd]; lia.
Qed.

Lemma fan_shape : (0 <= lower F /\ 1 <= upper F /\ lower F + upper F < last F) /\
  (forall s, In s all -> 0 < s <= upper F) /\
  0 <= largest 0 all <= upper F /\ (forall s, In s (spokes F) <-> In s all /\ s < largest 0 all).
Proof.
  pose proof apart as gates. assert (0 <= lower F /\ 1 <= upper F /\ lower F + upper F < last F)
    by (cbn [F fan_at last lower upper]; clear F all apart fans; destruct flipped; lia).
  assert (inside : forall s, In s all -> 0 < s <= upper F).
  { intros s [positive member]%in_all_spokes. pose proof (each_rung _ _ _ _ _ fans) as kinds. cbn [F fan_at upper].
    clear - member kinds gates positive in_a_nest.
    destruct flipped; specialize (kinds _ _ member); pose proof (in_a_nest _ _ _ _ member member); lia. }
  do 2 (split; [assumption|]). split; [destruct (largest_spec 0 all) as (_ & _ & [|?%inside]); lia|].
  intros s. cbn [F fan_at spokes]. rewrite filter_In, Z.ltb_lt. reflexivity.
Qed.

Lemma spokes_inside s : In s (spokes F) -> 0 < s < upper F.
Proof. destruct fan_shape as (_ & inside & ? & kept). intros [?%inside ?]%kept. lia. Qed.

(** The last face of the block is two faces of the graph. *)
Lemma fan_size lo hi k : narrow rungs lo hi k -> lo <= u -> v <= hi ->
  3 <= k /\ lower F <= k - 2 /\ forall j, 0 <= j < upper F -> j - spoke_before F j + 1 <= 2 * k - 5.
Proof.
  intros is_narrow ? ?. destruct fan_shape as (shape & inside & range & kept). pose proof apart as gates.
  assert (face : forall s s' l, 0 <= s <= s' -> s' <= upper F -> (l = 0 \/ (l = lower F /\ s' = upper F)) ->
      (forall x, In x all -> x <= s \/ (s' <= x /\ l = 0)) ->
            l + (s' - s) <= k - 2).
  { intros s s' l order within_fan lowers none. pose proof (each_rung _ _ _ _ _ fans) as kinds.
    setoid_rewrite in_all_spokes in none.
    cbn [F fan_at upper lower] in within_fan, lowers. clear shape inside range kept F all apart fans. destruct flipped.
    - enough (u + s' - (u + s) + (v - (v - l)) + 2 <= k) by lia. apply is_narrow; try lia. intros x y member.
      destruct (kinds _ _ member) as [|[|(? & ? & ? & ->)]]; try lia.
      specialize (none (x - u)). rewrite Zplus_minus in none. specialize (none ltac:(split; [lia|assumption])). lia.
    - enough (u + l - u + (v - s - (v - s')) + 2 <= k) by lia. apply is_narrow; try lia. intros x y member.
      destruct (kinds _ _ member) as [|[|(? & ? & -> & ?)]]; try lia.
      specialize (none (v - y)). replace (v - (v - y)) with y in none by lia.
      specialize (none ltac:(split; [lia|assumption])). lia. }
  destruct (largest_spec 0 all) as (_ & most & _). set (M := largest 0 all) in *.
  assert (lower F + (upper F - M) <= k - 2) by (apply face; auto; lia).
  assert (0 + (0 + 1 - 0) <= k - 2) by (apply face; auto; try lia; intros x ?%inside; lia).
  assert (lower F = 0 -> upper F <= M).
  { intros added. apply most, in_all_spokes. split; [lia|]. pose proof (second_gate _ _ _ _ _ fans) as gate.
    cbn [F fan_at lower upper] in added |- *.
    clear - gates added gate. destruct flipped; [lia|]. replace (v - (v - v')) with v' by lia. replace u with u' by lia.
    assumption. }
  do 2 (split; [lia|]). intros j ?. destruct (spoke_before_spec F j) as (? & own & before); [lia|].
  set (s := spoke_before F j) in *. rewrite kept in own.
  assert (s <= M) by (destruct own as [|[]]; lia). clear own. enough (0 + (Z.min (j + 1) M - s) <= k - 2) by lia.
  apply face; try lia.
  intros x member. specialize (before x). rewrite kept in before.
  destruct (Z_lt_dec x M); [specialize (before ltac:(auto))|clear before]; lia.
Qed.

Lemma fan_between_spokes c : within u v c -> uncut rungs c -> (forall w, In w c -> ~ u' < w < v') ->
  between_spokes F (map (in_fan flipped u v) c).
Proof.
  intros bounded is_uncut outside. destruct fan_shape as (_ & _ & _ & kept). pose proof apart as gates. split.
  - intros e (w & <- & has_w)%in_map_iff. specialize (bounded w has_w). specialize (outside w has_w).
    unfold in_block, in_fan. cbn [F fan_at last lower upper].
    clear - bounded outside. destruct flipped; lia.
  - intros s e e' [[? spoke]%in_all_spokes _]%kept (x & <- & has_x)%in_map_iff (y & <- & has_y)%in_map_iff.
    unfold in_fan. cbn [F fan_at last].
    clear kept F all apart fans. destruct flipped;
      pose proof (is_uncut _ _ x y (conj (proj1 (in_a_nest _ _ _ _ spoke spoke)) (or_introl spoke)) has_x has_y); lia.
Qed.

End Fan.

(** B.1 and B.2 for all blocks from the gate (u, v) on, with their size. *)
Record is_ladder (p : drawing) (column u v : Z) : Prop := {
  B1 : p u = Point column 0 /\ p v = Point column 1;
  B2 : forall w, u < w < v -> column < px (p w);
  ladder_drawn : drawn rungs u v p;
  ladder_size : forall lo hi k w, narrow rungs lo hi k -> lo <= u -> v <= hi -> u < w < v ->
    px (p w) <= column + (2 * k - 5) * (v - u) /\ 6 - 2 * k <= py (p w) <= 2 * k - 5 }.

Lemma on_page_moves flipped column :
  (forall a b c, turn (on_page flipped column a) (on_page flipped column b) (on_page flipped column c) = (if flipped
      then -1 else 1) * turn a b c) /\
  forall a b, on_page flipped column a = on_page flipped column b -> a = b.
Proof.
  split; [intros; unfold on_page; destruct flipped; by_coordinates|]. intros [x y] [x' y'] equal.
  pose proof (f_equal px equal) as across. pose proof (f_equal py equal) as up. cbn [on_page px py] in across, up.
  f_equal; destruct flipped; lia.
Qed.

(** A block in front of a ladder makes a longer ladder. *)
Lemma add_block p column flipped u v u' v' : is_fan flipped u v u' v' -> let F := fan_at rungs flipped u v u' v' in
  (forall w, u <= w <= v -> ~ u' < w < v' ->
      p w = on_page flipped column (block F (block_width F) (in_fan flipped u v w))) ->
  (u < u' -> p u' = Point (column + block_width F) 0 -> p v' = Point (column + block_width F) 1 ->
      is_ladder p (column + block_width F) u' v') ->
  is_ladder p column u v.
Proof.
  intros fans F here later. pose proof (gates_apart _ _ _ _ _ fans) as gates. destruct (fan_shape fans) as [shape _].
  fold F in shape.
  destruct (lemma11 F shape (spokes_inside fans))
    as (is_parted & (at_first & at_last & at_foot & at_head) & right_of_first & left_of_second).
  pose proof (proj1 (past_the_others F shape)) as wide. set (width := block_width F) in *.
  assert (numbers : forall w, u <= w <= v -> ~ u' < w < v' -> let e := in_fan flipped u v w in
      in_block F e /\ (u < w < v -> 0 < e < last F) /\
            (w <> v' -> w = u \/ w <> u' -> (e = 0 \/ e <> lower F) /\ e <> last F - upper F)).
  { clear - gates. intros w ? ?. unfold in_block, in_fan. cbn [F fan_at last lower upper]. destruct flipped; lia. }
  assert (upright : (p u = Point column 0 /\ p v = Point column 1) /\ p v' = Point (column + width) 1 /\
      (u < u' -> p u' = Point (column + width) 0)).
  { rewrite !here by lia. clearbody width. revert at_first at_last at_foot at_head. generalize (block F width).
    intros q. clear - gates. unfold in_fan.
    cbn [F fan_at last lower upper]. intros at_first at_last at_foot at_head.
    destruct flipped; rewrite Z.sub_diag, at_first, at_last.
    - replace (v - u') with (v - u - (u' - u)) by lia. rewrite at_foot, at_head by lia. unfold on_page. cbn [px py].
      rewrite Z.add_0_r. auto.
    - replace (v' - u) with (v - u - (v - v')) by lia. rewrite at_head. unfold on_page at 1 2 3. cbn [px py].
      rewrite Z.add_0_r. repeat split.
      intros ?. rewrite at_foot by lia. reflexivity. }
  destruct upright as (first_gate & at_v' & at_u'). specialize (fun apart => later apart (at_u' apart) at_v').
  assert (left_of_gate : forall w, u <= w <= v -> ~ u' < w < v' ->
      px (p w) < column + width \/ (px (p w) = column + width /\ (w = u' \/ w = v'))).
  { intros w inner outside. destruct (Z.eq_dec w v') as [->|]; [rewrite at_v'; auto|].
    assert (cases : (u < u' /\ w = u') \/ w = u \/ w <> u') by lia.
    destruct cases as [[? ->]|]; [rewrite at_u'; auto|left].
    destruct (numbers w inner outside) as (inside & _ & []); auto. rewrite here by assumption.
    apply Z.add_lt_mono_l, left_of_second; assumption. }
  split; [assumption| | |].
  - intros w ?. assert (cases : u' < w < v' \/ ~ u' < w < v') by lia.
    destruct cases as [inner|outside]; [apply (B2 _ _ _ _ (later ltac:(lia))) in inner; lia|].
    destruct (numbers w) as (inside & ? & _); [lia..|]. rewrite here by lia. cbn [on_page px].
    specialize (right_of_first _ inside). lia.
  - assert (sides : forall c, uncut rungs c -> (forall w, In w c -> ~ u' < w < v') \/ (u < u' /\ within u' v' c)).
    { intros c is_uncut. destruct (all_or_some (fun w => negb ((u' <? w) && (w <? v'))) c) as [none|(x & has_x & ?)];
        [left; intros w ?%none; lia|right].
      split; [lia|]. intros w has_w. apply (is_uncut u' v' x); auto; [split; [lia|left; apply fans]|lia]. }
    assert (across : forall c d, within u v c -> (forall w, In w c -> ~ u' < w < v') -> u < u' -> within u' v' d ->
        parted p (among c) (among d)).
    { intros c d bounded outside apart inner. destruct (later apart) as [_ beyond _ _]. specialize (at_u' apart).
      apply (parted_by _ _ _ (fun w => w = u' \/ w = v') 1 0 (Point (column + width) 0)); cbn [px py].
      - apply position_of_two. rewrite at_u', at_v'. discriminate.
      - intros w has_w. specialize (left_of_gate w (bounded w has_w) (outside w has_w)). lia.
      - intros w ?%inner. specialize (beyond w). destruct (Z.eq_dec w u') as [->|];
          [rewrite at_u'|destruct (Z.eq_dec w v') as [->|]; [rewrite at_v'|]]; cbn [px]; lia. }
    intros c d in_c in_d uncut_c uncut_d. destruct (sides c uncut_c) as [outside_c|[apart ?]], (sides d uncut_d)
      as [outside_d|[? ?]]; auto using parted_sym.
    2: { apply (ladder_drawn _ _ _ _ (later apart)); assumption. }
    destruct (on_page_moves flipped column) as [turns injective].
    apply (parted_moved (block F width) p (in_fan flipped u v) (on_page flipped column) (if flipped then -1
        else 1) u v); auto.
    + clear. destruct flipped; auto.
    + intros w [|]; auto.
    + clear. unfold in_fan. destruct flipped; lia.
    + clear. unfold in_fan, cyclic. destruct flipped; lia.
    + apply is_parted; apply (fan_between_spokes fans); assumption.
  - intros lo hi k w is_narrow ? ? ?. destruct (fan_size fans lo hi k) as (large & lowers & rises); auto.
    fold F in lowers, rises.
    destruct (block_size F shape (2 * k - 5)) as [total heights]; auto; try lia. fold width in total, heights.
    assert (advance : width <= (2 * k - 5) * (v - u) /\
        (u < u' -> width + (2 * k - 5) * (v' - u') <= (2 * k - 5) * (v - u))).
    { revert total. generalize width. cbn [F fan_at lower upper]. clear - gates large. intros width.
      destruct flipped; (destruct (_ =? 0) eqn:?; nia). }
    assert (cases : u' < w < v' \/ ~ u' < w < v') by lia. destruct cases as [inner|outside].
    + pose proof (ladder_size _ _ _ _ (later ltac:(lia)) lo hi k w is_narrow). lia.
    + specialize (left_of_gate w ltac:(lia) outside). split; [lia|].
      destruct (numbers w) as [inside%heights _]; [lia..|].
      rewrite here by lia. cbn [on_page py]. revert inside. generalize (py (block F width (in_fan flipped u v w))).
      revert lowers. generalize (lower F).
      clear - large. destruct flipped; lia.
Qed.

(** The induction over the blocks, from the first gate on. *)
Theorem draws_ladder p fuel : forall column u v, In (u, v) rungs -> v - u <= Z.of_nat fuel ->
  (forall w, u <= w <= v -> p w = blocks rungs fuel column u v w) \/
  ((forall w, u < w < v -> p w = blocks rungs fuel column u v w) /\ p u = Point column 0 /\ p v = Point column 1) ->
    is_ladder p column u v.
Proof.
  induction fuel as [|fuel later]; intros column u v gate ?; pose proof (in_a_nest _ _ _ _ gate gate); [lia|].
  cbn [blocks].
  destruct (Z.leb_spec v (u + 1)); [intros placed|].
  - assert (p u = Point column 0 /\ p v = Point column 1) as [at_u at_v]
      by (destruct placed as [all|[_ ?]]; [rewrite !all by lia; split; f_equal; lia|assumption]).
    split; [auto|lia| |lia]. intros c d in_c in_d _ _.
    apply (parted_in_position _ _ _ (fun w => w = u \/ w = v)); [|intros w [?%in_c|?%in_d]; lia].
    apply position_of_two. rewrite at_u, at_v. discriminate.
  - destruct (next_gate rungs u v) as [u' v'] eqn:found. apply next_gate_spec in found as fans; auto.
    pose proof (gates_apart _ _ _ _ _ fans) as gates.
    intros placed. apply (add_block _ _ _ _ _ _ _ fans).
    + intros w ? ?. destruct placed as [all|(inner & at_u & at_v)];
        [rewrite all by assumption; destruct (_ && _) eqn:?; [lia|reflexivity]|].
      destruct (lemma11 _ (proj1 (fan_shape fans)) (spokes_inside fans)) as (_ & (at_first & at_last & _) & _).
      change (last (fan_at _ _ _ _ _ _)) with (v - u) in at_last.
      assert (cases : u < w < v \/ w = u \/ w = v) by lia.
      destruct cases as [|ends]; [rewrite inner by assumption; destruct (_ && _) eqn:?; [lia|reflexivity]|].
      set (q := block _ _) in at_first, at_last |- *. clearbody q. clear - at_first at_last at_u at_v ends.
      unfold in_fan.
      destruct (is_flipped rungs u v), ends as [->| ->]; rewrite ?Z.sub_diag, ?at_first, ?at_last, ?at_u, ?at_v;
        unfold on_page; cbn [px py]; f_equal; lia.
    + intros ? ? ?. apply later; [apply fans|lia|]. right. split; [|auto]. intros w ?.
      destruct placed as [inner|[inner _]]; rewrite inner by lia; (destruct (_ && _) eqn:?; [reflexivity|lia]).
Qed.

End Ladder.
