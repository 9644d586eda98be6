(** Rules 18 to 21 and 23, from the same two papers as StaticRules.v. Elderhalli et al. do not state rule 22. *)

From Galileo Require Export PriorityFacts.

Section Rules.
Context {time} `{Time time}.
Implicit Types (a b c : time) (l : list time).

Theorem rule_18 a b : AND [a; b] = OR [PAND [a; b]; PAND [b; a]].
Proof. by_order. Qed.

(** Their Theorem 28 asks for unequal times, which rules out that neither input ever fails. That case does no harm. *)
Theorem rule_19 a b : cannot_tie a b -> AND [PAND [a; b]; PAND [b; a]] = never.
Proof. by_order. Qed.

Theorem rule_20 a b c l : PAND (a :: PAND [b; c] :: l) = AND [PAND [b; c]; PAND (a :: c :: l)].
Proof. hide_rest l; by_order. Qed.

Theorem rule_21 causes l : PAND (OR causes :: l) = OR (map (fun a => PAND (a :: l)) causes).
Proof. induction causes as [| a causes IH]; cbn [map OR]; [| rewrite <- IH]; hide_rest l; order. Qed.

(** Their Theorem 31 asks that every earlier input fails after time 0. One is enough. *)
Theorem rule_23 l1 l2 : Exists (fun a => always < a) l1 -> PAND (l1 ++ always :: l2) = never.
Proof. intros (a & listed%PAND_after_input & late)%Exists_exists. rewrite PAND_app, PAND_cons. order. Qed.

End Rules.
