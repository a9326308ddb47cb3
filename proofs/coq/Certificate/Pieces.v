(** The tests of the pieces show that the segments in each column form one stack. So no two of them share a point. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Certificate.Loops Certificate.Stack Certificate.Columns.

Section Pieces.
Context {n m : Z} {line : Z -> Z * Z} {p : drawing} {c : certificate}.
Let g := listed m line.
Notation is_segment := (is_segment n m line p c).

Record pieces_tested : Prop := {
  vertices_covered : forall v, 0 <= v < n -> cover_test p c v v = true;
  edges_covered : forall a b, adjacent g a b -> cover_test p c a b = true;
  each_piece : forall j, 0 <= j < pieces c -> piece_test n m line p c j = true }.
Hypothesis tested : pieces_tested.

Lemma segment_cases a b : is_segment (a, b) = true ->
  (a = b /\ 0 <= a < n) \/ (adjacent g a b /\ across p c a < across p c b).
Proof.
  cbn. destruct (Z.eqb_spec a b); [lia|]. intros [?%joined_adjacent ?%Z.ltb_lt]%andb_prop. auto.
Qed.

Lemma segment_rightward s : is_segment s = true -> rightward p c s.
Proof. destruct s as [a b]. unfold rightward. intros [[]|[]]%segment_cases; auto. Qed.

Lemma starts_piece_spec j t column : starts_piece c j t column = true ->
  0 <= j < pieces c /\ overhead (piece_at c j) = t /\ from (piece_at c j) = column.
Proof. unfold starts_piece. rewrite (surjective_pairing t) at 3. rewrite <- is_pair_spec. lia. Qed.

Lemma pieces_sorted i j : 0 <= i < j -> j < pieces c -> comes_before n (piece_at c i) (piece_at c j) = true.
Proof.
  intros less in_range.
  apply (induction_from (fun k => comes_before n (piece_at c i) (piece_at c k) = true) (i + 1) j); [| |lia].
  - pose proof (each_piece tested (i + 1)) as passed. unfold piece_test in passed. rewrite Z.add_simpl_r in passed. lia.
  - intros k ? known. pose proof (each_piece tested k ltac:(lia)) as own.
    pose proof (each_piece tested (k + 1) ltac:(lia)) as next.
    unfold piece_test in own, next. rewrite Z.add_simpl_r in next.
    assert (from (piece_at c k) <= until (piece_at c k)) by lia.
    assert (step : comes_before n (piece_at c k) (piece_at c (k + 1)) = true) by lia.
    clear own next. unfold comes_before in *. lia.
Qed.

Section Column.
Variables (x : Q) (column : Z).
Hypothesis is_in : in_column x column.

Definition present (s : segment) : Prop := is_segment s = true /\ meets p c s column.
Definition height (s : segment) : Q := ordinate (point_at p c x s).
Definition rests_on (t : segment) (s : option segment) : Prop :=
  exists j, 0 <= j < pieces c /\ overhead (piece_at c j) = t /\ beneath (piece_at c j) = s /\
            from (piece_at c j) <= column <= until (piece_at c j).

(** The pieces under a segment leave no gap. *)
Lemma supported t : present t -> exists s, rests_on t s.
Proof.
  intros [valid [after_first before_last]].
  assert (exists j start, starts_piece c j t start = true /\ start <= column) as (j & start & starts & reached).
  { exists (first_piece c t), (first_column p c t). split; [|assumption]. destruct t as [a b].
    apply segment_cases in valid as [[<- passed%(vertices_covered tested)]|[passed%(edges_covered tested) ?]];
      unfold cover_test in passed; lia. }
  remember (Z.to_nat (column - start)) as rest eqn:measure. revert j start starts reached measure.
  induction rest as [rest smaller] using lt_wf_ind. intros j start (in_range & own & <-)%starts_piece_spec reached ->.
  destruct (Z_le_dec column (until (piece_at c j))); [exists (beneath (piece_at c j)), j; auto|].
  pose proof (each_piece tested j in_range) as passed. unfold piece_test in passed. rewrite own in passed.
  apply (smaller (Z.to_nat (column - (until (piece_at c j) + 1)))) with (following (piece_at c j))
    (until (piece_at c j) + 1);
    lia.
Qed.

Lemma support_tested t s : rests_on t s ->
  match s with
  | None => label_under c t < 0
  | Some s => present s /\ is_under p s t = true /\
              (0 <= label_under c t -> bounds_face m line c s (label_under c t) = true)
  end.
Proof.
  intros (j & [_ passed]%(each_piece tested)%andb_prop & <- & <- & covers). unfold floor_test in passed.
  unfold present, meets. destruct (beneath (piece_at c j)); lia.
Qed.

Lemma present_on s : present s -> on p s (point_at p c x s) /\ (abscissa c (point_at p c x s) == x)%Q.
Proof. intros [_ meeting]. exact (meets_on p c s x column is_in meeting). Qed.

Lemma support_is_lower t s : present t -> rests_on t (Some s) -> present s /\ (height s < height t)%Q.
Proof.
  intros has_t (has_s & under & _)%support_tested. split; [assumption|].
  destruct (present_on s has_s), (present_on t has_t), has_s, has_t.
  apply (under_is_lower p c s t); auto using segment_rightward. lra.
Qed.

Lemma one_on_each t u s : rests_on t s -> rests_on u s -> t = u.
Proof.
  intros (i & ? & <- & <- & ?) (j & ? & <- & same_floor & ?). replace j with i; [reflexivity|].
  pose proof (pieces_sorted i j) as forth. pose proof (pieces_sorted j i) as back.
  unfold comes_before, lower_key in forth, back. rewrite same_floor in forth, back. lia.
Qed.

Lemma finitely_many s : present s -> In s (map (fun v => (v, v)) (range 0 n) ++ darts g).
Proof.
  destruct s as [a b]. rewrite in_app_iff. intros [[[<- ?%in_range]|[?%in_darts _]]%segment_cases _]; [left|auto].
  apply in_map_iff. eauto.
Qed.

(** No segment is between another and the one that the certificate puts under it. *)
Theorem nothing_between t u s : present t -> present u -> rests_on t s -> (height u <= height t)%Q ->
  u = t \/ exists floor, s = Some floor /\ (height u <= height floor)%Q.
Proof. apply (stacked _ _ _ _ finitely_many supported support_is_lower). eauto using one_on_each. Qed.

Lemma on_present s q : is_segment s = true -> on p s q -> x = abscissa c q -> present s /\ (height s == ordinate q)%Q.
Proof.
  intros valid on_q at_x. pose proof (segment_rightward s valid) as direction.
  assert (has_s : present s) by (split; [|apply (on_meets p c s q)]; rewrite <- ?at_x; assumption).
  split; [assumption|]. destruct (present_on s has_s). apply (one_ordinate p c s); auto. rewrite <- at_x. assumption.
Qed.

End Column.

(** Two segments with a common point would be at one height in the stack of its column. *)
Theorem segments_disjoint s t q : is_segment s = true -> is_segment t = true -> on p s q -> on p t q -> s = t.
Proof.
  intros valid_s valid_t on_s on_t. destruct (has_column (abscissa c q)) as (column & is_in).
  destruct (on_present _ _ is_in s q) as [has_s at_s], (on_present _ _ is_in t q) as [has_t at_t]; auto.
  apply (heights_differ _ _ _ _ (finitely_many column) (supported column) (support_is_lower _ _ is_in));
    eauto using one_on_each. lra.
Qed.

End Pieces.
