(** flatten-priority *)

From Galileo Require Import PriorityFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem pand_in_pand l1 l2 : PAND (PAND l1 :: l2) = PAND (l1 ++ l2).
Proof. symmetry. apply PAND_app. Qed.

Theorem por_in_por a l1 l2 : POR (POR (a :: l1) :: l2) = POR (a :: l1 ++ l2).
Proof. by_lists. Qed.

End Rule.
