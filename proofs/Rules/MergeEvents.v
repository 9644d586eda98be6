(** merge-events, as far as it is about times: one event that fails with the first of several can take the place of each.
    That this event is exponential, with the sum of the rates, is not proved here. *)

From Galileo Require Import StaticFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem first_of merged others : OR (merged ++ others) = OR (OR merged :: others).
Proof. apply OR_app. Qed.

End Rule.
