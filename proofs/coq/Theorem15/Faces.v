(** The five faces: each Σ that they prescribe is legal, the side edges get flatter, and the face closes. *)
From Outerdraw Require Export Theorem15.Draw.

Local Ltac Zify.zify_post_hook ::= Z.div_mod_to_equations.

Definition legal (task : option sigma) (a : Z) : Prop :=
  match task with None => True | Some (One z) => z < a | Some (Two z1 z2) => z1 < z2 < a end.

(** Twice the width for each row. *)
Definition breadth (segments : sigma) : Z := match segments with One z => 2 * z | Two z1 z2 => z1 + z2 end.

Ltac by_cases := repeat match goal with |- context [?a =? ?b] => destruct (Z.eqb_spec a b); try lia end.

Lemma top_count_spec task k : 4 <= k -> 1 <= top_count task k < k - 1 /\ (task = None -> 2 <= top_count task k).
Proof. destruct task as [[|]|]; cbn [top_count]; (split; [|try discriminate]); lia. Qed.

Lemma sides_are_legal task k s a beyond r : 4 <= k -> legal task a -> let tops := top_count task k in
  (forall i j, 0 <= i <= j -> j < tops -> a <= s i /\ s i + (j - i) <= s j < beyond) -> 0 <= r < k - 1 - tops ->
  legal (Some (side_sigma task k s r)) beyond /\
  breadth (side_sigma task k s r) < (if task then 2 * beyond else 2 * s (tops - 1)) /\
  (r + 1 < k - 1 - tops -> breadth (side_sigma task k s r) < breadth (side_sigma task k s (r + 1))).
Proof.
  intros ? is_legal tops grows ?. pose proof (grows 0 0). subst tops.
  destruct task as [[z|z1 z2]|]; cbn [top_count side_sigma legal] in *; by_cases; cbn [breadth]; repeat split; intros;
    repeat match goal with |- context [s ?i] => match goal with |- context [s ?j] =>
      let fact := type of (grows i j) in lazymatch goal with _ : fact |- _ => fail | _ =>
        pose proof (grows i j) end end end; clear grows; lia.
Qed.

Lemma copies (X : Z -> Z) j0 i0 j1 i1 : j0 <= j1 -> i1 - i0 = j1 - j0 ->
  (forall j i, j0 <= j < j1 -> i - i0 = j - j0 -> X j - X (j + 1) = X (i + 1) - X i) -> X j0 - X j1 = X i1 - X i0.
Proof.
  intros ? ? steps. replace i1 with (i0 + (j1 - j0)) by lia.
  apply (induction_from (fun j => X j0 - X j = X (i0 + (j - j0)) - X i0) j0 j1);
    [rewrite Z.sub_diag, Z.sub_diag, Z.add_0_r; lia| |lia].
  intros j ? ?. specialize (steps j (i0 + (j - j0))). replace (i0 + (j + 1 - j0)) with (i0 + (j - j0) + 1) by lia. lia.
Qed.

(** X is a coordinate along the face, and a segment of width z adds [part z] to it. *)
Definition total (part : Z -> Z) (segments : sigma) : Z := match segments with One z => part z | Two z1 z2 =>
  part z1 + part z2 end.

(** The widths of a face's top edges and side edges add up to that of its root. *)
Lemma face_closes (X part : Z -> Z) task k s : 4 <= k -> let tops := top_count task k in
  (forall j, 0 <= j < tops -> X (j + 1) - X j = part (s j)) ->
  (forall j, tops <= j < k - 1 -> X j - X (j + 1) = total part (side_sigma task k s (j - tops))) ->
  X (k - 1) - X 0 = match task with None => part (s (tops - 1)) | Some own => - total part own end.
Proof.
  intros ? tops up down. assert (count : tops = top_count task k) by reflexivity. clearbody tops.
  pose proof (up 0) as first. pose proof (up (0 + 1)) as second. pose proof (up (tops - 1)) as last.
  rewrite Z.sub_add in last.
  pose proof (down tops) as next. pose proof (down (tops + 1)) as after. rewrite Z.sub_diag in next.
  rewrite Z.add_simpl_l in after.
  assert (rest : forall j0 i0 i1, tops <= j0 <= k - 1 -> 0 <= i0 -> i1 <= tops -> i1 - i0 = k - 1 - j0 ->
            (forall r i, j0 - tops <= r -> i - i0 = r + tops - j0 -> side_sigma task k s r = One (s i)) ->
              X j0 - X (k - 1) = X i1 - X i0).
  { intros j0 i0 i1 ? ? ? ? copied. apply copies; try lia. intros j i ? ?. rewrite up, down, (copied _ i) by lia.
    reflexivity. }
  clear up down. unfold side_sigma in *.
  destruct task as [[z|z1 z2]|], (Z.eqb_spec (k mod 2) 0); cbn [top_count total Z.eqb Pos.eqb] in *;
    [specialize (rest (tops + 1) 0 tops)|specialize (rest (tops + 1) (0 + 1) tops)|specialize (rest (tops + 1) 0 tops)
    |specialize (rest (tops + 1 + 1) 0 tops)|specialize (rest tops 0 (tops - 1))
      |specialize (rest (tops + 1) (0 + 1 + 1) (tops - 1))];
    specialize (rest ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia) ltac:(intros; by_cases; do 2 f_equal; lia));
      change (s (0 + 1)) with (s 1) in second; lia.
Qed.
