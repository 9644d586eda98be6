(** no-ties. Conditions/Ties.v shows that two inputs without a common event cannot tie. *)

From Galileo Require Import StaticFacts Meaning.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a : time) (l : list time).

Theorem before_is_por a l : Forall (cannot_tie a) l -> BEFORE (a :: l) = POR (a :: l).
Proof. apply exclusive_por. Qed.

(** The inputs do not all fail in one step, so some input does not tie with the first. *)
Theorem simult_never_fails a l : Exists (cannot_tie a) l -> SIMULT (a :: l) = AND (a :: l ++ [never]).
Proof.
  intros (b & listed & apart)%Exists_exists.
  pose proof (OR_before_input _ _ listed). apply AND_after_input in listed. by_lists.
Qed.

Theorem one_input a : BEFORE [a] = OR [a] /\ SIMULT [a] = OR [a].
Proof. by_order. Qed.

End Rule.
