(** The negating gates. They can recover, so they have no time to failure: they map the states of their inputs to a state. *)

From Galileo Require Export States VoteFacts.

Definition NOT (a : bool) := negb a.

Definition NAND (l : list bool) := NOT (AND l).

Definition NOR (l : list bool) := NOT (OR l).

(** An odd number have failed. *)
Fixpoint XOR (l : list bool) := match l with [] => false | a :: rest => xorb a (XOR rest) end.

(** All have failed, or none. *)
Definition IFF (l : list bool) := AND l || NOR l.

Lemma XOR_app l1 l2 : XOR (l1 ++ l2) = xorb (XOR l1) (XOR l2).
Proof. induction l1 as [| a l1 IH]; cbn [XOR app]; now rewrite ?IH, ?xorb_assoc, ?xorb_false_l. Qed.

(** Proves an equation between states by trying both states of each input and of each gate over a list. *)
Ltac by_states :=
  unfold IFF, NAND, NOR; rewrite ?XOR_app; cbn [XOR]; split_lists;
  repeat match goal with
  | |- context [AND ?l] => destruct (AND l)
  | |- context [OR ?l] => destruct (OR l)
  | |- context [XOR ?l] => destruct (XOR l)
  | a : bool |- _ => destruct a
  end;
  now repeat split.
