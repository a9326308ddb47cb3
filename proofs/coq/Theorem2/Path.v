(** The path of Theorem 3, chosen as reference/theorem2/theorem3_path.cpp does. PathProof.v has the theorem.

    A path is named by its leaf (i, i+1). Its left subtrees end by i, and its right ones start from i+1. *)
From Outerdraw Require Export Graph.Splitting.

(** The 25th root, rounded down. *)
Fixpoint root_by_digits (fuel : nat) (x : Z) : Z :=
  match fuel with
  | O => 0
  | S fuel => if x <=? 0 then 0 else
              let r := 2 * root_by_digits fuel (x / 2 ^ 25) in if (r + 1) ^ 25 <=? x then r + 1 else r
  end.
Definition root (x : Z) : Z := root_by_digits (S (Z.to_nat (Z.log2 x))) x.

Definition scale : Z := 2 ^ 32.
(** 2^32 s^p for p = 12/25, rounded down. *)
Definition weight (s : Z) : Z := root (s ^ 12 * scale ^ 25).

Definition table := list ((Z * Z) * Z).
Definition weighted (g : graph) : table := map (fun e => (e, weight (size g (fst e) (snd e)))) g.

Definition heaviest (weights : table) (a b : Z) : Z :=
  fold_right (fun entry most => if is_between a b (fst entry) then Z.max (snd entry) most else most) 0 weights.

(** The first item with the least cost, and that cost. *)
Fixpoint cheapest (cost : Z -> Z) (item : Z) (later : list Z) : Z * Z :=
  match later with
  | [] => (item, cost item)
  | next :: rest => let best := cheapest cost next rest in let own := cost item in if own <=? snd best then (item, own)
    else best
  end.

Definition choose_leaf (weights : table) (u v : Z) : Z :=
  let own := filter (fun entry => is_between u v (fst entry)) weights in
  fst (cheapest (fun i => heaviest own u i + heaviest own (i + 1) v) u (range (u + 1) v)).
