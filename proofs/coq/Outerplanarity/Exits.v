(** Ways out of a planar drawing. The points just beside an edge, or just inside a corner, see each other, so they
    escape together. "Just" needs no measure: there are finitely many edges, and a line keeps each one away. *)
From Coq Require Import Lqa.
From Outerdraw Require Export LowerBounds.Unbounded Outerplanarity.Tour.
Local Open Scope Q_scope.

(** * What holds for all small t *)

Definition soon (P : Q -> Prop) : Prop := exists e, 0 < e /\ forall t, 0 < t <= e -> P t.

Lemma soon_both (P R S : Q -> Prop) : soon P -> soon R -> (forall t, 0 < t -> P t -> R t -> S t) -> soon S.
Proof.
  intros (e & ? & one) (e' & ? & other) both. destruct (Qlt_le_dec e e'); [exists e|exists e'];
    (split; [assumption|]); intros t ?; (apply both; [|apply one|apply other]); lra.
Qed.

Lemma soon_all {A} (P : A -> Q -> Prop) items : (forall x, In x items -> soon (P x)) ->
  soon (fun t => forall x, In x items -> P x t).
Proof.
  induction items as [|x items rest]; intros each; [exists 1; split; [lra|intros t _ y []]|].
  apply (soon_both _ _ _ (each x (or_introl eq_refl)) (rest (fun y has => each y (or_intror has)))).
  intros t _ ? ? y [<-|]; auto.
Qed.

Lemma soon_below (P : Q -> Prop) limit : soon P -> 0 < limit -> exists t, 0 < t < limit /\ P t.
Proof.
  intros (e & ? & all) ?. destruct (Qlt_le_dec e limit); [exists e|exists (limit * (1 # 2))];
    (split; [|apply all]); lra.
Qed.

(** * Half-planes *)

Definition affine (f : qpoint -> Q) : Prop :=
  forall a b t z, coincide z (part_way a b t) -> f z == (1 - t) * f a + t * f b.

Ltac is_affine := intros ? ? ? ? [at_x at_y]; unfold ahead, qturn; rewrite at_x, at_y; cbn [part_way qx qy]; ring.

Lemma affine_at f a b t : affine f -> f (part_way a b t) == (1 - t) * f a + t * f b.
Proof. intros linear. apply linear. split; reflexivity. Qed.

(** The way from q towards y starts where f is positive. *)
Definition enters (f : qpoint -> Q) (q y : qpoint) : Prop := 0 < f q \/ 0 <= f q /\ 0 < f y.

Lemma enters_soon f q y : affine f -> enters f q y -> soon (fun t => 0 < f (part_way q y t)).
Proof.
  intros linear start. destruct (Qlt_le_dec 0 (f y)).
  { exists 1. split; [lra|]. intros t ?. rewrite affine_at by assumption. destruct start; nra. }
  assert (0 < f q) by (destruct start; lra). pose (e := f q / (2 * (f q - f y))).
  assert (e * (2 * (f q - f y)) == f q) by (unfold e; field; lra). clearbody e.
  exists e. split; [nra|]. intros t ?. rewrite affine_at by assumption. nra.
Qed.

Definition shields (f : qpoint -> Q) (a b : qpoint) : Prop := affine f /\ f a <= 0 /\ f b <= 0.

Lemma on_line a b z : 0 < ahead a b b -> qturn a b z == 0 -> 0 <= ahead a b z <= ahead a b b -> on_segment a b z.
Proof. intros. apply (in_order_on_line a b); auto; unfold ahead, qturn in *; lra. Qed.

Lemma passes_zero x y : x <= 0 <= y /\ x < y \/ y <= 0 <= x /\ y < x ->
  exists t, 0 <= t <= 1 /\ (1 - t) * x + t * y == 0.
Proof.
  intros signs. pose (t := x / (x - y)). assert (t * (x - y) == x) by (unfold t; field; lra). clearbody t.
  exists t. destruct signs; repeat split; nra.
Qed.

(** Two segments meet, or a line separates them. *)
Lemma meet_or_apart a b q r : 0 < ahead a b b -> (exists z, on_segment q r z /\ on_segment a b z) \/
  exists f, shields f a b /\ 0 < f q /\ 0 < f r.
Proof.
  intros long. assert (frame : ahead a b a == 0 /\ qturn a b a == 0 /\ qturn a b b == 0) by (unfold ahead, qturn; lra).
  assert (across : affine (qturn a b)) by is_affine. assert (along : affine (ahead a b)) by is_affine.
  assert (line : forall k l m, m <= 0 -> k * ahead a b b + m <= 0 ->
            shields (fun z => k * ahead a b z + l * qturn a b z + m) a b).
  { intros k l m ? ?. split; [is_affine|]. destruct frame as (-> & -> & ->). lra. }
  assert (meets : forall t, 0 <= t <= 1 -> (1 - t) * qturn a b q + t * qturn a b r == 0 ->
            0 <= (1 - t) * ahead a b q + t * ahead a b r <= ahead a b b ->
              exists z, on_segment q r z /\ on_segment a b z).
  { intros t ? ? ?. exists (part_way q r t). split; [apply on_segment_by_part; exists t; repeat split; lra|].
    apply on_line; [assumption|rewrite (affine_at _ q r t); assumption..]. }
  clear across along frame.
  assert (apart : forall k l m, m <= 0 -> k * ahead a b b + m <= 0 -> 0 < k * ahead a b q + l * qturn a b q + m ->
            0 < k * ahead a b r + l * qturn a b r + m -> exists f, shields f a b /\ 0 < f q /\ 0 < f r) by eauto.
  clear line. revert long meets apart. generalize (ahead a b b) (ahead a b q) (ahead a b r) (qturn a b q) (qturn a b r).
  intros L x x' y y' long meets apart.
  assert (0 < y /\ 0 < y' \/ y < 0 /\ y' < 0 \/ y == 0 /\ y' == 0 \/ (y <= 0 <= y' /\ y < y' \/ y' <= 0 <= y /\ y' < y))
    as [|[|[[zero zero']|crossing]]] by (destruct (Q_dec y 0) as [[]|], (Q_dec y' 0) as [[]|]; lra).
  - right. apply (apart 0 1 0); lra.
  - right. apply (apart 0 (-1) 0); lra.
  - assert (x < 0 /\ x' < 0 \/ L < x /\ L < x' \/ 0 <= x <= L \/ 0 <= x' <= L \/ (x <= 0 <= x' /\ x < x' \/
      x' <= 0 <= x /\ x' < x))
      as [|[|[|[|(t & ? & ?)%passes_zero]]]]
      by (destruct (Qlt_le_dec x 0), (Qlt_le_dec x' 0), (Qlt_le_dec L x), (Qlt_le_dec L x'); lra);
      [right; apply (apart (-1) 0 0)|right; apply (apart 1 0 (- L))|left; apply (meets 0)|left; apply (meets 1)
      |left; apply (meets t)]; rewrite ?zero, ?zero'; lra.
  - destruct (passes_zero y y' crossing) as (t & ? & zero). pose (l := (x' - x) / (y' - y)).
    assert (slope : x' == x + l * (y' - y)) by (unfold l; field; lra). clearbody l.
    assert ((1 - t) * x + t * x' == x - l * y + l * ((1 - t) * y + t * y')) as hit by (rewrite slope; ring).
    rewrite zero in hit. destruct (Qlt_le_dec (x - l * y) 0); [right; apply (apart (-1) l 0); lra|].
    destruct (Qlt_le_dec L (x - l * y)); [right; apply (apart 1 (- l) (- L))|left; apply (meets t)]; lra.
Qed.

Section Drawing.
Variables (n : Z) (g : graph) (p : drawing).
Hypothesis is_outerplane : outerplane n g.
Hypothesis is_planar : planar n g p.
Notation escapes := (escapes n g p).
Notation on_an_edge := (on_an_edge g p).

Lemma edge_is_long a b : adjacent g a b -> 0 < ahead (p a) (p b) (p b).
Proof.
  intros (? & ? & differ)%(ends n g is_outerplane). unfold ahead.
  assert (apart : ~ coincide (p a) (p b)) by (intros ?%coincide_points; apply differ, is_planar; assumption).
  unfold coincide in apart. destruct (Q_dec (qx (p a)) (qx (p b))) as [[]|], (Q_dec (qy (p a)) (qy (p b))) as [[]|];
    try tauto; nra.
Qed.

Lemma vertex_on_edge v a b : (0 <= v < n)%Z -> adjacent g a b -> on_segment (p a) (p b) (p v) -> v = a \/ v = b.
Proof.
  intros ? joined. pose proof (end_in_range is_outerplane a b joined).
  intros [?%coincide_points|[?%coincide_points|within]]; [left|right|apply is_planar in within; tauto];
    apply is_planar; tauto.
Qed.

(** All the points just after q, on the way towards y, escape. *)
Definition exit (q y : qpoint) : Prop := soon (fun t => ~ on_an_edge (part_way q y t) /\ escapes (part_way q y t)).

Lemma on_an_edge_coincide q r : coincide q r -> on_an_edge q -> on_an_edge r.
Proof. rewrite !on_an_edge_iff. intros ? (a & b & ? & ?). eauto using on_segment_coincide. Qed.

Lemma exit_escapes q y : exit q y -> escapes q.
Proof.
  intros (e & ? & all). apply (by_way_of _ _ _ _ (part_way q y e)); [|apply all; lra].
  intros z [(t & ? & at_x & at_y)| ->]; [|apply all; lra]. intros hit. apply (all (t * e)); [nra|].
  revert hit. apply on_an_edge_coincide. split; [rewrite at_x|rewrite at_y]; cbn [part_way qx qy]; ring.
Qed.

Definition kept_away (q y r y' : qpoint) (a b : Z) : Prop :=
  exists f, shields f (p a) (p b) /\ enters f q y /\ enters f r y'.

(** The segment from q to r is lifted off the edges that it meets. *)
Lemma slide q y r y' :
  (forall a b z, adjacent g a b -> on_segment q r z -> on_segment (p a) (p b) z -> kept_away q y r y' a b) ->
  (exit q y <-> exit r y').
Proof.
  intros lifted.
  assert (clear_way : soon (fun t => forall e, In e (darts g) ->
    forall z, on_segment (part_way q y t) (part_way r y' t) z ->
                                     ~ on_segment (p (fst e)) (p (snd e)) z)).
  { apply (soon_all (fun e t => forall z, on_segment (part_way q y t) (part_way r y' t) z ->
                                          ~ on_segment (p (fst e)) (p (snd e)) z)).
    intros [a b] joined%in_darts. cbn [fst snd].
    assert (kept_away q y r y' a b) as (f & (linear & ? & ?) & one & other).
    { destruct (meet_or_apart (p a) (p b) q r (edge_is_long a b joined)) as [(z & ? & ?)|(f & ? & ? & ?)]; [eauto|].
      exists f. unfold enters. auto. }
    apply (soon_both _ _ _ (enters_soon _ _ _ linear one) (enters_soon _ _ _ linear other)).
    intros t _ ? ? z (s & ? & ?%linear)%on_segment_by_part (u & ? & ?%linear)%on_segment_by_part.
    assert (f z <= 0) by nra. destruct (Qlt_le_dec 0 s); nra. }
  split; intros way; apply (soon_both _ _ _ way clear_way); intros t _ [_ onwards] free.
  all: assert (off : forall z, on_segment (part_way q y t) (part_way r y' t) z -> ~ on_an_edge z)
    by (intros z ? (a & b & joined%in_darts & ?)%on_an_edge_iff; apply (free _ joined z); assumption).
  all: assert (here : forall z, coincide z z) by (split; reflexivity); unfold on_segment in off; split; [auto|].
  all: refine (by_way_of _ _ _ _ _ _ onwards); intros z [| ->]; auto using between_sym.
Qed.

(** * Along an edge *)

Definition open_on_left (a b : Z) : Prop :=
  forall q y, between (p a) (p b) q -> 0 < qturn (p a) (p b) y -> exit q y.

Lemma within_edge a b q r z : between a b q -> between a b r -> on_segment q r z -> between a b z.
Proof.
  intros (s & ? & qx_is & qy_is) (t & ? & rx_is & ry_is) (u & ? & at_x & at_y)%on_segment_by_part.
  exists (s + u * (t - s)). cbn [part_way qx qy] in at_x, at_y. rewrite at_x, at_y, qx_is, qy_is, rx_is, ry_is.
  split; [|split; ring]. clear at_x at_y qx_is qy_is rx_is ry_is. destruct (Qlt_le_dec s t); nra.
Qed.

Lemma open_by_exit a b q y : adjacent g a b -> between (p a) (p b) q -> 0 < qturn (p a) (p b) y ->
  (open_on_left a b <-> exit q y).
Proof.
  intros joined on_q ?. split; [auto|]. intros way r y' on_r ?. revert way. apply slide.
  intros c d z other on_way on_other.
  exists (qturn (p a) (p b)). pose proof (within_edge _ _ _ _ _ on_r on_q on_way) as on_z.
  apply between_no_turn in on_q, on_r. split; [split; [is_affine|]|unfold enters; lra].
  destruct (edge_meets_itself is_outerplane is_planar a b c d z joined other on_z on_other) as [[<- <-]|[<- <-]];
    unfold qturn; lra.
Qed.

(** * Round a corner *)

(** No edge at v lies in the angle between y and y'. *)
Lemma turn_at v y y' : (0 <= v < n)%Z ->
  (forall c, adjacent g v c -> exists f, shields f (p v) (p c) /\ 0 <= f (p v) /\ 0 < f y /\ 0 < f y') ->
  (exit (p v) y <-> exit (p v) y').
Proof.
  intros ? each. apply slide. intros a b z joined (t & _ & at_x & at_y)%on_segment_by_part on_edge.
  apply (on_segment_coincide _ _ _ (p v)) in on_edge; [|cbn [part_way qx qy] in *; split; lra].
  destruct (vertex_on_edge v a b) as [<-|<-]; auto; [|apply adjacent_sym in joined];
    destruct (each _ joined) as (f & ? & ?); exists f; unfold shields, enters in *; tauto.
Qed.

(** No edge at v lies in the angle between the edge to b and y, that edge itself apart. *)
Lemma leave_along v b q y : adjacent g v b -> between (p v) (p b) q ->
  (forall c, adjacent g v c -> exists f, shields f (p v) (p c) /\ 0 <= f (p v) /\ 0 <= f (p b) /\ 0 < f y) ->
  (exit q y <-> exit (p v) y).
Proof.
  intros joined on_q each. symmetry. apply slide. intros c d z other on_way on_other.
  assert (v = c \/ v = d) as at_v.
  { assert (coincide z (p v) \/ between (p v) (p b) z) as [|on_z].
    { destruct on_way as [|[[]|]]; eauto using between_trans, between_sym. right.
      apply (between_coincide _ _ q); [split; symmetry|]; assumption. }
    - apply vertex_on_edge; eauto using on_segment_coincide. apply (end_in_range is_outerplane v b joined).
    - destruct (edge_meets_itself is_outerplane is_planar v b c d z); tauto. }
  destruct on_q as (t & ? & at_q).
  destruct at_v as [<-|<-]; [|apply adjacent_sym in other]; destruct (each _ other) as (f & (linear & ?) & ?); exists f;
    apply (linear (p v) (p b) t q) in at_q; assert (0 <= f q) by nra; unfold shields, enters; tauto.
Qed.

Lemma open_by_start v b y : adjacent g v b -> 0 < qturn (p v) (p b) y ->
  (forall c, adjacent g v c -> exists f, shields f (p v) (p c) /\ 0 <= f (p v) /\ 0 <= f (p b) /\ 0 < f y) ->
  (open_on_left v b <-> exit (p v) y).
Proof. intros. destruct (middle (p v) (p b)) as [q ?]. rewrite (open_by_exit v b q y); eauto using leave_along. Qed.

Lemma open_by_end v a y : adjacent g v a -> 0 < qturn (p a) (p v) y ->
  (forall c, adjacent g v c -> exists f, shields f (p v) (p c) /\ 0 <= f (p v) /\ 0 <= f (p a) /\ 0 < f y) ->
  (open_on_left a v <-> exit (p v) y).
Proof.
  intros. destruct (middle (p v) (p a)) as [q ?].
  rewrite (open_by_exit a v q y); eauto using leave_along, adjacent_sym, between_sym.
Qed.

(** The point at v + k (b - v), plus l times that vector turned left. *)
Definition beside (v b : qpoint) (k l : Q) : qpoint :=
  QPoint (qx v + k * (qx b - qx v) - l * (qy b - qy v)) (qy v + k * (qy b - qy v) + l * (qx b - qx v)).

Ltac by_line f := exists f; split; [split; [is_affine|]|]; unfold ahead, qturn in *; cbn [beside part_way qx qy] in *;
  lra.
Ltac by_signs := unfold ahead, qturn in *; cbn [beside part_way qx qy] in *; lra.

Lemma open_by_wide_start v b y : adjacent g v b -> 0 < qturn (p v) (p b) y ->
  (forall c, adjacent g v c -> qturn (p v) (p b) (p c) <= 0) -> (open_on_left v b <-> exit (p v) y).
Proof. intros ? ? all. apply open_by_start; auto. intros c ?%all. clear all. by_line (qturn (p v) (p b)). Qed.

Lemma open_by_wide_end v a y : adjacent g v a -> 0 < qturn (p a) (p v) y ->
  (forall c, adjacent g v c -> qturn (p a) (p v) (p c) <= 0) -> (open_on_left a v <-> exit (p v) y).
Proof. intros ? ? all. apply open_by_end; auto. intros c ?%all. clear all. by_line (qturn (p a) (p v)). Qed.

Lemma round_corner v b a : adjacent g v b -> adjacent g v a ->
  (forall c, adjacent g v c -> c = a \/ c = b \/ fan_out (p v) (p b) (p a) (p c)) ->
  exists y, (open_on_left v b <-> exit (p v) y) /\ (open_on_left a v <-> exit (p v) y).
Proof.
  intros to_b to_a others. pose proof (edge_is_long v b to_b) as long. pose proof (edge_is_long v a to_a) as long'.
  assert (signs : forall c, adjacent g v c -> c = a \/ c = b \/
            qturn (p v) (p b) (p c) < 0 /\ qturn (p a) (p v) (p c) < 0 \/
            0 < qturn (p v) (p b) (p a) /\ (qturn (p v) (p b) (p c) < 0 \/ qturn (p a) (p v) (p c) < 0)).
  { intros c [|[|[[?%turn_signs ?%turn_signs]|[[?%turn_signs ?%turn_signs]|[?%turn_signs ?%turn_signs]]]]]%others; auto;
      right; right; clear others long long'; unfold qturn in *; lra. }
  clear others. destruct (Qlt_le_dec 0 (qturn (p v) (p b) (p a))) as [convex|wide].
  { exists (part_way (p a) (p b) (1 # 2)). clear long long'.
    assert (either : forall c, adjacent g v c -> qturn (p v) (p b) (p c) <= 0 \/ qturn (p a) (p v) (p c) <= 0)
      by (intros c [->|[->|]]%signs; clear signs; by_signs).
    clear signs. split; [apply open_by_start|apply open_by_end]; try assumption; try (clear either; by_signs);
      (intros c []%either; clear either; [by_line (qturn (p v) (p b))|by_line (qturn (p a) (p v))]). }
  assert (both : forall c, adjacent g v c -> qturn (p v) (p b) (p c) <= 0 /\ qturn (p a) (p v) (p c) <= 0)
    by (intros c [->|[->|]]%signs; clear signs; by_signs).
  assert (common : forall y, 0 < qturn (p v) (p b) y -> 0 < qturn (p a) (p v) y ->
            exists y, (open_on_left v b <-> exit (p v) y) /\ (open_on_left a v <-> exit (p v) y))
    by (intros y ? ?; exists y; split; [apply open_by_wide_start|apply open_by_wide_end]; auto; apply both).
  destruct (Qlt_le_dec (qturn (p v) (p b) (p a)) 0).
  { apply (common (beside (p v) (part_way (p a) (p b) (1 # 2)) (-1) 0)); clear common both signs; by_signs. }
  assert (flat : qturn (p v) (p b) (p a) == 0) by lra.
  assert (square : ahead (p v) (p b) (p a) * ahead (p v) (p b) (p a) + qturn (p v) (p b) (p a) * qturn (p v) (p b) (p a)
                   == ahead (p v) (p b) (p b) * ahead (p v) (p a) (p a)) by (unfold ahead, qturn; ring).
  destruct (Q_dec (ahead (p v) (p b) (p a)) 0) as [[|]|zero]; [| |rewrite zero, flat in square; nra]; clear square.
  { apply (common (beside (p v) (p b) 0 1)); clear common both signs; by_signs. }
  (* The corner is a full turn, which takes two steps. *)
  assert (only : forall c, adjacent g v c -> qturn (p v) (p b) (p c) == 0 /\ 0 < ahead (p v) (p b) (p c)).
  { intros c joined. destruct (signs c joined) as [->|[->|[[]|]]]; [lra|clear common both signs; by_signs| |lra].
    exfalso. assert (same_side : ahead (p v) (p b) (p b) * qturn (p a) (p v) (p c) ==
      qturn (p v) (p b) (p a) * ahead (p v) (p b) (p c) - ahead (p v) (p b) (p a) * qturn (p v) (p b) (p c))
      by (unfold ahead, qturn; ring).
    rewrite flat in same_side. nra. }
  clear common signs. exists (beside (p v) (p b) (-1) 0).
  rewrite (open_by_wide_start v b (beside (p v) (p b) 0 1)), (open_by_wide_end v a (beside (p v) (p b) 0 (-1)));
    try assumption; try apply both; [|clear both only; by_signs..].
  split; (apply turn_at; [apply (end_in_range is_outerplane v b to_b)|]); intros c ?%only; clear both only;
    [by_line (fun z => qturn (p v) (p b) z - ahead (p v) (p b) z)
    |by_line (fun z => - qturn (p v) (p b) z - ahead (p v) (p b) z)].
Qed.
End Drawing.
