(** flatten. The inputs [staying] keep a gate of their own. *)

From Galileo Require Import StaticFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem and_in_and l1 staying l l2 : AND (l1 ++ AND (staying ++ l) :: l2) = AND (l1 ++ AND staying :: l ++ l2).
Proof. by_lists. Qed.

Theorem or_in_or l1 staying l l2 : OR (l1 ++ OR (staying ++ l) :: l2) = OR (l1 ++ OR staying :: l ++ l2).
Proof. by_lists. Qed.

Theorem whole_gate l1 l l2 : AND (l1 ++ AND l :: l2) = AND (l1 ++ l ++ l2) /\ OR (l1 ++ OR l :: l2) = OR (l1 ++ l ++ l2).
Proof. split; by_lists. Qed.

End Rule.
