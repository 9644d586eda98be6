(** conflicting-orders. Conditions/Ties.v shows that inputs without a common event cannot tie. *)

From Galileo Require Import PriorityFacts Meaning.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

(** The gate fails only once a has, and only if b is no earlier. *)
Definition puts_first (gate a b : time) := gate = never \/ (a <= gate /\ a <= b).

Theorem pand_orders l1 a l2 b l3 : puts_first (PAND (l1 ++ a :: l2 ++ b :: l3)) a b.
Proof. destruct (a <=? b) eqn:E; [right; auto using PAND_after_input, in_elt | left; now apply pand_out_of_order]. Qed.

Theorem por_orders a l1 b l2 : puts_first (POR (a :: l1 ++ b :: l2)) a b.
Proof. unfold puts_first. by_lists. Qed.

Theorem inherited input l a b : In input l -> puts_first input a b -> puts_first (AND l) a b /\ puts_first (PAND l) a b.
Proof. intros listed. pose proof (AND_after_input _ _ listed). apply PAND_after_input in listed. unfold puts_first. order. Qed.

Theorem conflict gate a b : puts_first gate a b -> puts_first gate b a -> cannot_tie a b -> gate = never.
Proof. unfold puts_first. order. Qed.

End Rule.
