(** absorb. Each input that goes is covered by one that stays. Conditions/Implication.v shows that the rule's covers are such. *)

From Galileo Require Import StaticFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem below_or gone others : Forall (fun a => Exists (fun b => b <= a) others) gone -> OR (gone ++ others) = OR others.
Proof.
  induction 1 as [| a gone (b & listed%OR_before_input & covers)%Exists_exists _ IH]; [reflexivity |]. unfold_gates. rewrite IH. order.
Qed.

Theorem below_and gone others : Forall (fun a => Exists (fun b => a <= b) others) gone -> AND (gone ++ others) = AND others.
Proof.
  induction 1 as [| a gone (b & listed%AND_after_input & covers)%Exists_exists _ IH]; [reflexivity |]. unfold_gates. rewrite IH. order.
Qed.

End Rule.
