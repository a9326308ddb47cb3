(** Lemmas 9 and 10. The upper chain of a face lies on a parabola, and the lower chain on another. *)
From Outerdraw Require Export Geometry.Apart Theorem12.Draw.

Definition on_parabola (s : Z) (q : point) : Prop := 2 * px q = py q * (2 * s + py q - 1).

Lemma slanted_on_parabola s j : on_parabola s (slanted_vertex s j) /\ py (slanted_vertex s j) = j - 1.
Proof.
  split; [|reflexivity]. unfold on_parabola. cbn [slanted_vertex px py].
  assert (even : exists half, (j - 2) * (j - 1) = half * 2).
  { destruct (Z.Even_or_Odd j) as [[i ->]|[i ->]]; [exists ((i - 1) * (2 * i - 1))|exists ((2 * i - 1) * i)]; ring. }
  destruct even as [half even]. rewrite even, Z.div_mul; lia.
Qed.

Lemma lower_on_parabola l : on_parabola 0 (lower_vertex l) /\ py (lower_vertex l) = - l.
Proof.
  destruct (slanted_on_parabola 1 (l + 1)) as [curve height]. unfold on_parabola in *. rewrite height in curve.
  cbn [lower_vertex px py]. lia.
Qed.

Lemma beyond_chord s a b q : on_parabola s a -> on_parabola s b -> py b < py a ->
  0 < 2 * px q - (2 * s + py a + py b - 1) * py q + py a * py b -> 0 < turn a b q.
Proof.
  unfold on_parabola. intros at_a at_b down%Z.lt_0_sub beyond. pose proof (Z.mul_pos_pos _ _ down beyond) as product.
  assert (doubled : 2 * turn a b q = (2 * px b - 2 * px a) * (py q - py a) - (py b - py a) * (2 * px q - 2 * px a))
    by (unfold turn; ring).
  rewrite at_a, at_b in doubled. clear - product doubled. lia.
Qed.

(** Counter-clockwise from v_1, a face has up to four parts: 0 is the lower chain, 1 and 2 are the ends of the gate in
    the column x, and 3 is the upper chain. A slanted face has no gate: v_1 is its part 0, and v_h its part 2. *)
Definition in_part (has_gate : Prop) (s x part : Z) (q : point) : Prop :=
  (part = 0 /\ py q <= 0 /\ on_parabola 0 q /\ px q < x /\ (py q = 0 \/ has_gate)) \/
  (part = 1 /\ px q = x /\ py q = 0 /\ has_gate) \/
  (part = 2 /\ px q = x /\ py q = 1) \/
  (part = 3 /\ 1 <= py q /\ on_parabola s q /\ (has_gate -> px q < x) /\ (px q < x \/ s + py q <= x)).

Definition precedes (part : Z) (a : point) (later : Z) (b : point) : Prop :=
  part < later \/ (part = later /\ py b < py a).

(** Any three points of a face turn left, in their order round it. *)
Theorem parts_turn_left has_gate s x i j l a b c : 0 <= s < x ->
  in_part has_gate s x i a -> in_part has_gate s x j b -> in_part has_gate s x l c -> precedes i a j b ->
    precedes j b l c -> 0 < turn a b c.
Proof.
  intros range at_a at_b at_c first second.
  assert (right : forall k q, in_part has_gate s x k q -> 0 <= px q /\ (0 < k -> 0 <= py q) /\ (k < 2 -> py q <= 0) /\
      (k = 1 \/ k = 2 -> px q = x) /\ 0 <= k <= 3).
  { clear - range. unfold in_part, on_parabola.
    intros k q [(? & ? & ? & _)|[(? & ? & ? & _)|[|(? & ? & ? & _)]]]; nia. }
  pose proof (right _ _ at_a) as of_a. pose proof (right _ _ at_c) as of_c. clear right. unfold in_part, precedes in *.
  destruct at_b as [(-> & ? & curve_b & _)
      |[(-> & foot_x & foot_y & gate)|[(-> & head_x & head_y)|(-> & ? & curve_b & _)]]].
  - destruct at_a as [(-> & ? & curve_a & _)|[[? _]|[[? _]|[? _]]]]; try lia. apply (beyond_chord 0); auto; [lia|].
    assert (py b < py a) by lia.
    destruct at_c as [(-> & _ & curve_c & _)|[(-> & -> & -> & _)|[(-> & -> & ->)|(-> & ? & _)]]];
      clear first of_a curve_a curve_b;
      [rewrite curve_c; clear curve_c of_c; assert (py c < py b) by lia|..]; clear second; nia.
  - destruct at_a as [(-> & low & _ & left & _)|[(? & _ & ? & _)|[[? _]|[? _]]]]; try lia. unfold turn.
    rewrite foot_x, foot_y.
    destruct at_c as [[? _]|[(? & _ & ? & _)|[(_ & -> & ->)|(_ & high & _ & inner & _)]]]; try lia.
    specialize (inner gate). clear - low left high inner. nia.
  - destruct at_c as [[? _]|[[? _]|[(? & _ & ?)|(_ & high & curve & inner & steep)]]]; try lia. unfold turn.
    rewrite head_x, head_y.
    destruct at_a as [(_ & low & start & left & [level|gate%inner])|[(_ & -> & -> & ?%inner)|[(? & _ & ?)|[? _]]]];
      try lia.
    + unfold on_parabola in *. rewrite level in *. replace (px a) with 0 by lia. clear - high curve steep range.
      destruct steep; nia.
    + clear - low left high gate. nia.
  - destruct at_c as [[? _]|[[? _]|[[? _]|(-> & ? & curve_c & _)]]]; try lia. rewrite <- turn_cycle.
    apply (beyond_chord s); auto; [lia|]. assert (py c < py b) by lia.
    destruct at_a as [(-> & ? & _)|[(-> & -> & -> & _)|[(-> & -> & ->)|(-> & _ & curve_a & _)]]];
      clear second of_c curve_b curve_c;
      [..|rewrite curve_a; clear curve_a of_a; assert (py b < py a) by lia]; clear first; nia.
Qed.

Lemma slanted_grows s i j : 0 <= s -> 1 <= i <= j -> 0 <= px (slanted_vertex s i) <= px (slanted_vertex s j).
Proof.
  destruct (slanted_on_parabola s i) as [at_i height_i], (slanted_on_parabola s j) as [at_j height_j].
  unfold on_parabola in *.
  rewrite height_i in at_i. rewrite height_j in at_j. clear height_i height_j. intros.
  pose proof (Z.mul_nonneg_nonneg (j - i) (2 * s + i + j - 3)).
  destruct (Z.eq_dec i j) as [->|]; split; try lia; clear at_j; nia.
Qed.

(** v_h may be any distance further right, which is what Lemma 11 uses of Property 2. *)
Theorem lemma9 x2 h shift : 0 <= x2 -> 3 <= h -> 0 <= shift ->
  let v j := if j <? h then slanted_vertex x2 j else Point (x2 + h - 2 + shift) 1 in
  (forall i j l, 1 <= i < j -> j < l <= h -> turn (v i) (v j) (v l) < 0) /\
  (* I.1, I.2 *) v 1 = Point 0 0 /\ v 2 = Point x2 1 /\ v h = Point (x2 + h - 2 + shift) 1 /\
  (* I.3 *) (forall j, 3 <= j <= h -> x2 * py (v j) < px (v j)) /\
  (* I.4, corrected *) (shift = 0 -> largest 0 [px (v (h - 1)); px (v h)] = slanted_width x2 h - 1 /\
      forall j, 1 <= j <= h -> 0 <= px (v j) < slanted_width x2 h) /\
  (* I.5 *) py (v (h - 1)) = h - 2 /\ forall j, 1 <= j <= h -> 0 <= py (v j) <= h - 2.
Proof.
  intros ? ? ? v. assert (chain : forall j, j < h -> v j = slanted_vertex x2 j)
    by (intros j ?; unfold v; destruct (Z.ltb_spec j h); [reflexivity|lia]).
  assert (final : v h = Point (x2 + h - 2 + shift) 1) by (unfold v; rewrite Z.ltb_irrefl; reflexivity). clearbody v.
  assert (each : forall j, 1 <= j <= h -> (j = h /\ px (v j) = x2 + h - 2 + shift /\ py (v j) = 1) \/
            (j < h /\ py (v j) = j - 1 /\ 2 * px (v j) = (j - 1) * (2 * x2 + j - 2) /\
                0 <= px (v j) <= px (slanted_vertex x2 (h - 1)))).
  { intros j ?. destruct (Z.eq_dec j h) as [->|]; [rewrite final; auto|right]. rewrite chain by lia.
    pose proof (slanted_grows x2 j (h - 1)).
    destruct (slanted_on_parabola x2 j) as [curve height]. unfold on_parabola in curve. rewrite height in *. lia. }
  split; [|repeat split; auto; try (intros; pose proof (each j); unfold slanted_width; lia)].
  - assert (parts : forall j, 1 <= j <= h -> exists part, in_part False x2 (x2 + h - 2 + shift) part (v j) /\
              ((j = 1 /\ part = 0) \/ (j = h /\ part = 2) \/ (1 < j < h /\ part = 3 /\ py (v j) = j - 1))).
    { intros j inner. destruct (each j inner) as [(? & ? & ?)|(? & height & ? & _)]; unfold in_part, on_parabola;
        [exists 2; lia|]. rewrite height.
      destruct (Z.eq_dec j 1) as [->|]; [exists 0|exists 3]; lia. }
    intros i j l ? ?. destruct (parts i) as (a & at_i & ?), (parts j) as (b & at_j & ?), (parts l) as (c & at_l & ?);
      try lia.
    destruct (Z.eq_dec i 1); [pose proof (fun r => parts_turn_left _ _ _ _ _ _ _ _ _ r at_i at_l at_j) as turns
                             |pose proof (fun r => parts_turn_left _ _ _ _ _ _ _ _ _ r at_l at_j at_i) as turns];
      specialize (turns ltac:(lia) ltac:(unfold precedes; lia) ltac:(unfold precedes; lia)); clear - turns;
        by_coordinates.
  - rewrite chain by lia. unfold slanted_vertex. f_equal. cbn. lia.
  - rewrite chain by lia. unfold slanted_vertex. f_equal. cbn. lia.
  - intros j ?. destruct (each j) as [(_ & -> & ->)|(_ & -> & ? & _)]; nia.
  - pose proof (slanted_grows x2 (h - 1) (h - 1)). rewrite final, chain by lia. unfold slanted_width.
    cbn [largest fold_right px]. lia.
  - pose proof (each (h - 1)). lia.
Qed.

(** The gate may be in any column from [gate_column] on, which is Property 3. *)
Theorem lemma10 x2 i h x : 0 <= x2 -> 3 <= i < h -> gate_column x2 i h <= x ->
  let v j := if j <? i then slanted_vertex x2 j else if j <=? i + 1 then Point x (i + 1 - j)
    else lower_vertex (h - j + 1) in
  (forall a b c, 1 <= a < b -> b < c <= h -> turn (v a) (v b) (v c) < 0) /\
  (* J.2 *) x2 < x /\
  (* J.3, corrected *) gate_column x2 i h = 1 + largest 0 [px (v (i - 1)); x2 + i - 2; px (lower_vertex (h - i - 1));
      h - i] /\
  (forall j, 1 <= j <= h -> j < i \/ i + 1 < j -> 0 <= px (v j) < gate_column x2 i h) /\
  (* J.4 *) forall j, 1 <= j <= h -> i + 1 - h <= py (v j) <= i - 2.
Proof.
  intros ? ? past v.
  assert (column : gate_column x2 i h = 1 + largest 0 [px (slanted_vertex x2 (i - 1)); x2 + i - 2;
      px (lower_vertex (h - i - 1)); h - i]).
  { unfold gate_column, slanted_width. cbn [largest fold_right lower_vertex px].
    replace (h - i - 1 + 1) with (h - i + 1 - 1) by lia. lia. }
  assert (each : forall j, 1 <= j <= h -> exists part, in_part True x2 x part (v j) /\
            ((j = 1 /\ part = 0 /\ py (v j) = 0) \/ (1 < j < i /\ part = 3 /\ py (v j) = j - 1) \/
                (i <= j <= i + 1 /\ part = i + 2 - j /\ py (v j) = i + 1 - j) \/
             (i + 1 < j /\ part = 0 /\ py (v j) = j - h - 1)) /\ (j < i \/ i + 1 < j ->
               0 <= px (v j) < gate_column x2 i h)).
  { intros j ?. unfold v, in_part. cbn [largest fold_right] in column.
    destruct (Z.ltb_spec j i); [|destruct (Z.leb_spec j (i + 1))].
    - pose proof (slanted_grows x2 j (i - 1)). destruct (slanted_on_parabola x2 j) as [curve height].
      unfold on_parabola in *. rewrite height in *.
      destruct (Z.eq_dec j 1) as [->|]; [exists 0|exists 3]; lia.
    - exists (i + 2 - j). cbn [px py]. lia.
    - exists 0. destruct (lower_on_parabola (h - j + 1)) as [curve height].
      pose proof (slanted_grows 1 (h - j + 1 + 1) (h - i - 1 + 1)).
      cbn [lower_vertex px] in column |- *. split; [left; repeat split; auto|]; lia. }
  split; [|split; [cbn [largest fold_right] in column; lia|split;
      [|split; intros j inner; destruct (each j inner) as (? & _ & ? & ?); lia]]].
  - intros a b c ? ?. destruct (each a) as (k & at_a & ? & _), (each b) as (l & at_b & ? & _), (each c)
      as (m & at_c & ? & _); try lia.
    assert (range : 0 <= x2 < x) by (cbn [largest fold_right] in column; lia). clear column. clearbody v.
    destruct (Z.eq_dec a 1); [pose proof (parts_turn_left _ _ _ _ _ _ _ _ _ range at_a at_c at_b) as turns
                             |pose proof (parts_turn_left _ _ _ _ _ _ _ _ _ range at_c at_b at_a) as turns];
      specialize (turns ltac:(unfold precedes; lia) ltac:(unfold precedes; lia)); clear - turns; by_coordinates.
  - unfold v. destruct (Z.ltb_spec (i - 1) i); [assumption|lia].
Qed.
