(** Corollary 13's chords, with the circle numbered from an end face on. They keep the rungs nested, cross no edge of
    the
    graph, and leave no face of more than four vertices. *)
From Outerdraw Require Export Crossings.Frame Theorem12.Outerpath.

Definition kite (g : graph) (a b c d : Z) : Prop := a < b < c /\ c < d /\ adjacent g a c /\ adjacent g b d.

Lemma is_kite_spec g a d : is_kite g (a, d) = true <-> exists b c, kite g a b c d.
Proof.
  unfold is_kite, kite. rewrite existsb_exists. cbn [fst snd]. split.
  - intros ([x c] & ?%in_darts & [first ([b y] & [?%in_darts last]%filter_In & order)%existsb_exists]%andb_true_iff).
    cbn [fst snd] in *.
    exists b, c. replace a with x by lia. replace d with y by lia. repeat split; auto; lia.
  - intros (b & c & ? & ? & ?%in_darts & ?%in_darts). exists (a, c). split; [assumption|]. apply andb_true_iff.
    cbn [fst snd]. split; [lia|].
    apply existsb_exists. exists (b, d). rewrite filter_In. cbn [fst snd]. repeat split; auto; lia.
Qed.

Section Staircase.
Variables (n : Z) (g rungs : graph).
Hypothesis nests : nest rungs.
Hypothesis are_long : forall a b, In (a, b) rungs -> a + 1 < b.
Hypothesis has_top : In (0, n - 1) rungs.
Hypothesis are_uncrossed : forall a b c d, In (a, b) rungs -> adjacent g c d -> ~ cross a b c d.
Hypothesis rung_or_diagonal : forall x y, adjacent g x y -> x + 1 < y ->
  In (x, y) rungs \/ exists a b c d, kite g a b c d /\ ((x = a /\ y = c) \/ (x = b /\ y = d)).
Hypothesis kite_sides : forall a b c d, kite g a b c d ->
  In (a, d) rungs /\ (a + 1 < b -> In (a, b) rungs) /\ (b + 1 < c -> In (b, c) rungs) /\ (c + 1 < d -> In (c, d) rungs).

(** The face under a rung is left through the next rung, or through an edge of the circle if it is the last. *)
Lemma exit_spec a b a' b' : In (a, b) rungs -> exit_of rungs (a, b) = (a', b') ->
  (a <= a' < b' /\ b' <= b /\ b' - a' < b - a) /\ (In (a', b') rungs \/ (a' = a /\ b' = a + 1)) /\
  forall x y, In (x, y) rungs -> (x <= a /\ b <= y) \/ (a' <= x /\ y <= b').
Proof.
  intros entry equation.
  assert (longest : ((In (a', b') rungs /\ b' - a' < b - a) \/ (a' = a /\ b' = a + 1)) /\
                    forall x y, In (x, y) rungs -> y - x < b - a -> y - x <= b' - a').
  { clear - equation. revert a' b' equation. unfold exit_of.
    induction rungs as [|[s t] rest shorter]; cbn [fold_right fst snd]; intros a' b'.
    - intros [= <- <-]. split; [auto|intros ? ? []].
    - destruct (fold_right _ _ rest) as [s' t']. destruct (shorter s' t' eq_refl) as [found most]. clear shorter.
      cbn [fst snd In].
      destruct (_ && _) eqn:test; intros [= <- <-];
        (split; [|intros x y [[= <- <-]|other]; [|specialize (most _ _ other)]; lia]);
        [left; split; [auto|lia]|tauto]. }
  destruct longest as [[[exit ?]|[-> ->]] most]; pose proof (are_long _ _ entry).
  - pose proof (nests _ _ _ _ entry exit). pose proof (are_long _ _ exit). split; [lia|]. split; [auto|].
    intros x y other.
    pose proof (nests _ _ _ _ entry other). pose proof (nests _ _ _ _ exit other). specialize (most _ _ other). lia.
  - split; [lia|]. split; [auto|]. intros x y other. pose proof (nests _ _ _ _ entry other).
    pose proof (are_long _ _ other). specialize (most _ _ other). lia.
Qed.

Lemma in_chords x y : In (x, y) (chords g rungs) <-> exists a b a' b', In (a, b) rungs /\ is_kite g (a, b) = false /\
  exit_of rungs (a, b) = (a', b') /\ ((y = b /\ a < x <= a') \/ (x = a' /\ b' < y < b)).
Proof.
  clear. unfold chords, chords_under. rewrite in_flat_map. split.
  - intros ([a b] & entry & member). destruct (is_kite g (a, b)) eqn:?; [destruct member|].
    destruct (exit_of rungs (a, b)) as [a' b'] eqn:?.
    exists a, b, a', b'. do 3 (split; [assumption|]).
    apply in_app_iff in member as [(w & [= <- <-] & ?%in_range)%in_map_iff|(w & [= <- <-] & ?%in_range)%in_map_iff];
      lia.
  - intros (a & b & a' & b' & entry & plain & exit & cases). exists (a, b). split; [assumption|].
    rewrite plain, exit, in_app_iff, !in_map_iff.
    destruct cases as [[-> ?]|[-> ?]]; [left; exists x|right; exists y]; rewrite in_range; (split; [reflexivity|lia]).
Qed.

Lemma chord_is_long x y : In (x, y) (chords g rungs) -> x + 1 < y /\ exists a b, In (a, b) rungs /\ a <= x /\ y <= b.
Proof.
  intros (a & b & a' & b' & entry & _ & equation & ?)%in_chords.
  destruct (exit_spec _ _ _ _ entry equation) as (? & exit & _).
  split; [destruct exit as [?%are_long|]; lia|]. exists a, b. split; [assumption|lia].
Qed.

Lemma chords_nest : nest (chords g rungs ++ rungs).
Proof.
  assert (mixed : forall x y s t, In (x, y) (chords g rungs) -> In (s, t) rungs ->
      (x <= s /\ t <= y) \/ (s <= x /\ y <= t)).
  { intros x y s t (a & b & a' & b' & entry & _ & exit & ?)%in_chords other.
    destruct (exit_spec _ _ _ _ entry exit) as (? & _ & passes). apply passes in other. lia. }
  intros x y s t [one|one]%in_app_iff [other|other]%in_app_iff; [|auto|apply or_comm; auto|apply nests; assumption].
  apply in_chords in one as (a & b & a' & b' & entry & _ & exit & ?), other
    as (c & d & c' & d' & entry' & _ & exit' & ?).
  destruct (exit_spec _ _ _ _ entry exit) as (? & _ & passes), (exit_spec _ _ _ _ entry' exit') as (? & _ & passes').
  destruct (passes _ _ entry'); [|lia]. destruct (passes' _ _ entry); [|lia].
  replace c with a in * by lia. replace d with b in * by lia. rewrite exit in exit'. injection exit' as <- <-. lia.
Qed.

(** A rung in a kite is its top, or under one of its other sides. *)
Lemma rung_in_kite a b c d x y : kite g a b c d -> In (x, y) rungs -> a <= x -> y <= d ->
  (x = a /\ y = d) \/ y <= b \/ (b <= x /\ y <= c) \/ c <= x.
Proof.
  intros (? & ? & one & other) rung ? ?. pose proof (are_long _ _ rung).
  apply (are_uncrossed _ _ _ _ rung) in one, other. rewrite cross_of_edges in one, other by lia. lia.
Qed.

Lemma chords_cross_nothing x y s t : In (x, y) (chords g rungs) -> adjacent g s t -> s < t -> ~ cross x y s t.
Proof.
  intros chord joined ? across. pose proof (proj1 (chord_is_long _ _ chord)). apply cross_of_edges in across; try lia.
  destruct (rung_or_diagonal s t joined) as [rung|(A & B & C & D & is_one & ends)]; [lia| |].
  { pose proof (chords_nest x y s t (in_or_app _ _ _ (or_introl chord)) (in_or_app _ _ _ (or_intror rung))). lia. }
  apply in_chords in chord as (a & b & a' & b' & entry & plain & exit & ?).
  destruct (exit_spec _ _ _ _ entry exit) as (? & _ & passes).
  pose proof is_one as (? & ? & _). destruct (passes _ _ (proj1 (kite_sides _ _ _ _ is_one))) as [[]|]; [|lia].
  destruct (rung_in_kite _ _ _ _ _ _ is_one entry) as [[-> ->]|]; auto; [|lia].
  rewrite (proj2 (is_kite_spec g A D)) in plain by eauto. discriminate.
Qed.

(** With the chords, no face has more than four vertices. *)
Lemma chords_are_narrow : narrow (chords g rungs ++ rungs) 0 (n - 1) 4.
Proof.
  intros s s' t' t ? ? ? passes_all. destruct (Z_le_dec (t - s) 3); [lia|].
  enough (descent : forall a b, In (a, b) rungs -> a <= s -> t <= b -> s' - s + (t - t') + 2 <= 4)
    by (apply (descent _ _ has_top); lia).
  intros a b. pattern a, b. apply length_induction. clear a b. intros a b shorter entry ? ?.
  destruct (exit_of rungs (a, b)) as [a' b'] eqn:equation.
  destruct (exit_spec _ _ _ _ entry equation) as (? & exit & passes).
  assert (over : In (a', b') rungs -> s' - s + (t - t') + 2 <= 4 \/ (s' <= a' /\ b' <= t')).
  { intros rung. destruct (passes_all a' b'); auto using in_or_app. left. apply (shorter a' b'); auto; lia. }
  clear shorter. destruct (is_kite g (a, b)) eqn:plain.
  - apply is_kite_spec in plain as (l & r & is_one).
    destruct (kite_sides _ _ _ _ is_one) as (_ & left & middle & right).
    pose proof (fun long => passes _ _ (left long)). pose proof (fun long => passes _ _ (middle long)).
    pose proof (fun long => passes _ _ (right long)).
    pose proof is_one as (? & ? & _). clear left middle right. destruct exit as [rung|]; [|clear over; lia].
    pose proof (rung_in_kite _ _ _ _ _ _ is_one rung). destruct (over rung); clear over; lia.
  - assert (steps : forall x y, (y = b /\ a < x <= a') \/ (x = a' /\ b' < y < b) ->
        (x <= s /\ t <= y) \/ (s' <= x /\ y <= t')).
    { intros x y ?. apply passes_all, in_or_app. left. apply in_chords. exists a, b, a', b'. auto. }
    pose proof (steps (s + 1) b). pose proof (steps a' (t - 1)).
    destruct exit as [[|]%over|]; [assumption|clear over; lia|]. pose proof (steps a (a + 2)). clear over. lia.
Qed.

End Staircase.
