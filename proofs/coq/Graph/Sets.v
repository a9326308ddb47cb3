(** Lists as finite sets. *)
From Outerdraw Require Export Graph.Lists.

Definition has (set : list Z) (w : Z) : bool := existsb (Z.eqb w) set.

Lemma has_spec set w : has set w = true <-> In w set.
Proof. unfold has. rewrite existsb_exists. setoid_rewrite Z.eqb_eq. split; [intros (? & ? & ->)|]; eauto. Qed.

Lemma highest {A} (place : A -> Z) set : set = [] \/ exists c, In c set /\ forall w, In w set -> place w <= place c.
Proof.
  induction set as [|x set [->|(c & ? & most)]]; [auto|right..];
    [exists x|destruct (Z_le_dec (place x) (place c)); [exists c|exists x]];
    (split; [cbn; auto|intros w [<-|member]; [lia|first [apply most in member; lia|destruct member]]]).
Qed.

Lemma distinct_app {A} (one other : list A) : NoDup one -> NoDup other -> (forall x, In x one -> ~ In x other) ->
  NoDup (one ++ other).
Proof.
  induction 1 as [|x one fresh _ rest]; intros ? apart; cbn in *; [assumption|].
  constructor; [rewrite in_app_iff; firstorder|auto].
Qed.

Lemma distinct_map {A B} (f : A -> B) set : (forall x y, In x set -> In y set -> f x = f y -> x = y) -> NoDup set ->
  NoDup (map f set).
Proof.
  intros injective distinct. induction distinct; cbn in *; constructor;
    [intros (y & equal & ?)%in_map_iff; apply injective in equal as ->|]; auto.
Qed.

Lemma distinct_prod {A B} (one : list A) (other : list B) : NoDup one -> NoDup other -> NoDup (list_prod one other).
Proof.
  induction 1; intros ?; cbn; [constructor|]. apply distinct_app; auto; [apply distinct_map; [congruence|assumption]|].
  intros ? (y & <- & _)%in_map_iff []%in_prod_iff. contradiction.
Qed.
