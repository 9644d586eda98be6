(** never-failing. [SPARE] has no rival. *)

From Galileo Require Import StaticRules.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem dropped k a l1 l2 :
  OR (l1 ++ never :: l2) = OR (l1 ++ l2) /\ VOTE k (l1 ++ never :: l2) = VOTE k (l1 ++ l2) /\ POR (a :: l1 ++ never :: l2) = POR (a :: l1 ++ l2).
Proof. cbn [POR]. rewrite rule_11. repeat split. count_at t. by_counting. Qed.

Theorem blocks l1 l2 :
  AND (l1 ++ never :: l2) = never /\ PAND (l1 ++ never :: l2) = never /\ SPARE (l1 ++ never :: l2) = never /\ POR (never :: l2) = never.
Proof. rewrite SPARE_is_AND. repeat split; try apply rule_13. by_order. Qed.

Theorem in_tie_gates a l1 l2 :
  BEFORE (a :: l1 ++ never :: l2) = BEFORE (a :: l1 ++ l2) /\ BEFORE (never :: l2) = never /\ SIMULT (l1 ++ never :: l2) = never.
Proof. split; [| split]; by_lists. Qed.

Theorem too_few_left k l : (length l < k)%nat -> VOTE k l = never.
Proof. intros few. count_at t. pose proof (failed_by_length t l). by_counting. Qed.

End Rule.
