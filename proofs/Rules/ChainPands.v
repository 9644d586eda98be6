(** chain-pands. A longer chain is joined one link at a time. *)

From Galileo Require Import PriorityFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem link l1 a b l2 others : a = b -> AND (PAND (l1 ++ [a]) :: PAND (b :: l2) :: others) = AND (PAND (l1 ++ a :: l2) :: others).
Proof.
  intros ->. rewrite !(PAND_app l1), !PAND_cons. pose proof (PAND_after_first b l2).
  generalize dependent (PAND (b :: l2)). by_order.
Qed.

End Rule.
