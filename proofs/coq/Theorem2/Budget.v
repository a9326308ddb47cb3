(** The finite computation behind Theorem 3's δ.

    The budget for |α|^p + |β|^p is cut into 400 units. A path that has spent i of them on the left and j on the right
    can go on through any tree of a size up to some N(i, j). It enters the left child if the right one fits j' units
    and the left one is at most N(i, j'), or the other way round. Each such way is a box of pairs of sizes, and N(i, j)
    is the largest sum whose pairs all lie in a box. A size of [whole_tree] stands for d. *)
From Outerdraw Require Export Theorem2.Powers.

Definition units : Z := 400.
Definition whole_tree : Z := 2 ^ 20.

Fixpoint twelfth_root (bits : nat) (x so_far : Z) : Z :=
  match bits with
  | O => so_far
  | S bits => let more := so_far + 2 ^ Z.of_nat bits in twelfth_root bits x (if more ^ 12 <=? x then more else so_far)
  end.

(** A subtree of this size takes at most i units of the budget, which is (1 - 1/395) d^p. *)
Definition threshold (i : Z) : Z := twelfth_root 20 ((394 * i) ^ 25 * whole_tree ^ 12 / (395 * units) ^ 25) 0.

Definition box : Type := Z * Z.

Fixpoint highest_first (one : list box) : list box -> list box :=
  fix with_ other :=
    match one, other with
    | [], _ => other
    | _, [] => one
    | b :: one', b' :: other' => if snd b <? snd b' then b' :: with_ other' else b :: highest_first one' other
    end.

(** All pairs are covered whose first size is at most [reach], or whose second one is at most [floor]. *)
Fixpoint largest_sum (floor reach best : Z) (boxes : list box) : Z :=
  match boxes with
  | [] => Z.min best (reach + floor)
  | (p, q) :: later => if p <=? reach then largest_sum floor reach best later
                       else largest_sum floor p (Z.min best (reach + q)) later
  end.

(** By falling j: its threshold, and the boxes of the states with that j and a larger i. *)
Definition columns := list (Z * list box).

Fixpoint next_row (own : Z) (row : list box) (all : columns) : columns :=
  match all with
  | [] => []
  | (other, column) :: later =>
      let N := largest_sum other own (2 * whole_tree) (highest_first (rev_append row []) column) in
      (other, (own, N) :: column) :: next_row own ((N, other) :: row) later
  end.

(** The states with i >= 401 - count. *)
Fixpoint rows (count : nat) : columns :=
  match count with
  | O => []
  | S fewer => let j := Z.of_nat fewer in next_row (threshold (units - j)) [] ((threshold j, []) :: rows fewer)
  end.

Lemma some_state_takes_the_tree :
  existsb (fun column => existsb (fun b => whole_tree <=? snd b) (snd column)) (rows 401) = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
