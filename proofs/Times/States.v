(** Failed ([true]) and working ([false]) as times: the first and the last.
    So each theorem about AND, OR and votes is also one about states, and holds under repair and above a negation. *)

From Galileo Require Export Time.

#[export, refine] Instance states : Time bool := { no_later a b := implb b a; always := true; never := false }.
Proof. all: intros; now repeat match goal with a : bool |- _ => destruct a end. Defined.
