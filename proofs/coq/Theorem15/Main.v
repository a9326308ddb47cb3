(** Theorem 15, as Statement.v has it. *)
From Outerdraw Require Export Geometry.Strict Theorem15.Induction Theorem15.Triangles.

Lemma walk_bound (joined : Z -> Z -> Prop) (f : Z -> Z) most : (forall a b, joined a b -> Z.abs (f a - f b) <= most) ->
  forall length a b, walk joined length a b -> 0 <= length /\ Z.abs (f a - f b) <= most * length.
Proof. intros steps. induction 1 as [|length a b c ?%steps]; lia. Qed.

(** The edges that Lemma 17 removed come back as chords of strictly convex faces. *)
Lemma tiled_is_drawn n g g' p : dissection n g' -> (forall a b, edge g' a b -> edge g a b) -> tiled g' p 0 (n - 1) ->
  drawn g 0 (n - 1) p.
Proof.
  intros dissects fewer is_tiled c d ? ? uncut_c uncut_d.
  destruct (uncut_is_visible n g' c) as (x & y & top & _ & ?); auto;
    [intros a b v w ?%fewer; apply uncut_c; assumption|].
  destruct (uncut_is_visible n g' d) as (x' & y' & top' & _ & ?); auto;
    [intros a b v w ?%fewer; apply uncut_d; assumption|].
  pose proof (edge_range n g' dissects _ _ top). pose proof (edge_range n g' dissects _ _ top').
  apply (parted_less _ (visible g' x y) (visible g' x' y')); auto. apply is_tiled; auto; lia.
Qed.

(** T1 and T2 as the paper has them, for the vertices: x and y count from u. *)
Lemma in_top_region g p lo hi a b w : T1 p lo hi a b -> T2 g p lo hi a b -> lo <= w < hi ->
  let x := px (p w) - px (p hi) in let y := py (p w) - py (p hi) in
  1 <= y /\ a * y <= x /\ x - (px (p lo) - px (p hi)) <= b * (y - 1).
Proof.
  intros [rises ?] [region _] ?. cbv zeta. destruct (Z.eq_dec w lo) as [->|]; [rewrite rises; lia|].
  pose proof (fun t => region t w ltac:(lia)) as rays. cbv zeta in rays. unfold form in rays.
  replace (py (p lo)) with (py (p hi) + 1) in rays by lia.
  split; [|split; [destruct (rays (2 * a)) as [? _]|destruct (rays (2 * b)) as (_ & _ & ?)]; lia].
  assert (far : exists t, 2 * b <= t /\ 0 <= t /\ 2 * (px (p lo) - px (p w)) <= t)
    by (exists (2 * Z.abs b + 2 * Z.abs (px (p lo) - px (p w))); lia).
  destruct far as (t & flat & positive & beyond). destruct (rays t) as (_ & _ & left). specialize (left flat).
  clear - left positive beyond. nia.
Qed.

Lemma diameter_step n g (joined : Z -> Z -> Prop) d :
  2 <= n -> outerplane n g -> (forall a b, joined a b -> adjacent g a b \/ next_to n a b) ->
  diameter_at_most n joined d ->
    forall (f : Z -> Z) most, 0 <= most -> (forall a b, edge (augmented n g) a b -> Z.abs (f a - f b) <= most) ->
  1 <= d /\ forall a b, 0 <= a < n -> 0 <= b < n -> f a - f b <= most * d.
Proof.
  intros large is_outerplane steps diameter f most ? short.
  assert (bound : forall a b, joined a b -> Z.abs (f a - f b) <= most).
  { intros a b cases%steps. assert (whole : In (a, b) (augmented n g) \/ In (b, a) (augmented n g)).
    { destruct cases as [|(? & ? & ?)]; [apply adjacent_kept; assumption|rewrite !in_augmented; lia]. }
    rewrite <- !augmented_edge in whole by assumption. destruct whole as [?%short|?%short]; lia. }
  split.
  - destruct (diameter 0 1) as (length & ? & way); try lia. inversion way as [|? ? ? ? _ ?%(walk_bound _ f most bound)].
    lia.
  - intros a b ? ?. destruct (diameter a b) as (length & ? & ?%(walk_bound _ f most bound)); auto. nia.
Qed.

(** The drawing has the invariant, and no edge rises by more than 8, which bounds the height. *)
Lemma drawn_by_diameter n g : 2 <= n -> outerplane n g -> let p := draw_by_diameter n g in
  drawn (augmented n g) 0 (n - 1) p /\ (forall a b, edge (augmented n g) a b -> Z.abs (py (p a) - py (p b)) <= 8) /\
  forall w, 0 <= w < n -> 0 <= 2 * (px (p w) - px (p (n - 1))) <= (3 * n - 4) * (py (p w) - py (p (n - 1))).
Proof.
  intros large is_outerplane p.
  assert (equation : p = place (sketch_by_diameter n g)) by reflexivity. clearbody p.
  unfold sketch_by_diameter in equation.
  destruct (Z.ltb_spec n 2); [lia|]. destruct (Z.eqb_spec n 3) as [->|no_triangle].
  { subst p. cbn [place]. split; [|split].
    - intros c d in_c in_d _ _. apply (parted_in_position _ _ _ (fun w => 0 <= w <= 3 - 1)); [|intros w [|]; auto].
      apply (position_of_three _ _ 0 1 2); try lia. intros x y z. intros.
      assert (x = 0 /\ y = 1 /\ z = 2) as (-> & -> & ->) by lia. reflexivity.
    - intros a b _. unfold lone_triangle. destruct (a =? 0), (a =? 1), (b =? 0), (b =? 1); cbn; lia.
    - intros w _. unfold lone_triangle. destruct (w =? 0), (w =? 1); cbn; lia. }
  destruct (lemma17 n _ (augmented_dissection n g large is_outerplane) (augmented_tidy n g large is_outerplane)
      no_triangle)
    as (dissects & is_tidy & fewer & no_triangles & detours).
  set (g' := remove_triangles _ _) in *.
  destruct (draws_wedge n g' p dissects is_tidy no_triangles (Z.to_nat n) None 1 0 (n - 1))
    as [is_tiled rises [root region]];
    [apply dissects|lia|exact I|exists 0, 0; rewrite equation; lia|].
  split; [apply (tiled_is_drawn n _ g'); assumption|]. split.
  - intros a b (length & ? & way)%detours. apply (walk_bound _ (fun w => py (p w)) 2) in way; [lia|].
    intros x y (? & ? & [|back])%(adjacent_range n g' dissects); [apply rises; auto; lia|]. apply rises in back; lia.
  - intros w ?. destruct (Z.eq_dec w (n - 1)) as [->|]; [lia|].
    destruct (few_edges n g' dissects is_tidy no_triangles 0 (n - 1)) as [count _]; try lia.
    destruct (in_top_region _ _ _ _ _ _ w root region) as (above & right & left); [lia|].
    destruct root as [_ [_ width]]. clear - count above right left width. nia.
Qed.

Theorem theorem15 : theorem15_for draw_by_diameter.
Proof.
  intros n g is_outerplane p. destruct (Z_lt_le_dec n 2) as [small|large].
  { destruct (no_edges_is_strictly_good n g p small is_outerplane). do 2 (split; [assumption|]). lia. }
  destruct (drawn_by_diameter n g large is_outerplane) as ([? ?]%drawn_is_strictly_good & rises & slopes); auto.
  fold p in rises, slopes.
  do 2 (split; [assumption|]). intros d _ diameter.
  assert (1 <= d /\ forall a b, 0 <= a < n -> 0 <= b < n -> py (p a) - py (p b) <= 8 * d) as [positive heights].
  { destruct diameter as [diameter|diameter];
      apply (diameter_step n g _ d large is_outerplane) with (2 := diameter) (f := fun w => py (p w)); auto; lia. }
  split; intros v w in_v in_w; [|specialize (heights v w); lia].
  specialize (heights v (n - 1) in_v ltac:(lia)). pose proof (slopes v in_v) as at_v.
  pose proof (slopes w in_w) as [at_w _].
  clear - heights at_v at_w positive large. nia.
Qed.
