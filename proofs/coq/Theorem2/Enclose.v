(** An edge (u, v) goes on top of what is under it. With the vertices that it sees, it forms a convex polygon. *)
From Outerdraw Require Export Theorem2.Rows.

Section Enclose.
Variable g : graph.
Hypothesis is_nested : nested g.

Lemma fine_edge u p : px (p u) < px (p (u + 1)) -> fine g u (u + 1) p.
Proof.
  intros order. apply (fine_cap g is_nested u (u + 1) (fun w => w)); unfold rim; try (intros; lia).
  - intros w _. exists w, w. split; [apply fine_vertex; assumption|lia].
  - intros c d x y has_x has_y in_c in_d ? only_x only_y. apply in_c in has_x. pose proof (in_d _ has_y).
    assert (x = u /\ y = u + 1) as [-> ->] by lia. exists (Point (px (p u)) 1), (Point (px (p u)) 0).
    split; [intros w ->%only_x; by_coordinates|]. split; [intros w ->%only_y; by_coordinates|]. exists (u + 1).
    split; [auto|by_coordinates].
  - intros c x _ has_x bounded only_x. apply bounded in has_x.
    exists (p x), (translate 0 (if x =? u then -1 else 1) (p x)). split; [intros w ->%only_x; by_coordinates|].
    intros w [? _].
    assert (cases : (x = u \/ x = u + 1) /\ (w = u \/ w = u + 1)) by lia. unfold turn.
    destruct cases as [[->| ->] [->| ->]]; by_sides.
Qed.

(** With u and v in a row above the rest, the drawing stays fine. *)
Lemma fine_enclose u v p : u + 1 < v -> fine g (u + 1) (v - 1) p ->
  let seen := cut g (u + 1) (v - 1) in
  py (p u) = py (p v) -> px (p u) < px (p v) -> (forall w, u < w < v -> py (p w) < py (p v)) ->
  (forall w, seen w -> px (p u) < px (p w) /\ px (p w) + 2 * py (p w) < px (p v) + 2 * py (p v)) ->
  (forall x y, seen x -> seen y -> x < y -> 0 < turn (p u) (p x) (p y) /\ 0 < turn (p x) (p y) (p v)) ->
  (forall x y z, seen x -> seen y -> seen z -> x < y < z -> 0 <= turn (p x) (p y) (p z)) ->
  (forall c, cell g c -> within (u + 1) (v - 1) c -> exists A B, (forall w, In w c -> turn A B (p w) <= 0) /\
     (forall w, seen w -> 0 <= turn A B (p w)) /\ 0 < turn A B (p u) /\ 0 < turn A B (p v)) ->
  fine g u v p.
Proof.
  intros wide inner seen level order lower corners pairs triples outside.
  pose (part w := if w <=? u then 0 else if v <=? w then 2 else 1).
  assert (parts : forall w, (w <= u /\ part w = 0) \/ (u < w < v /\ part w = 1) \/ (v <= w /\ part w = 2))
    by (intros; unfold part; by_sides).
  clearbody part.
  assert (on_rim : forall w, rim g u v part w -> w = u \/ w = v \/ (u < w < v /\ seen w)).
  { intros w [? free]. destruct (Z.eq_dec w u), (Z.eq_dec w v); auto. right. right. split; [lia|]. split; [lia|].
    intros c d is_edge. specialize (free c d is_edge). pose proof (parts c). pose proof (parts d). lia. }
  apply (fine_cap g is_nested u v part).
  - intros x y. pose proof (parts x). pose proof (parts y). lia.
  - intros x y z [->|[->|[? sees_x]]]%on_rim [->|[->|[? sees_y]]]%on_rim [->|[->|[? sees_z]]]%on_rim ?; try lia.
    + specialize (lower y ltac:(lia)). enough (0 < turn (p u) (p y) (p v)) by lia. unfold turn. rewrite level.
      clear - lower order. nia.
    + specialize (pairs y z sees_y sees_z). lia.
    + specialize (pairs x y sees_x sees_y). lia.
    + specialize (triples x y z sees_x sees_y sees_z). pose proof (parts x). pose proof (parts z). lia.
  - intros x ?. destruct (parts x) as [|[|]]; [exists u, u|exists (u + 1), (v - 1)|exists v, v];
      (split; [auto using fine_vertex|intros w; specialize (parts w); lia]).
  - intros c d x y has_x has_y in_c in_d ? of_x of_y.
    assert (runs : forall e z, within u v e -> (forall w, In w e -> part w = part z) -> forall w, In w e ->
              (w = u /\ part z = 0) \/ (py (p w) < py (p v) /\ part z = 1) \/ (w = v /\ part z = 2)).
    { intros e z bounded own w has_w. specialize (bounded w has_w). specialize (own w has_w). specialize (parts w).
      specialize (lower w). lia. }
    pose proof (runs c x in_c of_x) as in_x. pose proof (runs d y in_d of_y) as in_y.
    assert (cases : (part x = 0 /\ part y = 2) \/ (part x = 0 /\ part y = 1) \/ (part x = 1 /\ part y = 2))
      by (pose proof (parts x); pose proof (parts y); lia).
    clear - cases in_x in_y has_x has_y level order. destruct cases as [|[|]];
      [exists (translate 0 1 (p u)), (p u)|exists (translate 1 0 (p u)), (p u)|exists (p v), (translate 1 0 (p v))];
      unfold translate; (split;
          [|split; [|first [exists y; split; [now auto|]; apply in_y in has_y; destruct has_y as [[-> ?]|[|[-> ?]]];
          by_coordinates
                                                 |exists x; split; [now auto|]; apply in_x in has_x; by_coordinates]]]);
      intros w member; first [apply in_x in member|apply in_y in member]; destruct member as [[-> ?]|[|[-> ?]]];
        by_coordinates.
  - intros c x is_cell has_x bounded own. pose proof (bounded _ has_x).
    assert (members : forall w, In w c -> u <= w <= v /\ part w = part x) by auto.
    pose proof (parts u). pose proof (parts v). destruct (parts x) as [|[|]].
    + exists (translate 0 1 (p u)), (p u). unfold translate. split.
      * intros w ?%members. specialize (parts w). replace w with u by lia. by_coordinates.
      * intros w [->|[->|[_ ?%corners]]]%on_rim; by_coordinates.
    + destruct (outside c is_cell) as (A & B & ? & left & ?); [intros w ?%members; specialize (parts w); lia|].
      exists A, B. split; [assumption|]. intros w [->|[->|[? ?%left]]]%on_rim; try lia. specialize (parts w). lia.
    + exists (p v), (translate (-2) 1 (p v)). unfold translate. split.
      * intros w ?%members. specialize (parts w). replace w with v by lia. by_coordinates.
      * intros w [->|[->|[_ ?%corners]]]%on_rim; by_coordinates.
Qed.

Lemma cut_of_edge u v w : edge g u v -> u <= w <= v -> cut g u v w <-> w = u \/ w = v.
Proof.
  intros top ?. split; [intros [_ free]; specialize (free u v top); lia|]. intros ?. split; intros; lia.
Qed.

Lemma shelf_enclosed u v at_u at_v s : edge g u v -> u + 1 < v -> boxed (u + 1) (v - 1) s ->
  py at_u = north s + 1 -> py at_v = north s + 1 -> west s - 1 <= px at_v <= east s + 1 ->
  px at_u = Z.min (west s) (px at_v) - 1 -> fine g u v (place (surround u v at_u at_v s)) ->
  shelf g u v (enclosed u v at_u at_v s) /\ leftmost u v (enclosed u v at_u at_v s).
Proof.
  intros top ? inner. intros. split; [split|]; try lia.
  - apply fine_translated. assumption.
  - apply boxed_translated, boxed_surround; assumption.
  - apply point_eq; by_sides.
  - by_places. lia.
  - intros w ?. rewrite cut_of_edge by assumption. pose proof (in_box _ _ _ w inner). by_sides.
  - intros w w' ? ?. pose proof (in_box _ _ _ w inner). pose proof (in_box _ _ _ w' inner). by_sides.
  - intros w ?. pose proof (in_box _ _ _ w inner). by_sides.
Qed.

(** The other vertices of a cell at u or at v are on the level under (u, v). *)
Lemma cell_at_end u v c w : cell g c -> within u v c -> In u c \/ In v c -> In w c -> u < w < v ->
  cut g (u + 1) (v - 1) w.
Proof.
  intros (lo & hi & spans)%cell_span bounded ends has_w ?; [|assumption].
  pose proof (span_within _ _ _ _ spans) as tight.
  destruct spans as [?%bounded ?%bounded on_top sees _]. destruct (sees w has_w) as [? free].
  assert (lo = u \/ hi = v) by (destruct ends as [?%tight|?%tight]; lia). split; [lia|]. intros x y other.
  destruct on_top as [|top]; [lia|]. pose proof (no_crossing g is_nested _ _ _ _ top other).
  specialize (free x y other). lia.
Qed.

End Enclose.
