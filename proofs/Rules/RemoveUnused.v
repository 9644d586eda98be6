(** remove-unused, among gates. Influence through dependencies, restrictions, spares and repair is not modelled. *)

From Galileo Require Import StaticRules.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem unlisted top (times : list time) a : ~ In 0 (leaves top) -> time_of (a :: times) top = time_of (never :: times) top.
Proof. apply rule_6. Qed.

End Rule.
