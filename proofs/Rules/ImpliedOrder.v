(** implied-order. Conditions/Implication.v shows that the rule's test for [a <= b] is sound. *)

From Galileo Require Import PriorityFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem in_pand a b l : a <= b -> PAND (a :: b :: l) = PAND (b :: l).
Proof. rewrite PAND_cons. order. Qed.

Theorem in_por a l1 b l2 : a <= b -> POR (a :: l1 ++ b :: l2) = POR (a :: l1 ++ l2).
Proof. by_lists. Qed.

End Rule.
