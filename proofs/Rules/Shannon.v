(** shannon. The rule repeats [expansion], and leaves out the cases that are constant. *)

From Galileo Require Import StaticRules NeverFailing.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem expansion k a l : VOTE (S k) (a :: l) = OR [AND [a; VOTE k l]; VOTE (S k) l].
Proof. apply rule_17. Qed.

Theorem one_needed a l : VOTE 1 (a :: l) = OR [a; VOTE 1 l].
Proof. rewrite expansion, VOTE_none. by_order. Qed.

Theorem all_needed k a l : (length l <= k)%nat -> VOTE (S k) (a :: l) = AND [a; VOTE k l].
Proof. intros few. rewrite expansion, (too_few_left (S k)) by lia. by_order. Qed.

End Rule.
