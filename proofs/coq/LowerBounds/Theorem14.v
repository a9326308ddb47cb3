(** Theorem 14, as LowerBoundStatement.v has it. *)
From Outerdraw Require Export LowerBounds.Families LowerBounds.Theorem8 Theorem15.Main.

Definition within_steps (g : graph) (most a b : Z) : Prop := exists length, length <= most /\
  walk (adjacent g) length a b.

Lemma steps_join g one other a b c : within_steps g one a b -> within_steps g other b c ->
  within_steps g (one + other) a c.
Proof.
  intros (l & ? & way) (l' & ? & way'). exists (l + l'). split; [lia|]. clear - way way'.
  induction way as [|l x y z ? _ rest]; [assumption|]. replace (l + 1 + l') with (l + l' + 1) by lia.
  econstructor; eauto.
Qed.

Lemma step_once g a b : adjacent g a b -> within_steps g 1 a b.
Proof. intros ?. exists (0 + 1). split; [lia|]. eauto using walk. Qed.

Lemma steps_back g most a b : within_steps g most a b -> within_steps g most b a.
Proof.
  intros (l & ? & way). enough (within_steps g l b a) as (l' & ? & ?) by (exists l'; split; [lia|assumption]).
  clear - way.
  induction way; [exists 0; split; [lia|constructor]|]. eauto using steps_join, step_once, adjacent_sym.
Qed.

Lemma steps_more g most more a b : within_steps g most a b -> most <= more -> within_steps g more a b.
Proof. intros (l & ? & ?) ?. exists l. split; [lia|assumption]. Qed.

Section Flower.
Set Default Proof Using "All".
Variables (start : Z -> Z) (petals : Z).
Hypothesis first_start : start 0 = 1.
Hypothesis rising : forall i, start i + 1 <= start (i + 1).
Let g := flower start petals.

Lemma starts_rise i j : i <= j -> start i + (j - i) <= start j.
Proof. intros ?. pose proof (increasing start 1 i j (fun l _ => rising l)). lia. Qed.

Lemma petals_apart i j : i = j \/ start (i + 1) <= start j \/ start (j + 1) <= start i.
Proof. pose proof (starts_rise (i + 1) j). pose proof (starts_rise (j + 1) i). lia. Qed.

Definition in_petal (s t a b : Z) : Prop := (a = 0 /\ (b = s \/ b = t - 1)) \/ (s <= a /\ b = a + 1 /\ b < t).

Lemma in_flower a b : In (a, b) g <-> exists i, 0 <= i < petals /\ in_petal (start i) (start (i + 1)) a b.
Proof.
  clear. unfold g, flower, in_petal. rewrite in_flat_map.
  split; intros (i & ?%in_range & member); exists i; (split; [assumption|]).
  - destruct member as [[= <- <-]|[[= <- <-]|(w & [= <- <-] & ?%in_range)%in_map_iff]]; lia.
  - destruct member as [[-> [->| ->]]|(? & -> & ?)]; cbn [In]; auto. do 2 right. apply in_map_iff. exists a.
    rewrite in_range. split; [reflexivity|lia].
Qed.

Lemma adjacent_in_flower a b : adjacent g a b -> exists i,
  (0 <= i < petals /\ 1 <= start i < start (i + 1) /\ start (i + 1) <= start petals) /\
  (in_petal (start i) (start (i + 1)) a b \/ in_petal (start i) (start (i + 1)) b a).
Proof.
  intros [(i & ? & ?)%in_flower|(i & ? & ?)%in_flower]; exists i; (split; [|auto]);
    pose proof (starts_rise 0 i); pose proof (starts_rise (i + 1) petals); pose proof (rising i); lia.
Qed.

Lemma flower_is_outerplane : outerplane (start petals) g.
Proof.
  split; [intros a b (i & ?)%adjacent_in_flower; unfold in_petal in *; lia|].
  intros a b c d [? (i & ?)%adjacent_in_flower] [? (j & ?)%adjacent_in_flower]. unfold in_petal in *. lia.
Qed.

Lemma along_petal i a b : 0 <= i < petals -> start i <= a <= b -> b < start (i + 1) -> within_steps g (b - a) a b.
Proof.
  intros ? ? ?. apply (induction_from (fun w => within_steps g (w - a) a w) a b);
    [exists 0; split; [lia|constructor]| |lia].
  intros w ? so_far. replace (w + 1 - a) with (w - a + 1) by lia. apply steps_join with (1 := so_far), step_once. left.
  apply in_flower. exists i. unfold in_petal. lia.
Qed.

Lemma from_centre i w : 0 <= i < petals -> start i <= w < start (i + 1) ->
  within_steps g ((start (i + 1) - start i + 1) / 2) 0 w.
Proof.
  intros ? ?. assert (spoke : forall e, e = start i \/ e = start (i + 1) - 1 -> within_steps g 1 0 e)
    by (intros; apply step_once; left; apply in_flower; exists i; unfold in_petal; lia).
  destruct (Z_le_dec (w - start i) (start (i + 1) - 1 - w)); eapply steps_more.
  - apply (steps_join g 1 (w - start i) 0 (start i)); [auto|apply (along_petal i); lia].
  - Z.div_mod_to_equations. lia.
  - apply (steps_join g 1 (start (i + 1) - 1 - w) 0 (start (i + 1) - 1)); [auto|apply steps_back, (along_petal i); lia].
  - Z.div_mod_to_equations. lia.
Qed.

Lemma petal_of w : 0 <= petals -> 1 <= w < start petals -> exists i, 0 <= i < petals /\ start i <= w < start (i + 1).
Proof.
  intros ?. apply (induction_from (fun count => 1 <= w < start count -> exists i, 0 <= i < count /\
      start i <= w < start (i + 1)) 0 petals); [lia| |lia].
  intros j ? earlier ?. destruct (Z_lt_dec w (start j)); [destruct earlier as (i & ?); [lia|exists i]|exists j]; lia.
Qed.

Definition petal (i : Z) : list Z := 0 :: range (start i) (start (i + 1)).

Lemma petal_is_face i : 0 <= i < petals -> start i + 2 <= start (i + 1) -> face g (petal i).
Proof.
  intros ? ?. assert (1 <= start i) by (pose proof (starts_rise 0 i); lia).
  assert (members : forall w, In w (petal i) <-> 0 = w \/ start i <= w < start (i + 1))
    by (intros; cbn; rewrite in_range; reflexivity).
  split; [exists 0, (start i), (start i + 1); rewrite !members; lia|].
  assert (sides : forall a b, side (petal i) a b <-> (a = 0 /\ b = start i) \/ (a = start (i + 1) - 1 /\ b = 0) \/
      (start i <= a /\ b = a + 1 /\ b < start (i + 1))).
  { intros a b. unfold side, cyclic. setoid_rewrite members. clear members. split; [|repeat split; intros; lia].
    intros (? & ? & ? & none). pose proof (none 0). pose proof (none (start i)). pose proof (none (a + 1)). clear none.
    lia. }
  intros a b ?%members ?%members. rewrite !sides. clear sides members. split.
  - intros (j & ?)%adjacent_in_flower. unfold in_petal in *. destruct (petals_apart i j) as [<-|]; lia.
  - intros ?. destruct (Z_lt_dec a b); [left|right]; apply in_flower; exists i; unfold in_petal; lia.
Qed.

(** Each petal of enough vertices is a large face. *)
Lemma flower_has_faces m k : 0 <= m <= petals -> 3 <= k -> (forall i, 0 <= i < m -> k <= start (i + 1) - start i + 1) ->
  has_faces g m k.
Proof.
  intros ? ? long. exists (map petal (range 0 m)). split; [rewrite map_length, range_length; lia|]. split.
  - assert (positive : forall i, In i (range 0 m) -> 1 <= start i)
      by (intros i ?%in_range; pose proof (starts_rise 0 i); lia).
    revert positive. induction (range_distinct 0 m) as [|i rest fresh _ different]; intros positive; constructor;
      [|apply different; intros; apply positive; right; assumption].
    apply Forall_forall. intros ? (j & <- & ?)%in_map_iff equal. specialize (equal (start i)). cbn in equal.
    rewrite !in_range in equal.
    specialize (positive i (or_introl eq_refl)). pose proof (rising i).
    destruct (petals_apart i j) as [<-|]; [contradiction|lia].
  - intros ? (i & <- & ?%in_range)%in_map_iff. specialize (long i ltac:(assumption)).
    split; [apply petal_is_face; lia|]. split.
    + constructor; [rewrite in_range; pose proof (starts_rise 0 i); lia|apply range_distinct].
    + unfold petal. cbn [length]. rewrite Nat2Z.inj_succ, range_length; lia.
Qed.

(** The distance from the centre, taken as negative in the second petal and as 0 in the later ones. *)
Lemma first_petals_are_far most : 2 <= petals -> diameter_at_most (start petals) (adjacent g) most ->
  start 1 / 2 + (start 2 - start 1 + 1) / 2 <= most.
Proof.
  intros ? diameter. pose proof (rising 0) as one. pose proof (rising 1) as two. pose proof (starts_rise 2 petals).
  cbn in one, two.
  pose (depth s t w := Z.max 0 (Z.min (w - s + 1) (t - w))).
  pose (level w := depth 1 (start 1) w - depth (start 1) (start 2) w).
  destruct (diameter (start 1 / 2) (start 1 - 1 + (start 2 - start 1 + 1) / 2)) as (l & ? & way);
    [Z.div_mod_to_equations; lia..|].
  apply (walk_bound _ level 1) in way; [unfold level, depth in way; Z.div_mod_to_equations; lia|]. clear way diameter.
  intros a b (i & ? & joined)%adjacent_in_flower. unfold level, depth, in_petal in *.
  assert (cases : i = 0 \/ i = 1 \/ 2 <= i) by lia.
  pose proof (starts_rise 2 i). destruct cases as [->|[->|?]]; change (0 + 1) with 1 in *; change (1 + 1) with 2 in *;
    lia.
Qed.
End Flower.

(** The two first petals give the diameter, and Theorem 8 gives the area. *)
Theorem theorem14 : theorem14_for internally_strictly_convex_drawing windmill 3840.
Proof.
  intros n d ? ?. unfold windmill. set (start := petal_start n d). set (petals := petal_count n d).
  set (c := cycles n d). set (g := flower start petals). cbv zeta.
  assert (parity : d = 2 * (d / 2) + d mod 2 /\ 0 <= d mod 2 <= 1) by (Z.div_mod_to_equations; lia).
  assert (count : 2 <= c /\ c * (d - 1) <= n - 1 - d mod 2 < c * (d - 1) + (d - 1)).
  { unfold c, cycles. split; [apply Z.div_le_lower_bound; lia|]. pose proof (Z.mul_div_le (n - 1 - d mod 2) (d - 1)).
    pose proof (Z.mul_succ_div_gt (n - 1 - d mod 2) (d - 1)). lia. }
  assert (many : c <= petals) by (unfold petals, petal_count; fold c; lia).
  assert (sizes : forall i, (i = 0 /\ start (i + 1) - start i = d - 1 + d mod 2) \/
      (0 < i < c /\ start (i + 1) - start i = d - 1) \/ ((i < 0 \/ c <= i) /\ start (i + 1) - start i = 1)).
  { intros i. unfold start, petal_start. fold c. assert (cases : i < 0 \/ i = 0 \/ 0 < i < c \/ c <= i) by lia.
    destruct (Z.leb_spec i 0), (Z.leb_spec (i + 1) 0), cases as [|[->|[|]]]; try lia;
      first [rewrite !Z.min_l by lia|rewrite !Z.min_r by lia]; lia. }
  assert (last : start petals = n) by (unfold start, petal_start; fold c; destruct (Z.leb_spec petals 0);
      [|rewrite Z.min_r by lia; unfold petals, petal_count; fold c]; lia).
  assert (first : start 0 = 1) by reflexivity.
  assert (rising : forall i, start i + 1 <= start (i + 1)) by (intros i; specialize (sizes i); lia).
  clearbody start petals c. pose proof (flower_is_outerplane start petals first rising) as is_outerplane.
  rewrite last in is_outerplane.
  split; [assumption|]. split; [|split].
  - assert (place : forall w, 0 <= w < n -> within_steps g (d / 2) 0 w \/
        (start 0 <= w < start (0 + 1) /\ within_steps g (d / 2 + d mod 2) 0 w)).
    { intros w ?. destruct (Z.eq_dec w 0) as [->|]; [left; exists 0; split; [lia|constructor]|].
      destruct (petal_of start petals first rising w) as (i & in_i & in_w); [lia..|].
      pose proof (from_centre start petals first rising i w in_i in_w) as way. specialize (sizes i).
      destruct (Z.eq_dec i 0) as [->|]; [right; split; [assumption|]|left]; apply steps_more with (1 := way);
        Z.div_mod_to_equations; lia. }
    intros a b [to_a%steps_back|[? to_a%steps_back]]%place [to_b|[? to_b]]%place;
      [apply (steps_more g) with (1 := steps_join _ _ _ _ _ _ to_a to_b); lia..|].
    specialize (sizes 0). destruct (Z_le_dec a b); [|apply steps_back];
      (eapply steps_more; [apply (along_petal start petals first rising 0)|]); lia.
  - rewrite <- last. intros far%first_petals_are_far; auto; [|lia]. pose proof (sizes 0) as one.
    pose proof (sizes 1) as two.
    change (0 + 1) with 1 in *. change (1 + 1) with 2 in *. clear - one two far first count parity.
    Z.div_mod_to_equations. lia.
  - intros p W height strict wide high. destruct (Z.eq_dec d 2) as [->|].
    { pose proof (points_fit n p W height ltac:(lia) wide high (vertices_apart _ _ _ (proj1 strict))). lia. }
    assert (c * d ^ 3 <= 1920 * (W * height)).
    { apply (theorem8 n g c d) with (p := p); auto; try lia. apply flower_has_faces; auto; try lia. intros i ?.
      specialize (sizes i). lia. }
    assert (n * d ^ 2 <= 2 * c * d * d ^ 2) by (apply Z.mul_le_mono_nonneg_r; lia). lia.
Qed.

(** Theorem 8 speaks of some graph for every m and k. *)
Theorem large_faces_exist m k : 1 <= m -> 3 <= k -> exists g, outerplane (1 + m * (k - 1)) g /\ has_faces g m k.
Proof.
  intros ? ?. pose (start i := 1 + i * (k - 1)). exists (flower start m).
  split; [apply (flower_is_outerplane start m)|apply flower_has_faces]; unfold start; intros; lia.
Qed.
