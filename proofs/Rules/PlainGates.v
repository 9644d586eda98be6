(** plain-gates *)

From Galileo Require Import StaticRules.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem vote_of_one k l : k = 1 -> VOTE k l = OR l.
Proof. intros ->. apply rule_15. Qed.

Theorem vote_of_all k l : k = length l -> VOTE k l = AND l.
Proof. intros ->. apply rule_16. Qed.

Theorem inhibit l : INHIBIT l = AND l.
Proof. unfold INHIBIT. induction l as [| a l _] using rev_ind; [cbn; order |]. rewrite removelast_last, last_last. by_lists. Qed.

End Rule.
