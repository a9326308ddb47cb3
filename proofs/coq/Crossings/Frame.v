(** The outer frame: it crosses nothing, it surrounds each crossing, and it at most doubles a distance. *)
From Outerdraw Require Export Crossings.Draw.

Lemma crosses_spec a b c d : crosses (a, b) (c, d) = true <-> cross a b c d.
Proof.
  assert (spec : forall x y z, is_cyclic x y z = true <-> cyclic x y z) by (unfold is_cyclic, cyclic; lia).
  unfold crosses, cross. rewrite orb_true_iff, !andb_true_iff, !spec. reflexivity.
Qed.

Lemma cross_sym a b c d : cross a b c d -> cross c d a b.
Proof. unfold cross, cyclic. lia. Qed.
Lemma cross_flip a b c d : cross a b c d -> cross b a c d.
Proof. unfold cross. tauto. Qed.
Lemma cross_flip_other a b c d : cross a b c d -> cross a b d c.
Proof. unfold cross. tauto. Qed.
Lemma cross_of_edges a b c d : a < b -> c < d -> (cross a b c d <-> (a < c < b /\ b < d) \/ (c < a < d /\ d < b)).
Proof. unfold cross, cyclic. lia. Qed.

(** What crosses a side of the 4-cycle around a crossing is a second edge across one of the two. *)
Lemma across_a_side a s b t x y : cross a s b t -> cross a b x y ->
  (cross a s x y /\ x <> b /\ y <> b) \/ (cross b t x y /\ x <> a /\ y <> a).
Proof.
  intros around across. assert (x <> a /\ y <> a /\ x <> b /\ y <> b)
    by (clear around; unfold cross, cyclic in across; lia).
  enough (cross a s x y \/ cross b t x y) by tauto.
  assert (in_order : forall a b s t x y, cyclic a b s -> cyclic s t a -> cyclic a x b -> cyclic b y a ->
      cross a s x y \/ cross b t x y).
  { clear. intros a b s t x y ? ? ? ?. assert (cases : cyclic s y a \/ cyclic b y t) by (unfold cyclic in *; lia).
    destruct cases as [|beyond]; [left; left|right; right]; (split; [|try assumption]); try assumption;
      unfold cyclic in *; lia. }
  destruct around as [[one other]|[one other]].
  - destruct across as [[]|[]]; [|destruct (in_order a b s t y x)]; auto using cross_flip_other.
  - assert (cyclic b a t /\ cyclic t s b) as [] by (clear - one other; unfold cyclic in *; lia).
    destruct across as [[]|[]]; [destruct (in_order b a t s y x)|destruct (in_order b a t s x y)];
      auto using cross_flip_other.
Qed.

Lemma adjacent_app one other a b : adjacent (one ++ other) a b <-> adjacent one a b \/ adjacent other a b.
Proof. unfold adjacent. rewrite !in_app_iff. tauto. Qed.

Lemma adjacent_renumbered place g x y :
  adjacent (renumbered place g) x y <-> exists a b, adjacent g a b /\ x = place a /\ y = place b.
Proof.
  unfold adjacent, renumbered. rewrite !in_map_iff. split.
  - intros [([a b] & [= <- <-] & ?)|([a b] & [= <- <-] & ?)]; eauto 6.
  - intros (a & b & [|] & -> & ->); [left; exists (a, b)|right; exists (b, a)]; auto.
Qed.

Lemma crossed_or_not g a b : (forall c d, adjacent g c d -> ~ cross a b c d) \/
  exists c d, adjacent g c d /\ cross a b c d.
Proof.
  destruct (all_or_some (fun f => negb (crosses (a, b) f)) (darts g))
    as [none|([c d] & ?%in_darts & ?%negb_false_iff%crosses_spec)]; [left|eauto].
  intros c d found%in_darts%none across%crosses_spec. rewrite across in found. discriminate.
Qed.

(** The function computes what the statement calls the frame. *)
Theorem frame_is_frame g : is_frame g (frame g).
Proof.
  assert (members : forall a b, In (a, b) (frame g) <->
    (adjacent g a b /\ forall c d, adjacent g c d -> ~ cross a b c d) \/
      exists s t, adjacent g a s /\ adjacent g b t /\ cross a s b t).
  { intros a b. unfold frame. rewrite in_flat_map.
    assert (others : forall x y c d, In (c, d) (filter (crosses (x, y)) (darts g)) <-> adjacent g c d /\ cross x y c d)
      by (intros; rewrite filter_In, in_darts, crosses_spec; reflexivity).
    split.
    - intros ([x y] & ?%in_darts & member). specialize (others x y). destruct (filter _ _).
      + destruct member as [[= <- <-]|[]]. left. split; [assumption|]. intros c d ? ?. apply (others c d). auto.
      + apply in_map_iff in member as ([c d] & [= <- <-] & []%others). eauto 6.
    - intros [[joined%in_darts none]|(s & t & joined%in_darts & ? & ?)]; eexists; (split; [exact joined|]).
      + specialize (others a b). destruct (filter _ _) as [|[c d] ?]; [left; reflexivity|].
        destruct (none c d); apply others; left; reflexivity.
      + assert (member : In (b, t) (filter (crosses (a, s)) (darts g))) by (apply others; auto).
        destruct (filter _ _); [destruct member|]. apply in_map_iff. exists (b, t). auto. }
  intros a b. unfold adjacent at 1. rewrite !members. split; [|auto].
  intros [|[[? none]|(s & t & ? & ? & ?%cross_sym)]]; [assumption| |eauto 6].
  left. split; [apply adjacent_sym; assumption|]. intros c d ? ?%cross_flip. apply (none c d); assumption.
Qed.

(** All that the drawing needs of the frame. It stays true when chords are added that cross nothing. *)
Record hosts (n : Z) (h g : graph) : Prop := {
  host_outerplane : outerplane n h;
  host_crosses_nothing : forall a b c d, adjacent h a b -> adjacent g c d -> ~ cross a b c d;
  host_has_frame : forall a b, adjacent (frame g) a b -> adjacent h a b }.

Lemma outerplane_on_circle n h : outerplane n h <->
  (forall a b, adjacent h a b -> 0 <= a < n /\ a <> b) /\
    forall a b c d, adjacent h a b -> adjacent h c d -> ~ cross a b c d.
Proof.
  split; intros [ends none]; (split; [assumption|]); intros a b c d.
  - intros one other. assert (free : forall a b c d, adjacent h a b -> adjacent h c d -> a < b -> c < d ->
        ~ cross a b c d).
    { clear - none. intros a b c d one other less less'. rewrite cross_of_edges by assumption.
      pose proof (none a b c d (conj less one) (conj less' other)).
      pose proof (none c d a b (conj less' other) (conj less one)). lia. }
    pose proof (ends _ _ one). pose proof (ends _ _ other). intros across.
    destruct (Z_lt_le_dec a b), (Z_lt_le_dec c d);
      [apply (free a b c d)|apply (free a b d c)|apply (free b a c d)|apply (free b a d c)];
      auto using adjacent_sym; try lia; unfold cross in *; tauto.
  - intros [? one] [? other] ?. apply (none a b c d one other), cross_of_edges; auto.
Qed.

Section Frame.
Variables (n : Z) (g : graph).
Hypothesis is_1_plane : outer_1_plane n g.

Lemma frame_crosses_nothing a b c d : adjacent (frame g) a b -> adjacent g c d -> ~ cross a b c d.
Proof.
  intros [[_ none]|(s & t & one & other & around)]%frame_is_frame joined across; [apply (none c d); assumption|].
  destruct (across_a_side _ _ _ _ _ _ around across) as [(twice & ? & ?)|(twice & ? & ?)].
  - pose proof (proj2 is_1_plane _ _ _ _ _ _ one other joined around twice). lia.
  - pose proof (proj2 is_1_plane _ _ _ _ _ _ other one joined (cross_sym _ _ _ _ around) twice). lia.
Qed.

Lemma frame_hosts : hosts n (frame g) g.
Proof.
  split; [|exact frame_crosses_nothing|auto]. apply outerplane_on_circle. split.
  - intros a b [[joined _]|(s & t & joined & _ & around)]%frame_is_frame; apply is_1_plane in joined; [assumption|].
    unfold cross, cyclic in around. lia.
  - intros a b c d [[joined _]|(s & t & one & other & around)]%frame_is_frame framed across.
    + apply (frame_crosses_nothing c d a b); auto using cross_sym.
    + destruct (across_a_side _ _ _ _ _ _ around across) as [[?%cross_sym _]|[?%cross_sym _]];
        [apply (frame_crosses_nothing c d a s)|apply (frame_crosses_nothing c d b t)]; assumption.
Qed.

Lemma side_of_crossing a s b t : adjacent g a s -> adjacent g b t -> cross a s b t -> adjacent (frame g) a b.
Proof. intros. apply frame_is_frame. eauto 6. Qed.

Lemma two_steps a b : adjacent g a b ->
  adjacent (frame g) a b \/ exists c, adjacent (frame g) a c /\ adjacent (frame g) c b.
Proof.
  intros joined. destruct (crossed_or_not g a b) as [|(c & d & other & across)];
    [left; apply frame_is_frame; auto|right].
  exists c. split; [apply (side_of_crossing a b c d)|apply (side_of_crossing c d b a)];
    auto using adjacent_sym, cross_sym, cross_flip.
Qed.

End Frame.

(** If each step can be replaced by at most two, the diameter at most doubles. *)
Lemma diameter_doubles n (joined framed : Z -> Z -> Prop) d :
  (forall a b, joined a b -> framed a b \/ exists c, framed a c /\ framed c b) -> diameter_at_most n joined d ->
    diameter_at_most n framed (2 * d).
Proof.
  intros detours diameter a b in_a in_b. destruct (diameter a b in_a in_b) as (length & ? & way).
  enough (exists longer, longer <= 2 * length /\ walk framed longer a b) as (longer & ? & ?)
    by (exists longer; split; [lia|assumption]).
  clear - detours way. induction way as [a|length a b c [|(m & ? & ?)]%detours _ (longer & ? & ?)];
    [exists 0|exists (longer + 1)|exists (longer + 1 + 1)]; (split; [lia|]); eauto using walk.
Qed.
