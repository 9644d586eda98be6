(** split-pand *)

From Galileo Require Import PriorityRules.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem at_or causes l : PAND (OR causes :: l) = OR (map (fun a => PAND (a :: l)) causes).
Proof. apply rule_21. Qed.

Theorem at_pand a l1 c l2 : PAND (a :: PAND (l1 ++ [c]) :: l2) = AND [PAND (l1 ++ [c]); PAND (a :: c :: l2)].
Proof. rewrite (PAND_app l1). apply rule_20. Qed.

End Rule.
