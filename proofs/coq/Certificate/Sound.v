(** A drawing that passes all tests is good. A point inside a face is in a piece between two of that face's segments,
    so it is on no segment, and in no other face. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Certificate.Nesting Certificate.Labels Certificate.Pieces Geometry.Convexity.

Section Sound.
Context {n m : Z} {line : Z -> Z * Z} {p : drawing} {strict : bool} {c : certificate}.
Hypothesis passed : failed_test n m line p strict c = None.
Let g := listed m line.
Notation across := (across p c).
Notation is_segment := (is_segment n m line p c).

Lemma all_tested :
  (forall v w, adjacent g v w -> rotation_test n m line p c v w = true) /\ outerplane n g /\
  (forall a b, adjacent g a b -> face_test c a b = true) /\
  (forall a b, adjacent g a b -> corner_test p strict c a b = true) /\ @pieces_tested n m line p c.
Proof.
  pose proof passed as rest. unfold failed_test in rest.
  apply both_pass in rest as [rotations [steps [nesting [faces rest]%both_pass]%both_pass]%both_pass].
  apply both_pass in rest as [corners [vertices [edges pieces]%both_pass]%both_pass].
  pose proof (each_dart_passes _ _ _ _ rotations) as rotations_tested. split; [assumption|].
  split; [exact (tested_is_outerplane rotations_tested (each_passes _ _ _ steps) (each_dart_passes _ _ _ _ nesting))|].
  split; [exact (each_dart_passes _ _ _ _ faces)|]. split; [exact (each_dart_passes _ _ _ _ corners)|].
  exact (Build_pieces_tested (each_passes _ _ _ vertices) (each_dart_passes _ _ _ _ edges) (each_passes _ _ _ pieces)).
Qed.

Let rotations_tested := proj1 all_tested.
Let is_outerplane := proj1 (proj2 all_tested).
Let faces_tested := proj1 (proj2 (proj2 all_tested)).
Let corners_tested := proj1 (proj2 (proj2 (proj2 all_tested))).
Let pieces_pass := proj2 (proj2 (proj2 (proj2 all_tested))).

Lemma not_vertical a b : adjacent g a b -> across a <> across b.
Proof. intros [differ _]%corners_tested%andb_prop. lia. Qed.

Lemma edge_segment a b : adjacent g a b -> across a < across b -> is_segment (a, b) = true.
Proof.
  intros is_edge ?. apply (joined_exact rotations_tested) in is_edge. cbn. destruct (Z.eqb_spec a b) as [->|]; lia.
Qed.

Lemma vertex_segment v : 0 <= v < n -> is_segment (v, v) = true.
Proof. cbn. rewrite Z.eqb_refl. lia. Qed.

(** An edge is a segment one way round or the other. *)
Lemma on_edge a b q : edge g a b -> between (p a) (p b) q ->
  exists s, is_segment s = true /\ on p s q /\ (s = (a, b) \/ s = (b, a)).
Proof.
  intros [_ is_edge] on_q. pose proof (not_vertical a b is_edge).
  destruct (Z_lt_dec (across a) (across b)); [exists (a, b)|exists (b, a)];
    (split; [apply edge_segment; auto using adjacent_sym; lia|]); unfold on; auto using between_sym.
Qed.

Section Face.
Variables (f : list Z) (own : Z).
Hypothesis is_face : face g f.
Hypothesis inner : 0 <= own.
Hypothesis labelled : forall a b, side f a b <-> adjacent g a b /\ label c a b = own.
Let margin := if strict then 1 else 0.

Lemma corner a b next : side f a b -> side f b next ->
  margin <= turn (p a) (p b) (p next) /\ across a <> across b /\ across b <> across next /\
  (across a < across b -> across next < across b -> b = rightmost c own) /\
  (across b < across a -> across b < across next -> b = leftmost c own /\ 0 < turn (p a) (p b) (p next)) /\
  (across b < across a -> across next < across b -> face_under c b = own).
Proof.
  intros into out. pose proof (not_vertical b next (side_adjacent is_face b next out)) as slanted.
  destruct (proj1 (labelled a b) into) as [tested%corners_tested has_label]. unfold corner_test in tested.
  rewrite has_label, (next_side rotations_tested (proj2 is_outerplane) f is_face a b next into out) in tested.
  unfold margin. revert tested. generalize strict as is_strict. intros is_strict tested. clear - tested inner slanted.
  destruct is_strict, (Z.ltb_spec (across a) (across b)), (Z.ltb_spec (across next) (across b)); lia.
Qed.

(** The corner tests make each face convex. *)
Lemma face_shape : convex p f /\ (strict = true -> strictly_convex p f).
Proof.
  assert (small : 0 <= margin <= 1) by (unfold margin; case strict; lia).
  assert (turns : forall a b next, side f a b -> side f b next -> margin <= turn (p a) (p b) (p next)) by apply corner.
  assert (level : forall w, shear c * px (p w) + 1 * py (p w) = across w) by (unfold Check.across; lia).
  assert (extremes : @two_extremes f (fun w => shear c * px (p w) + 1 * py (p w)) (leftmost c own) (rightmost c own)).
  { intros a b next into out. rewrite !level. pose proof (corner a b next into out). tauto. }
  split.
  - apply (convex_by_corners is_face p margin small turns _ _ _ _ extremes). intros a next into out. rewrite !level.
    pose proof (corner a _ next into out). tauto.
  - intros is_strict a b w is_side has_w not_a not_b.
    destruct (left_of_each_side is_face p margin small turns _ _ _ _ a b w extremes is_side has_w) as [_ bent].
    unfold margin in bent. rewrite is_strict in bent. lia.
Qed.

Variables (q : qpoint) (column : Z).
Hypothesis is_inside : inside p f q.
Hypothesis is_in : in_column (abscissa c q) column.
Notation x := (abscissa c q).
Notation present := (@present n m line p c column).
Notation height := (@height p c x).

Lemma corner_holds a b next : side f a b -> side f b next ->
  (across a < across b -> across next < across b -> (x < abscissa c (p b))%Q) /\
  (across b < across a -> across b < across next -> (abscissa c (p b) < x)%Q).
Proof.
  intros into out. pose proof (in_corner c (p a) (p b) (p next) q) as identity.
  pose proof (is_inside a b into) as left_in. pose proof (is_inside b next out) as left_out.
  assert (bend : (0 <= qturn (p a) (p b) (p next))%Q) by (apply turn_signs, (proj1 face_shape a b into), out).
  rewrite !abscissa_order. clear - identity left_in left_out bend. split; intros; nra.
Qed.

(** Going round from the rightmost vertex, some side passes over q or ends just over it. *)
Lemma side_above : exists a b, side f a b /\ (abscissa c (p b) <= x < abscissa c (p a))%Q.
Proof.
  destruct (top_side is_face) as (some & _ & [has_some _] & _).
  assert (extreme : forall sign, exists a b next, side f a b /\ side f b next /\
            sign * across a <= sign * across b /\ sign * across next <= sign * across b).
  { intros sign. destruct (highest (fun w => sign * across w) f) as [->|(b & has_b & most)]; [destruct has_some|].
    destruct (side_in is_face b has_b) as (a & into), (side_out is_face b has_b) as (next & out).
    exists a, b, next. do 2 (split; [assumption|]). split; apply most; [apply into|apply out]. }
  destruct (extreme 1) as (a & east & next & into & out & ? & ?).
  destruct (corner _ _ _ into out) as (_ & ? & ? & _), (corner_holds _ _ _ into out) as [before_east _].
  destruct (extreme (-1)) as (a' & west & next' & into' & out' & ? & ?).
  destruct (corner _ _ _ into' out') as (_ & ? & ? & _), (corner_holds _ _ _ into' out') as [_ past_west].
  set (found := exists a b, _). assert (cases : found \/ (x < abscissa c (p west))%Q).
  { apply (side_induction f (fun w => found \/ (x < abscissa c (p w))%Q) east);
      [apply out|right; apply before_east; lia| |apply out'].
    intros v w is_side [|right]; [auto|]. destruct (Qlt_le_dec x (abscissa c (p w))); [auto|left; exists v, w; auto]. }
  destruct cases; [assumption|]. specialize (past_west ltac:(lia) ltac:(lia)). lra.
Qed.

(** Over a point inside a face there is a side or a corner that has the face's label under it. *)
Lemma segment_above : exists t, present t /\ label_under c t = own /\ In (fst t) f /\ In (snd t) f /\
  (ordinate q < height t)%Q.
Proof.
  destruct side_above as (a & b & into & [past_b before_a]). pose proof into as (has_a & has_b & differ & _).
  destruct (proj1 (labelled a b) into) as [back%adjacent_sym has_label].
  assert (leftward : across b < across a) by (apply abscissa_order; lra).
  assert (exists t, present t /\ label_under c t = own /\ (t = (b, a) \/ t = (b, b))) as (t & has_t & ? & ends).
  { destruct (Qlt_le_dec (abscissa c (p b)) x); [exists (b, a)|exists (b, b)]; unfold Pieces.present;
      rewrite (meets_spec p c _ _ _ _ is_in); cbn [label_under].
    - rewrite edge_segment by assumption. destruct (Z.eqb_spec b a); [congruence|auto].
    - rewrite Z.eqb_refl, vertex_segment by apply (ends_differ rotations_tested b a back).
      split; [split; [reflexivity|lra]|]. split; [|auto]. destruct (side_out is_face b has_b) as (next & out).
      destruct (corner _ _ _ into out) as (_ & _ & ? & _ & _ & under), (corner_holds _ _ _ into out) as [_ past].
      apply under; [assumption|]. destruct (Z_lt_dec (across b) (across next)) as [less|]; [|lia].
      specialize (past leftward less). lra. }
  exists t. do 2 (split; [assumption|]). do 2 (split; [destruct ends as [-> | ->]; assumption|]).
  destruct (present_on _ _ is_in t has_t) as [on_t at_x]. unfold Pieces.height. set (r := point_at p c x t) in *.
  assert (on_side : (qturn (p a) (p b) r == 0)%Q).
  { destruct ends as [-> | ->]; [apply between_no_turn, between_sym, on_t|].
    destruct on_t as (? & _ & on_x & on_y). unfold qturn. rewrite on_x, on_y. cbn [fst snd]. ring. }
  pose proof (turn_on_vertical c (p a) (p b) r q at_x) as measured. pose proof (is_inside a b into) as left.
  clear - on_side measured left past_b before_a. nra.
Qed.

(** The piece under that segment has the face's label, so it starts under q. *)
Lemma piece_around : exists t s, present t /\ label_under c t = own /\ @rests_on c column t (Some s) /\
  (height s < ordinate q < height t)%Q.
Proof.
  destruct segment_above as (t & has_t & has_label & has_left & has_right & above).
  destruct (supported pieces_pass column t has_t) as ([s|] & rests);
    pose proof (support_tested pieces_pass _ _ _ rests) as floor;
    cbn beta iota in floor; [|lia].
  exists t, s. do 3 (split; [assumption|]). split; [|assumption].
  destruct (support_is_lower pieces_pass _ _ is_in t s has_t rests) as [has_s less].
  destruct (present_on _ _ is_in s has_s) as [on_s s_at_x], (present_on _ _ is_in t has_t) as [on_t t_at_x].
  unfold Pieces.height in *. set (low := point_at p c x s) in *. set (high := point_at p c x t) in *.
  assert (exists next, side f (fst s) next /\ (qturn (p (fst s)) (p next) low == 0)%Q) as (next & is_side & on_side).
  { destruct floor as (_ & _ & bounds). rewrite has_label in bounds. specialize (bounds inner).
    clearbody low. destruct s as [a b]. cbn [bounds_face fst] in *.
    apply andb_prop in bounds as [is_edge%joined_adjacent labels%Z.eqb_eq].
    eexists. split; [apply labelled; split; eassumption|].
    destruct (Z.eqb_spec a b) as [<-|]; [|apply between_no_turn, on_s].
    destruct on_s as (? & _ & on_x & on_y). unfold qturn. rewrite on_x, on_y. cbn [fst snd]. ring. }
  assert (high_left : (0 <= qturn (p (fst s)) (p next) high)%Q).
  { apply (amid_edge p _ _ _ on_t _ _ (fst t)); [|left; reflexivity].
    intros w [<-|[<-|[]]]; apply (proj1 face_shape _ _ is_side); assumption. }
  pose proof (is_inside _ _ is_side) as q_left.
  pose proof (turn_on_vertical c (p (fst s)) (p next) low q s_at_x) as to_q.
  pose proof (turn_on_vertical c (p (fst s)) (p next) low high ltac:(lra)) as to_high.
  rewrite on_side in to_q, to_high. clear - less high_left q_left to_q to_high.
  assert (0 <= abscissa c (p next) - abscissa c (p (fst s)))%Q by nra. nra.
Qed.

End Face.

Let has_label f (is_face : face g f) := face_has_label rotations_tested (proj2 is_outerplane) faces_tested f is_face.

Lemma no_segment_in_face f s q : face g f -> inside p f q -> is_segment s = true -> ~ on p s q.
Proof.
  intros is_face is_inside valid on_s. destruct (has_label f is_face) as (own & inner & labelled).
  destruct (has_column (abscissa c q)) as (column & is_in).
  destruct (piece_around f own is_face inner labelled q column) as (t & floor & has_t & _ & rests & ?); auto.
  destruct (on_present _ _ is_in s q valid on_s eq_refl) as [has_s at_q].
  destruct (nothing_between pieces_pass _ _ is_in t s _ has_t has_s rests) as [->|(? & [= <-] & ?)]; lra.
Qed.

(** The segment next over a point tells the label of the only face that can hold it. *)
Lemma one_face f f' q : face g f -> face g f' -> inside p f q -> inside p f' q -> same f f'.
Proof.
  intros is_face is_face' is_inside is_inside'. destruct (has_column (abscissa c q)) as (column & is_in).
  destruct (has_label f is_face) as (own & inner & labelled), (has_label f' is_face') as (own' & inner' & labelled').
  destruct (piece_around f own is_face inner labelled q column) as (t & s & has_t & under & rests & ?); auto.
  destruct (piece_around f' own' is_face' inner' labelled' q column) as (t' & s' & has_t' & under' & rests' & ?); auto.
  assert (t' = t) as ->.
  { destruct (Qlt_le_dec (@height p c (abscissa c q) t) (@height p c (abscissa c q) t')).
    - destruct (nothing_between pieces_pass _ _ is_in t' t _ has_t' has_t rests') as [|(? & [= <-] & ?)]; auto; lra.
    - destruct (nothing_between pieces_pass _ _ is_in t t' _ has_t has_t' rests) as [|(? & [= <-] & ?)]; auto; lra. }
  assert (sides : forall a b, side f a b <-> side f' a b)
    by (intros; rewrite labelled, labelled', <- under, <- under'; reflexivity).
  intros w. split; [intros (next & [? _]%sides)%(side_out is_face)|intros (next & [? _]%sides)%(side_out is_face')];
    assumption.
Qed.

(** [good] does not say this, and the diagonals of a drawing with crossings need it. *)
Theorem no_edge_in_face f a b q : face g f -> inside p f q -> edge g a b -> ~ between (p a) (p b) q.
Proof.
  intros is_face is_inside is_edge (s & valid & on_s & _)%(on_edge a b q is_edge).
  exact (no_segment_in_face f s q is_face is_inside valid on_s).
Qed.

(** All the parts of [good], put together. *)
Theorem tested_is_good : outerplane n g /\ good n g p.
Proof.
  pose proof (segments_disjoint pieces_pass) as disjoint.
  assert (on_vertex : forall v, on p (v, v) (p v)) by (intros; apply between_itself).
  split; [exact is_outerplane|]. split.
  - intros v w has_v%vertex_segment has_w%vertex_segment equal.
    enough ((v, v) = (w, w)) by congruence. apply (disjoint _ _ (p v)); auto. rewrite equal. auto.
  - intros a b w is_edge has_w%vertex_segment (s & valid & on_s & ends)%(on_edge a b _ is_edge).
    rewrite (disjoint s (w, w) (p w)) in ends by auto. destruct is_edge, ends as [[= ? ?]|[= ? ?]]; lia.
  - intros a b a' b' q one other (s & ? & ? & ends)%(on_edge a b q one) (t & ? & ? & ends')%(on_edge a' b' q other).
    rewrite (disjoint t s q) in ends' by assumption. destruct one, other.
    destruct ends as [-> | ->], ends' as [[= ? ?]|[= ? ?]]; lia.
  - intros f is_face. destruct (has_label f is_face) as (own & ? & ?). apply (face_shape f own); assumption.
  - intros f w is_face has_w%vertex_segment is_inside. apply (no_segment_in_face f (w, w) (p w)); auto.
  - exact one_face.
  - exact (rotations_are_kept rotations_tested).
Qed.

Theorem tested_is_strictly_good : strict = true -> strictly_good n g p.
Proof.
  intros is_strict. split; [apply tested_is_good|]. intros f is_face. destruct (has_label f is_face) as (own & ? & ?).
  apply (face_shape f own); assumption.
Qed.

End Sound.

(** The theorems, as CertificateStatement.v has them. *)
Theorem validate_is_sound : establishes validate (fun n g p => outerplane n g /\ good n g p).
Proof.
  intros n m line p c width height [passed size]%conclude_accepts. split; [exact (tested_is_good passed)|exact size].
Qed.

Theorem validate_strictly_is_sound : establishes validate_strictly (fun n g p => outerplane n g /\ strictly_good n g p).
Proof.
  intros n m line p c width height [passed size]%conclude_accepts. split; [|exact size].
  split; [apply (tested_is_good passed)|exact (tested_is_strictly_good passed eq_refl)].
Qed.
