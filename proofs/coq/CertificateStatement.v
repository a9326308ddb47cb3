(** What is claimed of the checkers that take a certificate. It needs nothing but Statement.v. *)
From Outerdraw Require Export Statement.

(** The graph whose edges are [line 0], ..., [line (m-1)]. An edge may stand twice, and either way round. *)
Definition listed (m : Z) (line : Z -> Z * Z) : graph := map (fun i => line (Z.of_nat i)) (seq 0 (Z.to_nat m)).

(** The coordinate needs just that many grid lines. *)
Definition spans (n : Z) (coordinate : Z -> Z) (lines : Z) : Prop :=
  fits n coordinate lines /\ ~ fits n coordinate (lines - 1).

Inductive verdict (reason : Type) := Accepted (width height : Z) | Rejected (why : reason).
Arguments Accepted {reason}.
Arguments Rejected {reason}.

(** Whatever the certificate is, a drawing that is accepted has the claim, the width and the height. Nothing is said
    of one that is rejected. *)
Definition establishes {certificate reason : Type}
    (check : Z -> Z -> (Z -> Z * Z) -> drawing -> certificate -> verdict reason)
    (claim : Z -> graph -> drawing -> Prop) : Prop :=
  forall n m line p any width height, check n m line p any = Accepted width height ->
    claim n (listed m line) p /\ spans n (fun w => px (p w)) width /\ spans n (fun w => py (p w)) height.
