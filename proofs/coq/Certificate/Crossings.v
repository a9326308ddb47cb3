(** A drawing with crossings is good if its host is strictly good, and its own rotations are kept. Each edge that the
    host lacks is inside one of the host's faces, where it can meet only the other diagonal. *)
From Outerdraw Require Export Certificate.Sound Crossings.Frame Geometry.Strict.
From Outerdraw Require Import LowerBoundStatement.
From Outerdraw Require LowerBounds.KeptEmbedding.

Section Host.
Variables (n : Z) (g h : graph) (p : drawing).
Hypothesis ends : forall a b, adjacent g a b -> 0 <= a < n /\ a <> b.
Hypothesis is_outerplane : outerplane n h.
Hypothesis is_strictly_good : strictly_good n h p.
Hypothesis edges_outside : forall f a b q, face h f -> inside p f q -> edge h a b -> ~ between (p a) (p b) q.
Hypothesis is_held : holds h g.

Lemma host_diagonals : diagonals_cross n h p.
Proof.
  intros a b c d first second is_face.
  destruct (diagonals_of_strictly_convex p a b c d first second (proj2 is_strictly_good _ is_face)) as [meet inner].
  split; [assumption|]. intros q is_inside%inner. eauto.
Qed.

Lemma quadrilateral_sides a b c d : a < b < c -> c < d -> face h [a; b; c; d] ->
  edge h a b /\ edge h b c /\ edge h c d /\ edge h a d.
Proof.
  intros first second is_face. pose proof (sides_of_four a b c d first second) as sides.
  repeat split; try lia; [| | |apply adjacent_sym]; apply (side_adjacent is_face), sides; auto 6.
Qed.

(** An edge of the host passes over the corners of a face only if it is the one on top. *)
Lemma host_keeps_clear a b c d x y : a < b < c -> c < d -> face h [a; b; c; d] -> edge h x y ->
  ~ cross a c x y /\ ~ cross b d x y.
Proof.
  intros first second is_face other. pose proof (proj2 is_outerplane) as is_nested.
  destruct (face_is_visible h is_nested [a; b; c; d] a d is_face) as [top sees]; [cbn; auto..|intros w; cbn; lia|].
  pose proof (proj2 (proj1 (sees b) ltac:(cbn; auto)) x y other).
  pose proof (proj2 (proj1 (sees c) ltac:(cbn; auto)) x y other).
  pose proof (no_crossing h is_nested _ _ _ _ top other). clear sees. rewrite !cross_of_edges; lia.
Qed.

Lemma host_is_uncrossed x y s t : edge g x y -> edge h s t -> ~ cross x y s t.
Proof.
  intros [kept|(a & b & c & d & ? & ? & is_face & [[-> ->]|[-> ->]])]%is_held host_edge;
    [|apply (host_keeps_clear a b c d); assumption..].
  apply (outerplane_on_circle n h); [assumption|apply kept|apply host_edge].
Qed.

(** An edge that is crossed is a diagonal of a face, and only the other diagonal crosses it. *)
Lemma crossing_in_face x y s t : edge g x y -> edge g s t -> cross x y s t ->
  exists a b c d, a < b < c /\ c < d /\ face h [a; b; c; d] /\
    forall s t, edge g s t -> cross x y s t ->
      (x = a /\ y = c /\ s = b /\ t = d) \/ (x = b /\ y = d /\ s = a /\ t = c).
Proof.
  intros [kept|(a & b & c & d & low & high & is_face & diagonal)]%is_held other across.
  { destruct (host_is_uncrossed s t x y); auto using cross_sym. }
  exists a, b, c, d. do 3 (split; [assumption|]).
  clear s t other across. intros s t other across. pose proof (proj1 other) as less.
  destruct (quadrilateral_sides a b c d low high is_face) as (ab & bc & cd & ad).
  apply (host_is_uncrossed s t _ _ other) in ab, bc, cd, ad. clear - ab bc cd ad across diagonal low high less.
  rewrite cross_of_edges in ab, bc, cd, ad by lia.
  destruct diagonal as [[-> ->]|[-> ->]]; rewrite cross_of_edges in across by lia; lia.
Qed.

(** So no edge is crossed twice. *)
Theorem hosted_is_1_plane : outer_1_plane n g.
Proof.
  split; [assumption|].
  assert (sorted : forall a b, adjacent g a b -> exists x y, edge g x y /\ (x = a /\ y = b \/ x = b /\ y = a)).
  { intros a b is_edge. pose proof (ends a b is_edge).
    destruct (Z_lt_dec a b); [exists a, b|exists b, a]; (split; [split; [lia|]|]); auto using adjacent_sym. }
  intros a b c d e f (x & y & xy & is_ab)%sorted (s & t & st & is_cd)%sorted (u & v & uv & is_ef)%sorted first second.
  assert (cross x y s t /\ cross x y u v) as [one other].
  { clear - is_ab is_cd is_ef first second. unfold cross in *.
    destruct is_ab as [[-> ->]|[-> ->]], is_cd as [[-> ->]|[-> ->]], is_ef as [[-> ->]|[-> ->]]; tauto. }
  destruct (crossing_in_face x y s t xy st one) as (? & ? & ? & ? & low & _ & _ & only).
  apply only in one, other; auto. clear - one other low is_cd is_ef. lia.
Qed.

Lemma diagonal_inside a b c d x y q : a < b < c -> c < d -> face h [a; b; c; d] -> x = a /\ y = c \/ x = b /\ y = d ->
  between (p x) (p y) q -> inside p [a; b; c; d] q.
Proof. intros low high is_face [[-> ->]|[-> ->]] on_q; apply (host_diagonals a b c d low high is_face); auto. Qed.

(** Two edges that meet are the two diagonals of one face of the host. *)
Lemma meeting_is_crossing x y s t q : edge g x y -> edge g s t -> (x, y) <> (s, t) ->
  between (p x) (p y) q -> between (p s) (p t) q -> cross x y s t.
Proof.
  destruct is_strictly_good as [is_good _].
  intros [one|(a & b & c & d & low & high & is_face & diagonal)]%is_held
         [other|(a' & b' & c' & d' & low' & high' & is_face' & diagonal')]%is_held differ on_one on_other.
  - destruct (edges_disjoint _ _ _ is_good x y s t q); congruence.
  - destruct (edges_outside _ x y q is_face'); eauto using diagonal_inside.
  - destruct (edges_outside _ s t q is_face); eauto using diagonal_inside.
  - assert (equal : same [a; b; c; d] [a'; b'; c'; d'])
      by (apply (faces_disjoint _ _ _ is_good _ _ q); eauto using diagonal_inside).
    assert (has : forall w, In w [a; b; c; d] -> w = a' \/ w = b' \/ w = c' \/ w = d')
      by (intros w member%equal; clear - member; cbn in member; lia).
    assert (a' = a /\ b' = b /\ c' = c /\ d' = d) as (-> & -> & -> & ->).
    { pose proof (has a ltac:(cbn; auto)) as has_a. pose proof (has b ltac:(cbn; auto)) as has_b.
      pose proof (has c ltac:(cbn; auto)) as has_c. pose proof (has d ltac:(cbn; auto)) as has_d.
      clear - has_a has_b has_c has_d low high low' high'. lia. }
    destruct diagonal as [[-> ->]|[-> ->]], diagonal' as [[-> ->]|[-> ->]]; try congruence;
      clear - low high; apply cross_of_edges; lia.
Qed.

(** Edges meet just where they interleave, and the host shows that every vertex is outside. *)
Theorem hosted_is_good :
  (forall v a b c, adjacent g v a -> adjacent g v b -> adjacent g v c -> cyclic v a b -> cyclic v b c ->
     fan_out (p v) (p a) (p b) (p c)) -> good_with_crossings n g p.
Proof.
  intros rotations. pose proof (proj1 is_strictly_good) as is_good.
  split; [| |assumption|exists h; auto using host_diagonals].
  - intros x y w [kept|(a & b & c & d & low & high & is_face & diagonal)]%is_held has_w; [apply is_good; assumption|].
    intros on_w. apply (no_vertex_in_face _ _ _ is_good _ w is_face has_w). eauto using diagonal_inside.
  - intros x y s t one other differ. split; [intros (q & ? & ?); eauto using meeting_is_crossing|]. intros across.
    destruct (crossing_in_face x y s t one other across) as (a & b & c & d & low & high & is_face & only).
    destruct (host_diagonals a b c d low high is_face) as [(q & ? & ?) _]. exists q.
    destruct (only s t other across) as [(-> & -> & -> & ->)|(-> & -> & -> & ->)]; auto.
Qed.

End Host.

Lemma tested_quadrilateral n h has : outerplane n h -> (forall a b, has a b = true <-> adjacent h a b) ->
  forall a b c d,
    (a <? b) && (b <? c) && (c <? d) && has a b && has b c && has c d && has d a && negb (has a c || has b d) = true ->
    a < b < c /\ c < d /\ face h [a; b; c; d].
Proof.
  intros is_outerplane exact a b c d.
  rewrite !andb_true_iff, negb_true_iff, orb_false_iff, <- !not_true_iff_false, !exact, !Z.ltb_lt. intros tested.
  do 2 (split; [tauto|]). apply quadrilateral_is_face; try tauto. intros x y is_edge. apply is_outerplane, is_edge.
Qed.

(** The tests establish each hypothesis of the section above. *)
Theorem validate_with_crossings_is_sound :
  establishes validate_with_crossings (fun n g p => outer_1_plane n g /\ good_with_crossings n g p).
Proof.
  intros n m line p it width height [[rotations [hosting passed]%both_pass]%both_pass size]%conclude_accepts.
  split; [clear size|exact size]. set (h := listed (host_lines it) (host_line it)).
  pose proof (each_dart_passes _ _ _ _ rotations) as rotations_tested.
  destruct (all_tested passed) as (host_rotations & is_outerplane & _).
  pose proof (joined_exact host_rotations) as has. fold h in has, is_outerplane.
  assert (is_held : holds h (listed m line)).
  { intros x y [less tested%(each_dart_passes _ _ _ _ hosting)]. unfold hosting_test in tested.
    apply orb_prop in tested as [[|kept%has]%orb_prop|tested]; [lia|left; split; assumption|right].
    destruct (other_diagonal it x y) as [s t].
    apply orb_prop in tested as [tested|tested]; [exists x, s, y, t|exists s, x, t, y];
      apply (tested_quadrilateral n h _ is_outerplane has) in tested; tauto. }
  pose proof (ends_differ rotations_tested) as ends.
  split; [exact (hosted_is_1_plane n _ h ends is_outerplane is_held)|].
  apply (hosted_is_good n _ h p); auto.
  - exact (tested_is_strictly_good passed eq_refl).
  - exact (no_edge_in_face passed).
  - exact (rotations_are_kept rotations_tested).
Qed.

Theorem validate_hosted_is_sound :
  establishes validate_hosted (fun n g p => outerplane n g /\ planar n g p /\ good_with_crossings n g p).
Proof.
  intros n m line p it width height. unfold validate_hosted. destruct (each_dart _ _ _ _) eqn:hosting; [discriminate|].
  intros accepted. destruct (validate_with_crossings_is_sound _ _ _ _ _ _ _ accepted) as [[_ ?] size].
  split; [|exact size]. apply conclude_accepts in accepted as [[_ [_ passed]%both_pass]%both_pass _].
  destruct (all_tested passed) as (host_rotations & is_outerplane & _).
  set (h := listed (host_lines it) (host_line it)) in *.
  assert (part : forall a b, adjacent (listed m line) a b -> adjacent h a b)
    by (intros a b ?%(each_dart_passes _ _ _ _ hosting); apply (joined_exact host_rotations); assumption).
  destruct (KeptEmbedding.good_is_planar n h p is_outerplane (proj1 (tested_is_strictly_good passed eq_refl))).
  destruct is_outerplane as [ends nests]. split; [|split; [split|]; eauto].
  split; [auto|]. intros a b c d [] []. apply nests; split; auto.
Qed.
