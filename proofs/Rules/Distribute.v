(** distribute *)

From Galileo Require Import StaticFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem and_over_or l1 causes l2 : AND (l1 ++ OR causes :: l2) = OR (map (fun a => AND (l1 ++ a :: l2)) causes).
Proof. induction causes as [| a causes IH]; cbn [map OR]; [| rewrite <- IH]; by_lists. Qed.

End Rule.
