(** Each vertex of a good drawing is on the outer face. Take the vertices from right to left. If one has a neighbour
    further right, the tour round their component leads there. If not, a ray to the right is free, or it meets an edge
    on the tour of a vertex further right. *)
From Coq Require Import Lqa.
From Outerdraw Require Import CrossingStatement RejectionStatement Geometry.Apart LowerBounds.KeptEmbedding.
From Outerdraw Require Import Outerplanarity.Exits.
Local Open Scope Q_scope.

Lemma least {A} (holds : A -> Prop) (score : A -> Q) items : (forall x, In x items -> holds x \/ ~ holds x) ->
  (forall x, In x items -> ~ holds x) \/
  exists x, In x items /\ holds x /\ forall y, In y items -> holds y -> score x <= score y.
Proof.
  induction items as [|z items rest]; intros decided; [left; intros x []|].
  destruct (decided z (or_introl eq_refl)), rest as [none|(x & ? & ? & best)]; auto using in_cons.
  - right. exists z. repeat split; cbn; auto. intros y [<-|?%none]; [lra|tauto].
  - right. destruct (Qlt_le_dec (score z) (score x)); [exists z|exists x]; repeat split; cbn; auto;
      intros y [<-|has] held; try specialize (best y has held); lra.
  - left. intros y [<-|]; auto.
  - right. exists x. repeat split; cbn; auto. intros y [<-|]; [tauto|auto].
Qed.

Section Good.
Variables (n : Z) (g : graph) (p : drawing).
Hypothesis is_outerplane : outerplane n g.
Hypothesis is_good : good n g p.
Let is_planar := good_is_planar n g p is_outerplane is_good.
Notation escapes := (escapes n g p).
Notation exit := (exit n g p).
Notation open_on_left := (open_on_left n g p).
Notation outside := (outside g open_on_left).

Lemma corner_has_exit v b a : corner g v b a ->
  exists y, (open_on_left v b <-> exit (p v) y) /\ (open_on_left a v <-> exit (p v) y).
Proof.
  intros next. assert (adjacent g v b /\ adjacent g v a) as [to_b to_a] by (destruct next as [[[] []]|]; tauto).
  apply round_corner; auto. intros c to_c.
  assert (c = a \/ c = b \/ cyclic v b a /\ cyclic v a c \/ cyclic v a c /\ cyclic v c b \/
    cyclic v c b /\ cyclic v b a)
    as [|[|[[one other]|[[one other]|[one other]]]]]; auto.
  { pose proof (ends n g is_outerplane v c to_c).
    destruct next as [[[_ last] [_ first]]|(_ & _ & ? & none)];
      [specialize (last c to_c); specialize (first c to_c)|specialize (none c to_c)];
      apply (ends n g is_outerplane) in to_a, to_b; unfold cyclic in *; lia. }
  all: right; right; apply (rotations_kept _ _ _ is_good) with (4 := one) in other; auto; unfold fan_out in *; tauto.
Qed.

Let passes v b a : corner g v b a -> (open_on_left v b <-> open_on_left a v).
Proof. intros (y & ? & ?)%corner_has_exit. tauto. Qed.
Let spreads := outside_spreads n g open_on_left is_outerplane passes.
Let faced_or_open := faced_or_outside n g open_on_left is_outerplane passes.

Lemma outside_escapes v c : adjacent g v c -> outside v -> escapes (p v).
Proof.
  intros (b & a & last & first)%(outer_corner n g is_outerplane) out.
  destruct (corner_has_exit v b a) as (y & way & _); [left; auto|].
  apply (exit_escapes n g p _ y), (proj1 way), (out b last).
Qed.

(** * No way out starts inside a face *)

Lemma face_as_polygon f : face g f -> exists t, cycle g t /\ convex_polygon p t /\ runs true t f /\
  forall q, surrounds p t q <-> inside p f q.
Proof.
  intros is_face. destruct (ring_has_cycle g f (face_is_ring _ _ is_face)) as (t & ? & round). exists t.
  split; [assumption|]. split; [apply (convex_by_sides p f); [apply is_good|]; assumption|]. split; [assumption|].
  split.
  - intros inner a b (i & <- & <-)%(runs_along true _ _ _ _ round). apply inner.
  - intros inner i. apply inner, round.
Qed.

Lemma escape_is_not_inside f q : face g f -> escapes q -> ~ inside p f q.
Proof.
  intros is_face. destruct (face_as_polygon f is_face) as (t & is_cycle & is_convex & round & same).
  induction 1 as [q far|q r free _ onwards]; intros inner.
  - destruct (least (fun _ => True) (fun w => - qx (p w)) f) as [none|(w & has & _ & most)]; auto.
    { apply (none (t 0%Z)), I. apply visited, round. }
    destruct (amid_face g p f q is_face inner (Point (px (p w)) 0) (Point (px (p w)) 1) w) as [left _]; auto.
    + intros x has_x. specialize (most x has_x I). cbn in most. apply Qopp_le_compat in most.
      rewrite !Qopp_opp, <- Zle_Qle in most. unfold turn. cbn [px py]. lia.
    + apply round in has as [i <-]. specialize (far _ (corner_in_range is_outerplane t i is_cycle)).
      unfold qturn in left. cbn [rational qx qy px py] in left, far. change (inject_Z 0) with 0 in left.
      change (inject_Z 1) with 1 in left. lra.
  - apply same in inner.
    destruct (way_out is_cycle is_convex q r (heads_inside_from_inside q r inner)) as [?%same|(z & i & on_way & ?)];
      [tauto|]. pose proof (proj1 is_cycle i).
    destruct on_way; [apply (free r)|apply (free z)]; auto; apply on_an_edge_iff; eauto using on_segment_coincide.
Qed.

Lemma open_is_outside a b : adjacent g a b -> open_on_left a b -> outside a.
Proof.
  intros [(f & is_face & is_side)|]%faced_or_open is_open; [exfalso|tauto].
  destruct (face_as_polygon f is_face) as (t & is_cycle & is_convex & round & same).
  destruct (runs_along true _ _ _ _ round is_side) as (i & <- & <-).
  destruct (is_convex i) as [_ [j left]], (middle (p (t i)) (p (t (i + 1)%Z))) as [q on_q].
  destruct (soon_below _ 1 (is_open q (p (t j)) on_q (proj2 (turn_signs _ _ _) left))) as (s & ? & _ & out); [lra|].
  apply (escape_is_not_inside f _ is_face out), same, (towards_corner is_convex q j); [|apply part_way_between;
    assumption].
  apply (heads_inside_from_side is_convex i); assumption.
Qed.

(** * A direction in which no two vertices are level, and in which none is behind another *)
Section Direction.
Variable slope : Q.
Definition level (q : qpoint) : Q := slope * qx q + qy q.
Definition ray (v : Z) (t : Q) : qpoint := QPoint (qx (p v) + t * slope) (qy (p v) + t).
Hypothesis wide : forall v w, (0 <= v < n)%Z -> (0 <= w < n)%Z -> qx (p w) < qx (p v) + slope.
Hypothesis levels_differ : forall v w, (0 <= v < n)%Z -> (0 <= w < n)%Z -> level (p v) == level (p w) -> v = w.
Hypothesis lines_differ : forall v w, (0 <= v < n)%Z -> (0 <= w < n)%Z ->
  qx (p w) - qx (p v) == slope * (qy (p w) - qy (p v)) -> v = w.

Let steep : 0 < slope * slope + 1.
Proof. nra. Qed.

Definition pace (a b : Z) : Q := (qy (p b) - qy (p a)) * slope - (qx (p b) - qx (p a)).

Lemma turn_on_ray a b v t : qturn (p a) (p b) (ray v t) == qturn (p a) (p b) (p v) - t * pace a b.
Proof. unfold qturn, pace. cbn [ray qx qy]. ring. Qed.

Lemma ray_is_not_along a b : adjacent g a b -> ~ pace a b == 0.
Proof. intros (? & ? & differ)%(ends n g is_outerplane) ?. apply differ, lines_differ; auto. unfold pace in *. lra. Qed.

Definition is_free_until (v : Z) (limit : Q) : Prop := forall t, 0 < t < limit -> ~ on_an_edge g p (ray v t).

Lemma first_hit v : (forall limit, is_free_until v limit) \/
  exists a b t, adjacent g a b /\ 0 < t /\ on_segment (p a) (p b) (ray v t) /\ is_free_until v t.
Proof.
  pose (time e := qturn (p (fst e)) (p (snd e)) (p v) / pace (fst e) (snd e)).
  pose (hits e := 0 < time e /\ on_segment (p (fst e)) (p (snd e)) (ray v (time e))).
  assert (only : forall t, 0 < t -> on_an_edge g p (ray v t) -> exists e, In e (darts g) /\ hits e /\ time e == t).
  { intros t ? (a & b & joined & on_edge)%on_an_edge_iff. exists (a, b). assert (then_ : time (a, b) == t).
    { destruct (proj1 (on_segment_by_part _ _ _) on_edge) as (s & _ & zero%(qturn_coincide (p a) (p b))).
      rewrite turn_on_ray, qturn_part_way in zero. unfold time. cbn [fst snd].
      setoid_replace (qturn (p a) (p b) (p v)) with (t * pace a b) by (unfold qturn in *; lra).
      field. apply ray_is_not_along, joined. }
    split; [apply in_darts, joined|]. repeat split; try lra. revert on_edge. apply on_segment_coincide.
    split; cbn [ray qx qy]; rewrite then_; reflexivity. }
  destruct (least hits time (darts g)) as [none|([a b] & ?%in_darts & [] & first)].
  - intros [a b] joined%in_darts. unfold hits. cbn [fst snd]. generalize (time (a, b)). intros t.
    destruct (Qlt_le_dec 0 t); [|right; intros []; lra].
    destruct (meet_or_apart (p a) (p b) (ray v t) (ray v t) (edge_is_long n g p is_outerplane is_planar a b joined))
      as [(z & (s & _ & at_x & at_y)%on_segment_by_part & on_edge)|(f & (linear & ? & ?) & ? & _)].
    + left. split; [assumption|]. revert on_edge. apply on_segment_coincide. cbn [part_way qx qy] in *. split; lra.
    + right. intros [_ (s & ? & ?%linear)%on_segment_by_part]. nra.
  - left. intros limit t [? _] (e & ?%none & ? & _)%only; tauto.
  - right. exists a, b, (time (a, b)). repeat split; auto. intros t [] (e & has & hit & ?)%only; [|assumption].
    specialize (first e has hit). lra.
Qed.

Lemma free_ray_is_exit v limit s : is_free_until v limit -> 0 < s < limit -> escapes (ray v s) -> exit (p v) (ray v 1).
Proof.
  intros free ? out. exists s. split; [lra|]. intros t ?.
  assert (off : forall z u, 0 < u <= s -> coincide z (ray v u) -> ~ on_an_edge g p z)
    by (intros z u ? same ?%(on_an_edge_coincide g p _ _ same); apply (free u); auto; lra).
  split; [apply (off _ t); [lra|split; cbn [part_way ray qx qy]; ring]|]. refine (by_way_of _ _ _ _ _ _ out).
  intros z [(u & ? & at_x & at_y)| ->]; [apply (off _ (t + u * (s - t))); [nra|]|apply (off _ s); [lra|]];
    split; rewrite ?at_x, ?at_y; cbn [part_way ray qx qy]; ring.
Qed.

Section Vertex.
Variable v : Z.
Hypothesis is_vertex : (0 <= v < n)%Z.
Hypothesis higher_are_outside : forall w c, adjacent g w c -> level (p v) < level (p w) -> outside w.

Lemma ray_hits_side a b t : adjacent g a b -> 0 < t -> between (p a) (p b) (ray v t) -> is_free_until v t ->
  0 < qturn (p a) (p b) (p v) -> exit (p v) (ray v 1) \/ outside v /\ exists c, adjacent g v c.
Proof.
  intros joined ? on_edge free left. assert (out : outside a).
  { pose proof (higher_are_outside a b joined). pose proof (higher_are_outside b a (adjacent_sym _ _ _ joined)).
    pose proof (spreads a b joined). destruct on_edge as (s & ? & at_x & at_y).
    assert (level (p v) + t * (slope * slope + 1) == (1 - s) * level (p a) + s * level (p b)) as mean.
    { transitivity (level (ray v t)); unfold level; [cbn [ray qx qy]|rewrite at_x, at_y]; ring. }
    assert (0 < t * (slope * slope + 1)) by nra. clear at_x at_y.
    destruct (Qlt_le_dec (level (p v)) (level (p a))), (Qlt_le_dec (level (p v)) (level (p b))); try tauto. exfalso.
    nra. }
  assert (back : forall z s, coincide z (part_way (ray v t) (p v) s) -> coincide z (ray v (t * (1 - s))))
    by (intros z s [at_x at_y]; split; [rewrite at_x|rewrite at_y]; cbn [part_way ray qx qy]; ring).
  destruct (faced_or_open a b joined) as [(f & is_face & is_side)|is_open].
  - right. destruct (face_as_polygon f is_face) as (u & is_cycle & is_convex & round & same).
    destruct (runs_along true _ _ _ _ round is_side) as (i & <- & <-).
    destruct (way_to_vertex is_outerplane is_planar u (ray v t) v) as [[j <-]|(z & j & (s & ? & at_z) & ?)]; auto.
    + rewrite same. apply is_good; assumption.
    + apply (heads_inside_from_side is_convex i); [assumption|]. rewrite qturn_rational in left. rewrite Zlt_Qlt.
      exact left.
    + split; [|eexists; apply is_cycle]. apply (round_induction is_cycle (fun x _ => outside x) i); [assumption|].
      intros l. apply (spreads _ _ (proj1 is_cycle l)).
    + destruct (free (t * (1 - s))); [nra|]. apply (on_an_edge_coincide g p z); [apply back, at_z|].
      pose proof (proj1 is_cycle j). apply on_an_edge_iff. eauto.
  - left. destruct (soon_below _ 1 (proj2 is_open out _ _ on_edge left)) as (s & ? & off & onwards); [lra|].
    apply (free_ray_is_exit v t (t * (1 - s))); [assumption|nra|]. refine (by_way_of _ _ _ _ _ _ onwards).
    intros z on_way hit. apply off. revert hit. apply on_an_edge_coincide.
    destruct on_way as [(u & _ & at_x & at_y)| ->]; split; rewrite ?at_x, ?at_y; cbn [part_way ray qx qy]; ring.
Qed.

Lemma ray_leads_out : exit (p v) (ray v 1) \/ outside v /\ exists c, adjacent g v c.
Proof.
  destruct (first_hit v) as [free|(a & b & t & joined & ? & on_edge & free)].
  { left. apply (free_ray_is_exit v 2 1); [apply free|lra|]. apply far_right. intros w ?%(wide v w is_vertex).
    cbn [ray qx]. lra. }
  assert (no_vertex : forall w, (0 <= w < n)%Z -> ~ coincide (ray v t) (p w)).
  { intros w ? [at_x at_y]. assert (v = w) as <- by (apply lines_differ; auto; rewrite <- at_x, <- at_y;
      cbn [ray qx qy]; ring).
    cbn [ray qy] in at_y. lra. }
  destruct (end_in_range is_outerplane a b joined), on_edge as [?%no_vertex|[?%no_vertex|on_edge]]; try tauto.
  pose proof (between_no_turn _ _ _ on_edge) as zero. rewrite turn_on_ray in zero.
  destruct (Q_dec (qturn (p a) (p b) (p v)) 0) as [[right|]|]; [|eauto using ray_hits_side|].
  - apply (ray_hits_side b a t); auto using adjacent_sym, between_sym. clear - right. unfold qturn in *. lra.
  - destruct (ray_is_not_along a b joined). nra.
Qed.

(** All the edges at v lead down, and the outermost one has the ray on its left. *)
Lemma summit_is_outside c : adjacent g v c -> (forall c, adjacent g v c -> level (p c) < level (p v)) ->
  exit (p v) (ray v 1) -> outside v.
Proof.
  intros joined lower way. pose (tilt c := pace v c / (level (p v) - level (p c))).
  destruct (least (fun _ => True) tilt (neighbours g v)) as [none|(b & to_b%in_neighbours & _ & most)]; auto.
  { destruct (none c); [apply in_neighbours|]; auto. }
  pose proof (lower b to_b) as down.
  pose (y := QPoint (2 * qx (p v) - qx (p b) + 1) (2 * qy (p v) - qy (p b) - slope)).
  apply (open_is_outside v b to_b), (open_by_wide_start n g p is_outerplane is_planar v b y to_b).
  - clear - down. unfold level, qturn, y in *. cbn [qx qy]. lra.
  - intros w to_w. specialize (most w (proj2 (in_neighbours _ _ _) to_w) I). specialize (lower w to_w).
    assert (scaled : (slope * slope + 1) * qturn (p v) (p b) (p w) ==
                     (tilt b - tilt w) * ((level (p v) - level (p b)) * (level (p v) - level (p w))))
      by (unfold tilt, pace, level, qturn in *; field; lra).
    assert (0 < (level (p v) - level (p b)) * (level (p v) - level (p w))) as positive by (clear - down lower; nra).
    revert scaled positive most steep. generalize ((level (p v) - level (p b)) * (level (p v) - level (p w))).
    generalize (slope * slope + 1). clear. intros. nra.
  - revert way. apply turn_at; auto. intros w ?%lower. exists (fun z => level z - level (p v)).
    split; [split; [intros ? ? ? ? [at_x at_y]; unfold level; rewrite at_x, at_y; cbn [part_way qx qy]; ring|lra]|].
    pose proof steep. unfold level, y in *. cbn [ray qx qy]. lra.
Qed.

Lemma vertex_is_outside c : adjacent g v c -> outside v.
Proof.
  intros joined. destruct (least (fun w => level (p v) < level (p w)) (fun _ => 0) (neighbours g v))
    as [none|(w & to_w%in_neighbours & ? & _)].
  - intros w _. destruct (Qlt_le_dec (level (p v)) (level (p w))); [left|right]; lra.
  - destruct ray_leads_out as [|[]]; [|assumption]. apply (summit_is_outside c); auto. intros w to_w.
    destruct (ends n g is_outerplane v w to_w) as (_ & ? & differ). apply in_neighbours, none in to_w.
    destruct (Q_dec (level (p v)) (level (p w))) as [[]|?%levels_differ]; tauto.
  - apply (spreads v w to_w), (higher_are_outside w v); auto using adjacent_sym.
Qed.
End Vertex.

Lemma all_are_outside : forall v c, adjacent g v c -> outside v.
Proof.
  enough (by_level : forall left, (forall v c, adjacent g v c -> In v left \/ outside v) ->
                                  forall v c, adjacent g v c -> outside v)
    by (apply (by_level (range 0 n)); intros v c [?%in_range _]%(end_in_range is_outerplane); auto).
  intros left. induction left as [left fewer] using (well_founded_ind (Wf_nat.well_founded_ltof _ (@length Z))).
  intros others. destruct (least (fun _ => True) (fun w => - level (p w)) left) as [none|(top & has & _ & most)]; auto.
  { intros v c [?%none|]%others; tauto. }
  apply (fewer (remove Z.eq_dec top left)); [apply remove_length_lt, has|]. intros v c joined.
  destruct (Z.eq_dec v top) as [->|]; [right|destruct (others v c joined); auto using in_in_remove].
  refine (vertex_is_outside top (proj1 (end_in_range is_outerplane _ _ joined)) _ c joined).
  intros w x [has_w|]%others ?; [specialize (most w has_w I); lra|assumption].
Qed.

Lemma escapes_along_slope v : (0 <= v < n)%Z -> escapes (p v).
Proof.
  intros is_vertex. destruct (ray_leads_out v is_vertex) as [|(? & c & ?)];
    eauto using all_are_outside, exit_escapes, outside_escapes.
Qed.
End Direction.

Theorem good_is_outerplanar : outerplanar n g p.
Proof.
  split; [exact is_planar|].
  assert (exists reach, forall w, 0 <= w < n -> Z.abs (px (p w)) + Z.abs (py (p w)) <= reach)%Z as [reach within].
  { eexists. intros w ?%in_range. apply (largest_spec 0 (map (fun w => Z.abs (px (p w)) + Z.abs (py (p w)))%Z (range 0
        n))).
    apply in_map_iff. eauto. }
  assert (one_point : forall v w, (0 <= v < n -> 0 <= w < n -> px (p v) = px (p w) /\ py (p v) = py (p w) -> v = w)%Z)
    by (intros v w ? ? []; apply is_good; auto; destruct (p v), (p w); cbn in *; congruence).
  apply (escapes_along_slope (inject_Z (2 * reach + 1))); intros v w has_v has_w; unfold level, Qminus;
    cbn [rational qx qy];
    rewrite <- ?inject_Z_opp, <- ?inject_Z_plus, <- ?inject_Z_mult, <- ?inject_Z_plus, <- ?Zlt_Qlt, ?inject_Z_injective;
    specialize (one_point v w has_v has_w); apply within in has_v, has_w; clear - one_point has_v has_w; [lia|..];
    intros ?; apply one_point; clear one_point.
  - assert (px (p v) = px (p w)) by nia. lia.
  - assert (py (p v) = py (p w)) by nia. lia.
Qed.
End Good.

(** The crossing edges are inside faces of the host, which no way out enters. *)
Theorem good_with_crossings_is_outer n g p : outer_1_plane n g -> good_with_crossings n g p ->
  forall w, (0 <= w < n)%Z -> escapes n g p (p w).
Proof.
  intros [no_loop _] [_ _ _ (h & is_outerplane & hosts & [is_good _] & diagonals)] w
    out%(proj2 (good_is_outerplanar n h p is_outerplane is_good)).
  assert (off : forall z x y, escapes n h p z -> edge g x y -> on_segment (p x) (p y) z -> on_an_edge h p z).
  { intros z x y way [[_ ?]|(a & b & c & d & ? & ? & is_face & which)]%hosts on_edge; apply on_an_edge_iff; [eauto|].
    assert (at_corner : forall v, In v [a; b; c; d] -> coincide z (p v) ->
              exists a b, adjacent h a b /\ on_segment (p a) (p b) z).
    { intros v [u ?%(side_adjacent is_face)]%(side_out is_face) ?. exists v, u. unfold on_segment. auto. }
    destruct on_edge as [|[|]]; [apply (at_corner x)|apply (at_corner y)|exfalso]; try (cbn; intuition auto; fail).
    apply (escape_is_not_inside n h p is_outerplane is_good _ z is_face way), diagonals; auto.
    destruct which as [[<- <-]|[<- <-]]; auto. }
  induction out as [q far|q r free way onwards]; [apply far_right, far|]. apply (by_way_of _ _ _ _ r); [|assumption].
  intros z on_way (x & y & joined & on_edge)%on_an_edge_iff. apply (free z on_way).
  assert (escapes n h p z).
  { destruct on_way as [on_way%between_sym| ->]; [|assumption]. apply (by_way_of _ _ _ _ r); [|assumption].
    intros u [| ->]; apply free; eauto using between_sym, between_trans. }
  pose proof (no_loop x y joined). destruct (Z_lt_dec x y); [apply (off z x y)|apply (off z y x)];
    unfold edge, on_segment in *; intuition auto using adjacent_sym, between_sym with zarith.
Qed.
