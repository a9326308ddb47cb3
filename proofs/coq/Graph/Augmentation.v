(** Observation 16: the edges between neighbours on the circle can be added. No face is lost by that. *)
From Outerdraw Require Export Graph.Faces.

Definition pair_eq_dec (e e' : Z * Z) : {e = e'} + {e <> e'}.
Proof. decide equality; apply Z.eq_dec. Defined.

(** Each edge once, with its smaller end first. *)
Definition augmented (n : Z) (g : graph) : graph :=
  nodup pair_eq_dec ((0, n - 1) :: map (fun w => (w, w + 1)) (range 0 (n - 1)) ++ edges g).

Definition tidy (g : graph) : Prop := NoDup g /\ forall a b, In (a, b) g <-> edge g a b.

Section Augmentation.
Variables (n : Z) (g : graph).
Hypothesis large : 2 <= n.
Hypothesis is_outerplane : outerplane n g.

Lemma in_augmented a b : In (a, b) (augmented n g) <-> (a = 0 /\ b = n - 1) \/ (0 <= a < n - 1 /\ b = a + 1) \/
  edge g a b.
Proof.
  unfold augmented. rewrite nodup_In. cbn [In]. rewrite in_app_iff, in_edges, in_map_iff. split.
  - intros [[= <- <-]|[(w & [= <- <-] & ?%in_range)|]]; auto.
  - intros [[-> ->]|[[? ->]|]]; auto. right. left. exists a. rewrite in_range. auto.
Qed.

Lemma augmented_range a b : In (a, b) (augmented n g) -> 0 <= a < b /\ b < n.
Proof.
  intros [|[|[? joined]]]%in_augmented; try lia. destruct is_outerplane as [ends _].
  pose proof (ends _ _ joined). pose proof (ends _ _ (adjacent_sym _ _ _ joined)). lia.
Qed.

Lemma augmented_edge a b : edge (augmented n g) a b <-> In (a, b) (augmented n g).
Proof.
  split; [intros [? [|?%augmented_range]]; [assumption|lia]|]. intros member.
  split; [apply augmented_range in member; lia|left; assumption].
Qed.

Lemma augmented_tidy : tidy (augmented n g).
Proof. split; [apply NoDup_nodup|]. intros. symmetry. apply augmented_edge. Qed.

Lemma augmented_dissection : dissection n (augmented n g).
Proof.
  split; [split|intros; rewrite augmented_edge, in_augmented; lia..].
  - intros a b [?%augmented_range|?%augmented_range]; lia.
  - intros a b c d one%augmented_edge other%augmented_edge.
    pose proof (augmented_range _ _ one). pose proof (augmented_range _ _ other).
    apply in_augmented in one as [|[|]], other as [|[|]]; try lia. apply (proj2 is_outerplane); assumption.
Qed.

Lemma edge_kept a b : edge g a b -> edge (augmented n g) a b.
Proof. rewrite augmented_edge, in_augmented. auto. Qed.

Lemma adjacent_kept a b : adjacent g a b -> adjacent (augmented n g) a b.
Proof.
  intros joined. pose proof (proj1 is_outerplane _ _ joined). destruct (Z_lt_le_dec a b).
  - apply edge_kept. split; assumption.
  - apply adjacent_sym, edge_kept. split; [lia|apply adjacent_sym, joined].
Qed.

Lemma face_range f : face g f -> within 0 (n - 1) f.
Proof.
  intros is_face w has_w. destruct (third_vertex g f w w is_face) as (other & ? & ? & _).
  destruct (side_from f w other) as (next & is_side); auto.
  assert (joined : adjacent g w next) by (apply is_face; auto; apply is_side).
  apply is_outerplane in joined. lia.
Qed.

(** An added edge joins neighbours on the circle, so it is no chord of any face. *)
Lemma face_kept f : face g f -> face (augmented n g) f.
Proof.
  intros is_face. pose proof (face_range f is_face) as bounded. destruct is_face as [three chordless].
  split; [assumption|].
  assert (added : forall a b, In a f -> In b f -> In (a, b) (augmented n g) -> side f a b \/ side f b a).
  { intros a b ? ? [[-> ->]|[[? ->]|[_ ?]]]%in_augmented.
    - right. apply side_round; auto. lia.
    - left. apply side_up; auto; intros; lia.
    - apply chordless; auto. }
  intros a b has_a has_b. split.
  - intros [forth|back]; [auto|apply or_comm; auto].
  - intros is_side. apply adjacent_kept, chordless; auto.
Qed.

End Augmentation.
