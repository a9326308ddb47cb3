(** The faces of a graph whose edges do not interleave. Each is what can be seen from the edge on top of it. *)
From Outerdraw Require Export Graph.Lists.

(** * Sides *)

Lemma side_up f a b : In a f -> In b f -> a < b -> (forall c, In c f -> ~ a < c < b) -> side f a b.
Proof. intros ? ? ? none. repeat split; auto; [lia|]. intros c other%none. unfold cyclic. lia. Qed.

Lemma side_round f lo hi : In lo f -> In hi f -> lo < hi -> within lo hi f -> side f hi lo.
Proof. intros ? ? ? bounded. repeat split; auto; [lia|]. intros c other%bounded. unfold cyclic. lia. Qed.

Lemma side_from f a b : In a f -> In b f -> a <> b -> exists c, side f a c.
Proof.
  intros has_a has_b differ. destruct (first_above f a) as [none|(m & ? & ? & first)].
  - destruct (extremes f a has_a) as (lo & hi & ? & ? & bounded). exists lo. unfold within in bounded.
    apply side_round; auto; [|intros w ?]; on_elements; lia.
  - exists m. apply side_up; auto. intros c ?. on_elements. lia.
Qed.

(** What passes along every side reaches every vertex. *)
Lemma side_induction f (P : Z -> Prop) start :
  In start f -> P start -> (forall a b, side f a b -> P a -> P b) -> forall w, In w f -> P w.
Proof.
  intros has_start base step.
  assert (up : forall a b, In a f -> In b f -> a <= b -> P a -> P b).
  { intros a b. pattern a, b. apply length_induction. clear a b. intros a b shorter has_a has_b order holds.
    destruct (Z.eq_dec a b) as [<-|]; [assumption|].
    destruct (last_below f b) as [none|(m & ? & ? & last)]; [on_elements; lia|].
    apply (step m); [apply side_up; auto; intros c ?; on_elements; lia|].
    assert (a <= m) by (apply last; auto; lia). apply (shorter a m); auto. lia. }
  destruct (extremes f start has_start) as (lo & hi & ? & ? & bounded). intros w has_w.
  pose proof (bounded _ has_start). pose proof (bounded _ has_w).
  assert (P hi) by (apply (up start); auto; lia). apply (up lo); auto; [lia|].
  destruct (Z.eq_dec lo hi) as [->|]; [assumption|]. apply (step hi); auto. apply side_round; auto. lia.
Qed.

Lemma same_sym f f' : same f f' -> same f' f.
Proof. intros equal w. symmetry. apply equal. Qed.

Lemma side_same f f' a b : same f f' -> side f a b -> side f' a b.
Proof.
  intros equal (? & ? & ? & none). repeat split; try apply equal; auto. intros c other%equal. auto.
Qed.

Lemma face_same g f f' : same f f' -> face g f -> face g f'.
Proof.
  intros equal [(a & b & c & three) chordless]. split.
  - exists a, b, c. rewrite <- !(equal _). exact three.
  - intros x y has_x%equal has_y%equal. rewrite (chordless x y has_x has_y).
    pose proof (same_sym _ _ equal). split; intros [|]; eauto using side_same.
Qed.

Lemma third_vertex g f a b : face g f -> exists c, In c f /\ c <> a /\ c <> b.
Proof.
  intros [(x & y & z & ? & ? & ? & ?) _].
  assert (cases : (x <> a /\ x <> b) \/ (y <> a /\ y <> b) \/ (z <> a /\ z <> b)) by lia.
  destruct cases as [|[|]]; eauto.
Qed.

Lemma adjacent_sym g a b : adjacent g a b -> adjacent g b a.
Proof. unfold adjacent. tauto. Qed.

(** * Edges as a list *)

Definition darts (g : graph) : graph := g ++ map (fun e => (snd e, fst e)) g.
Definition edges (g : graph) : graph := filter (fun e => fst e <? snd e) (darts g).
Definition neighbours (g : graph) (v : Z) : list Z := map snd (filter (fun e => fst e =? v) (darts g)).

Lemma in_darts g a b : In (a, b) (darts g) <-> adjacent g a b.
Proof.
  unfold darts, adjacent. rewrite in_app_iff, in_map_iff. split; (intros [|reversed]; [auto|right]).
  - destruct reversed as ([] & [= <- <-] & ?). assumption.
  - exists (b, a). auto.
Qed.

Lemma in_edges g a b : In (a, b) (edges g) <-> edge g a b.
Proof. unfold edges, edge. rewrite filter_In, in_darts, Z.ltb_lt. cbn. tauto. Qed.

Lemma in_neighbours g v w : In w (neighbours g v) <-> adjacent g v w.
Proof.
  unfold neighbours. rewrite in_map_iff, <- in_darts. split.
  - intros ([a b] & <- & [? <-%Z.eqb_eq]%filter_In). assumption.
  - exists (v, w). rewrite filter_In, Z.eqb_eq. auto.
Qed.

Lemma edge_dec g a b : edge g a b \/ ~ edge g a b.
Proof.
  rewrite <- in_edges. destruct (in_dec (A := Z * Z) ltac:(decide equality; apply Z.eq_dec) (a, b) (edges g)); auto.
Qed.

(** * What an edge sees *)

Definition nested (g : graph) : Prop := forall a b c d, edge g a b -> edge g c d -> ~ (a < c < b /\ b < d).

(** No edge between lo and hi passes over w, but (lo, hi) itself. *)
Definition visible (g : graph) (lo hi w : Z) : Prop :=
  lo <= w <= hi /\ forall a b, edge g a b -> lo <= a < w -> w < b <= hi -> a = lo /\ b = hi.

Definition under (g : graph) (lo hi : Z) : list Z :=
  let inner := filter (fun '(a, b) => (lo <=? a) && (b <=? hi) && (b - a <? hi - lo)) (edges g) in
  filter (fun w => forallb (fun '(a, b) => (w <=? a) || (b <=? w)) inner) (range lo (hi + 1)).

Lemma in_under g lo hi w : In w (under g lo hi) <-> visible g lo hi w.
Proof.
  unfold under, visible. rewrite filter_In, in_range, forallb_forall. split; intros [? free]; (split; [lia|]).
  - intros a b is_edge%in_edges. specialize (free (a, b)). rewrite filter_In in free.
    destruct (Z_lt_le_dec (b - a) (hi - lo)); [|lia]. intros. lapply free; [lia|]. split; [assumption|lia].
  - intros [a b] [is_edge%in_edges ?]%filter_In. specialize (free a b is_edge). lia.
Qed.

Section Nested.
Variable g : graph.
Hypothesis is_nested : nested g.

Lemma no_crossing a b c d : edge g a b -> edge g c d ->
  a < b /\ c < d /\ (b <= c \/ d <= a \/ (a <= c /\ d <= b) \/ (c <= a /\ b <= d)).
Proof.
  intros one other. pose proof (is_nested _ _ _ _ one other). pose proof (is_nested _ _ _ _ other one).
  destruct one, other. lia.
Qed.

(** A vertex that is not on a face, but within its extremes, is under one of its sides. *)
Lemma under_a_side f lo hi w : face g f -> In lo f -> In hi f -> lo <= w <= hi ->
  In w f \/ exists a b, In a f /\ In b f /\ edge g a b /\ a < w < b /\ forall c, In c f -> ~ a < c < b.
Proof.
  intros [_ chordless] has_lo has_hi ?. destruct (in_dec Z.eq_dec w f) as [|absent]; [auto|right].
  assert (other : forall c, In c f -> c <> w) by congruence.
  destruct (last_below f w) as [none|(a & ? & ? & last)]; [on_elements; lia|].
  destruct (first_above f w) as [none|(b & ? & ? & first)]; [on_elements; lia|].
  assert (none : forall c, In c f -> ~ a < c < b).
  { intros c has_c. specialize (last c has_c). specialize (first c has_c). specialize (other c has_c). lia. }
  exists a, b. repeat split; auto; [lia|]. apply chordless; auto. left. apply side_up; auto. lia.
Qed.

(** A face has an edge between its least and its greatest vertex, and is what that edge sees. *)
Lemma face_is_visible f lo hi : face g f -> In lo f -> In hi f -> within lo hi f ->
  edge g lo hi /\ forall w, In w f <-> visible g lo hi w.
Proof.
  intros is_face has_lo has_hi bounded. pose proof is_face as [(x & y & z & ? & has_y & ? & ?) chordless].
  assert (lo < y < hi) by (unfold within in bounded; on_elements; lia). split; [|intros w; split].
  - split; [lia|]. apply chordless; auto. right. apply side_round; auto. lia.
  - intros has_w. split; [auto|]. intros a b is_edge ? ?.
    assert (ends : forall e, e = a \/ e = b -> In e f).
    { intros e is_end. destruct (under_a_side f lo hi e) as [|(c & d & _ & _ & covers & ? & none)]; auto; [lia|].
      pose proof (no_crossing _ _ _ _ is_edge covers). specialize (none w has_w). lia. }
    destruct is_edge as [_ [(_ & _ & _ & none)|(_ & _ & _ & none)]%chordless]; auto.
    + specialize (none w has_w). unfold cyclic in none. lia.
    + pose proof (none lo has_lo). pose proof (none hi has_hi). unfold cyclic in *. lia.
  - intros [? free]. destruct (under_a_side f lo hi w) as [|(a & b & ?%bounded & ?%bounded & covers & ? & none)]; auto.
    specialize (free a b covers). specialize (none y has_y). lia.
Qed.

(** * Cells: the vertices, edges and faces, each by its vertices *)

Inductive cell : list Z -> Prop :=
| vertex_cell w : cell [w]
| edge_cell a b : edge g a b -> cell [a; b]
| face_cell f : face g f -> cell f.

Record span (c : list Z) (lo hi : Z) : Prop := {
  span_lo : In lo c;
  span_hi : In hi c;
  span_edge : lo = hi \/ edge g lo hi;
  span_visible : forall w, In w c -> visible g lo hi w;
  span_full : forall m w, In m c -> lo < m < hi -> visible g lo hi w -> In w c }.

Lemma span_within c lo hi : span c lo hi -> within lo hi c.
Proof. intros spans w member. apply (span_visible _ _ _ spans w member). Qed.

Lemma cell_span c : cell c -> exists lo hi, span c lo hi.
Proof.
  intros [w|a b is_edge|f is_face].
  - exists w, w. split; unfold visible; cbn; intuition lia.
  - exists a, b. pose proof (proj1 is_edge). split; unfold visible; cbn; intuition lia.
  - destruct (third_vertex g f 0 0 is_face) as (w & (lo & hi & ? & ? & ?)%extremes & _).
    destruct (face_is_visible f lo hi) as [? sees]; auto. exists lo, hi. split; auto; intros; apply sees; auto.
Qed.

(** No edge from a to b passes over m. *)
Definition cut (a b m : Z) : Prop := a <= m <= b /\ forall c d, edge g c d -> a <= c -> d <= b -> ~ c < m < d.

Lemma cell_at_cut a b m c : cut a b m -> cell c -> within a b c -> within a m c \/ within m b c.
Proof.
  intros [? free] (lo & hi & spans)%cell_span bounded. pose proof (span_within _ _ _ spans) as tight.
  destruct spans as [low%bounded high%bounded on_top _ _].
  assert (cases : hi <= m \/ m <= lo) by (destruct on_top as [|top%free]; lia).
  destruct cases; [left|right]; intros w member%tight; lia.
Qed.

(** The edge (lo, hi) on top of d has all of d on one side, and all of c on the other. *)
Definition over (c d : list Z) (lo hi : Z) : Prop :=
  (forall w, In w c -> ~ lo < w < hi) /\ exists w, (In w c \/ In w d) /\ w <> lo /\ w <> hi.

(** Of two different cells, one has an edge on top that keeps the other away. *)
Lemma one_cell_is_over c d lo hi lo' hi' : span c lo hi -> span d lo' hi' -> lo < hi -> lo' < hi' ->
  same c d \/ over c d lo' hi' \/ over d c lo hi.
Proof.
  assert (outer : forall c d lo hi lo' hi', span c lo hi -> span d lo' hi' -> lo < hi -> lo' < hi' ->
            hi' - lo' <= hi - lo -> lo <> lo' \/ hi <> hi' -> over c d lo' hi').
  { clear c d lo hi lo' hi'. intros c d lo hi lo' hi' [has_lo has_hi [|top] sees _] [_ _ [|top'] _ _]; try lia. intros.
    pose proof (no_crossing _ _ _ _ top top'). split.
    - intros w [? free]%sees. specialize (free _ _ top'). lia.
    - assert (cases : (lo <> lo' /\ lo <> hi') \/ (hi <> lo' /\ hi <> hi')) by lia. destruct cases; eauto. }
  intros spans spans' ? ?.
  assert (cases : (lo = lo' /\ hi = hi') \/ lo <> lo' \/ hi <> hi') by lia. destruct cases as [[<- <-]|differ].
  2: { right. destruct (Z_le_dec (hi' - lo') (hi - lo)); [left|right]; eapply outer; eauto; lia. }
  assert (middle : forall c, (forall w, In w c -> ~ lo < w < hi) \/ exists m, In m c /\ lo < m < hi).
  { intros e. destruct (first_above e lo) as [none|(m & ? & ? & first)]; [left; intros w ?%none; lia|].
    destruct (Z_lt_dec m hi); [eauto|]. left. intros w ?. on_elements. lia. }
  pose proof (span_within _ _ _ spans) as tight. pose proof (span_within _ _ _ spans') as tight'.
  destruct spans as [? ? _ sees full], spans' as [? ? _ sees' full'].
  destruct (middle c) as [none|(m & ? & ?)], (middle d) as [none'|(m' & ? & ?)].
  - left. intros w. split; intros member; [specialize (none w member); apply tight in member
                                          |specialize (none' w member); apply tight' in member];
      assert (ends : w = lo \/ w = hi) by lia; destruct ends; congruence.
  - right. left. split; [assumption|]. exists m'. intuition lia.
  - right. right. split; [assumption|]. exists m. intuition lia.
  - left. intros w. split; eauto.
Qed.

End Nested.

(** * Graphs that have their outer cycle *)

Record dissection (n : Z) (g : graph) : Prop := {
  dissection_outerplane : outerplane n g;
  has_unit : forall w, 0 <= w < n - 1 -> edge g w (w + 1);
  has_root : edge g 0 (n - 1) }.

Section Dissection.
Variables (n : Z) (g : graph).
Hypothesis dissects : dissection n g.

Lemma dissection_nested : nested g.
Proof. exact (proj2 (dissection_outerplane _ _ dissects)). Qed.

Lemma edge_range a b : edge g a b -> 0 <= a < b /\ b < n.
Proof.
  intros [? joined]. destruct dissects as [[ends _] _ _].
  pose proof (ends _ _ joined). pose proof (ends _ _ (adjacent_sym _ _ _ joined)). lia.
Qed.

Lemma farthest a b : 0 <= a < b -> b < n -> exists m, edge g a m /\ m <= b /\ forall d, edge g a d -> d <= b -> d <= m.
Proof.
  intros. assert (unit : In (a + 1) (neighbours g a)) by (apply in_neighbours, dissects; lia).
  destruct (last_below (neighbours g a) (b + 1)) as [none|(m & ?%in_neighbours & ? & last)]; [on_elements; lia|].
  exists m. pose proof (last _ unit). repeat split; auto; try lia. intros d [_ joined%in_neighbours].
  specialize (last d joined). lia.
Qed.

(** From a visible vertex, an edge other than (lo, hi) leads to the next one. *)
Lemma next_visible lo hi w : 0 <= lo -> lo + 1 < hi < n -> visible g lo hi w -> w < hi ->
  exists m, edge g w m /\ visible g lo hi m /\ m - w < hi - lo.
Proof.
  intros ? ? [? free] ?. destruct (farthest w (Z.min hi (w + hi - lo - 1))) as (m & step & ? & last); try lia.
  exists m. pose proof (proj1 step). split; [assumption|]. split; [|lia]. split; [lia|]. intros a b other ? ?.
  pose proof (no_crossing g dissection_nested _ _ _ _ step other). specialize (free a b other).
  destruct (Z.eq_dec a w) as [->|]; [specialize (last b other)|]; lia.
Qed.

(** Conversely, what an edge of a dissection sees is a face. *)
Lemma under_is_face lo hi : edge g lo hi -> lo + 1 < hi -> face g (under g lo hi).
Proof.
  intros top wide. pose proof (edge_range _ _ top).
  assert (sees_lo : visible g lo hi lo) by (split; intros; lia).
  assert (sees_hi : visible g lo hi hi) by (split; intros; lia).
  assert (ordered : forall a b, visible g lo hi a -> visible g lo hi b -> a < b ->
            adjacent g a b <-> side (under g lo hi) a b \/ side (under g lo hi) b a).
  { intros a b sees_a sees_b less. pose proof (proj1 sees_a). pose proof (proj1 sees_b). split.
    - intros joined. destruct (Z.eq_dec (b - a) (hi - lo)); [right; apply side_round|left; apply side_up];
        rewrite ?in_under; auto; intros c [? free]%in_under; specialize (free a b (conj less joined)); lia.
    - intros [(_ & _ & _ & none)|(_ & _ & _ & none)]; setoid_rewrite in_under in none; unfold cyclic in none.
      + destruct (next_visible lo hi a) as (m' & step' & sees_m' & ?); auto; try lia.
        pose proof (none _ sees_m'). pose proof (proj1 sees_m'). pose proof (proj2 sees_b _ _ step').
        destruct step' as [? joined]. replace b with m' by lia. exact joined.
      + pose proof (none _ sees_lo). pose proof (none _ sees_hi).
        replace a with lo by lia. replace b with hi by lia. apply top. }
  split.
  - destruct (next_visible lo hi lo) as (m & [? _] & ? & ?); auto; try lia.
    exists lo, m, hi. rewrite !in_under. intuition lia.
  - intros a b sees_a%in_under sees_b%in_under. destruct (Z.lt_total a b) as [|[<-|]]; auto.
    + split; [intros loop%dissects|intros [(_ & _ & ? & _)|(_ & _ & ? & _)]]; lia.
    + specialize (ordered b a). unfold adjacent in *. tauto.
Qed.

End Dissection.
