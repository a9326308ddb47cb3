(** The geometry of one column. The shear takes (x, y) to (shear * x + y, -x), which keeps every turn. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Certificate.Check Geometry.Segments.

Definition in_column (x : Q) (column : Z) : Prop :=
  forall k, ((inject_Z k < x)%Q <-> 2 * k < column) /\ ((x < inject_Z k)%Q <-> column < 2 * k).

Lemma has_column x : exists column, in_column x column.
Proof.
  destruct x as [top bottom]. pose proof (Z.div_mod top (Zpos bottom) ltac:(lia)) as division.
  pose proof (Z.mod_pos_bound top (Zpos bottom) ltac:(lia)) as small. revert division small.
  generalize (top / Zpos bottom) (top mod Zpos bottom). intros whole rest -> small.
  destruct (Z.eq_dec rest 0); [exists (2 * whole)|exists (2 * whole + 1)]; intros k; unfold Qlt;
    cbn [inject_Z Qnum Qden]; repeat split; nia.
Qed.

Lemma between_itself q : between q q q.
Proof. exists (1 # 2). split; [lra|split; ring]. Qed.

Section Columns.
Variables (p : drawing) (c : certificate).

Definition abscissa (q : qpoint) : Q := (inject_Z (shear c) * qx q + qy q)%Q.
Definition ordinate (q : qpoint) : Q := (- qx q)%Q.

Lemma abscissa_vertex v : (inject_Z (across p c v) == abscissa (p v))%Q.
Proof. unfold across, abscissa. rewrite inject_Z_plus, inject_Z_mult. reflexivity. Qed.

Lemma abscissa_order v w : across p c v < across p c w <-> (abscissa (p v) < abscissa (p w))%Q.
Proof. rewrite Zlt_Qlt, !abscissa_vertex. reflexivity. Qed.

Lemma column_order x column v : in_column x column ->
  ((abscissa (p v) < x)%Q <-> 2 * across p c v < column) /\ ((x < abscissa (p v))%Q <-> column < 2 * across p c v).
Proof. intros is_in. rewrite <- abscissa_vertex. apply is_in. Qed.

(** On a vertical line, a turn measures the height. *)
Lemma turn_on_vertical a b q r : (abscissa q == abscissa r)%Q ->
  (qturn a b r - qturn a b q == (abscissa b - abscissa a) * (ordinate r - ordinate q))%Q.
Proof.
  intros level. transitivity ((abscissa b - abscissa a) * (ordinate r - ordinate q) -
                              (ordinate b - ordinate a) * (abscissa r - abscissa q))%Q;
    [unfold qturn, abscissa, ordinate|rewrite level]; ring.
Qed.

Definition on (s : segment) (q : qpoint) : Prop := between (p (fst s)) (p (snd s)) q.
Definition rightward (s : segment) : Prop := fst s = snd s \/ across p c (fst s) < across p c (snd s).
Definition meets (s : segment) (column : Z) : Prop := first_column p c s <= column <= last_column p c s.

Lemma meets_spec a b x column : in_column x column -> meets (a, b) column <->
  if a =? b then (x == abscissa (p a))%Q else (abscissa (p a) < x < abscissa (p b))%Q.
Proof.
  intros is_in.
  destruct (column_order x column a is_in) as [past_a before_a], (column_order x column b is_in) as [_ before_b].
  unfold meets, first_column, last_column. destruct (a =? b); [|rewrite past_a, before_b; lia].
  transitivity (~ (abscissa (p a) < x)%Q /\ ~ (x < abscissa (p a))%Q); [rewrite past_a, before_a; lia|].
  clear. split; [intros []|intros ?; split]; lra.
Qed.

Lemma abscissa_between a b q : between a b q ->
  exists t, (0 < t < 1 /\ abscissa q == abscissa a + t * (abscissa b - abscissa a) /\
             ordinate q == ordinate a + t * (ordinate b - ordinate a))%Q.
Proof.
  intros (t & ? & on_x & on_y). exists t. unfold abscissa, ordinate. rewrite on_x, on_y.
  split; [assumption|split; ring].
Qed.

Lemma on_meets s q column : rightward s -> on s q -> in_column (abscissa q) column -> meets s column.
Proof.
  destruct s as [a b]. intros direction (t & ? & mean & _)%abscissa_between is_in. apply (meets_spec a b _ _ is_in).
  unfold rightward in direction. cbn [fst snd] in *. destruct (Z.eqb_spec a b) as [<-|]; [lra|].
  destruct direction as [|?%abscissa_order]; [contradiction|]. split; nra.
Qed.

(** The point of a segment on the vertical line at x. For a vertex, the division by zero does no harm. *)
Definition point_at (x : Q) (s : segment) : qpoint :=
  let (a, b) := (rational (p (fst s)), rational (p (snd s))) in
  let t := ((x - abscissa a) / (abscissa b - abscissa a))%Q in
  QPoint (qx a + t * (qx b - qx a)) (qy a + t * (qy b - qy a)).

Lemma meets_on s x column : in_column x column -> meets s column ->
  on s (point_at x s) /\ (abscissa (point_at x s) == x)%Q.
Proof.
  destruct s as [a b]. intros is_in where_x%(meets_spec a b _ _ is_in). unfold on, point_at. cbn [fst snd].
  set (t := (_ / _)%Q). destruct (Z.eqb_spec a b) as [<-|].
  - split; [exists (1 # 2); split; [lra|]|rewrite where_x; unfold abscissa]; cbn [qx qy]; try split; ring.
  - split.
    + exists t. split; [|split; reflexivity]. split; [apply Qlt_shift_div_l|apply Qlt_shift_div_r]; lra.
    + transitivity (abscissa (p a) + t * (abscissa (p b) - abscissa (p a)))%Q; [unfold abscissa; cbn [qx qy]; ring|].
      unfold t. field. lra.
Qed.

(** A segment has only one point on a vertical line. *)
Lemma one_ordinate s q r : rightward s -> on s q -> on s r -> (abscissa q == abscissa r)%Q ->
  (ordinate q == ordinate r)%Q.
Proof.
  intros [is_vertex|?%abscissa_order] on_q on_r level.
  - apply abscissa_between in on_q as (? & _ & _ & ->), on_r as (? & _ & _ & ->). rewrite is_vertex. ring.
  - apply (turn_on_vertical (p (fst s)) (p (snd s))) in level.
    rewrite (between_no_turn _ _ _ on_q), (between_no_turn _ _ _ on_r) in level. nra.
Qed.

Lemma left_of_turn a b t q : is_left_of p a b t = true -> on t q -> (0 < qturn (p a) (p b) q)%Q.
Proof.
  unfold is_left_of. intros passed is_amid%amid_edge.
  assert (weakly : forall w, In w [fst t; snd t] -> 0 <= turn (p a) (p b) (p w)) by (intros w [<-|[<-|[]]]; lia).
  destruct (Z_lt_dec 0 (turn (p a) (p b) (p (fst t))));
    [apply (is_amid _ _ (fst t) weakly)|apply (is_amid _ _ (snd t) weakly)]; cbn; auto; lia.
Qed.

(** Two turns show that one segment is under another, in every column that both meet. *)
Theorem under_is_lower s t q r : rightward s -> rightward t -> is_under p s t = true -> on s q -> on t r ->
  (abscissa q == abscissa r)%Q -> (ordinate q < ordinate r)%Q.
Proof.
  assert (weakly : forall s, rightward s -> (abscissa (p (fst s)) <= abscissa (p (snd s)))%Q)
    by (intros u [->|?%abscissa_order]; lra).
  intros ?%weakly ?%weakly [is_left|is_left]%orb_prop on_q on_r level.
  - pose proof (left_of_turn _ _ _ _ is_left on_r). apply (turn_on_vertical (p (fst s)) (p (snd s))) in level.
    rewrite (between_no_turn _ _ _ on_q) in level. nra.
  - pose proof (left_of_turn _ _ _ _ is_left on_q). apply (turn_on_vertical (p (snd t)) (p (fst t))) in level.
    rewrite (between_no_turn _ _ _ (between_sym _ _ _ on_r)) in level. nra.
Qed.

(** A point that is left of both sides of a corner is on the same side of it as its two neighbours. *)
Lemma in_corner a b next q :
  (qturn a b next * (abscissa q - abscissa b) ==
   qturn a b q * (abscissa next - abscissa b) + qturn b next q * (abscissa a - abscissa b))%Q.
Proof. unfold qturn, abscissa. ring. Qed.

End Columns.
