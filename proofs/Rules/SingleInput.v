(** single-input *)

From Galileo Require Import Negations.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem one_input a : AND [a] = a /\ OR [a] = a /\ VOTE 1 [a] = a /\ INHIBIT [a] = a /\ PAND [a] = a /\ POR [a] = a.
Proof. unfold INHIBIT. cbn. order. Qed.

Theorem xor_of_one state : XOR [state] = state.
Proof. by_states. Qed.

End Rule.
