(** unnest-pand *)

From Galileo Require Import PriorityFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem second_input a b c l : PAND (a :: PAND [b; c] :: l) = PAND (AND [a; b] :: c :: l).
Proof. hide_rest l; by_order. Qed.

End Rule.
