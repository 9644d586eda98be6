(** hot-spare. [SPARE] has no rival. That the inputs fail at the same times after the rewrite, being hot, is not proved here. *)

From Galileo Require Import StaticFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem without_rival l : SPARE l = AND l.
Proof. apply SPARE_is_AND. Qed.

End Rule.
