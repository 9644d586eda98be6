(** Dependencies and spare gates as the paper of Algebra.v defines them. It gives a spare two times: one at which it fails while
    active, and one at which it fails while dormant. The one that does not come about is [never]. *)

From Galileo Require Import PriorityFacts.

Section Spares.
Context {time} `{Time time}.
Implicit Types a b active dormant trigger : time.

(** Definitions 9 to 13. *)
Definition FDEP a trigger := earlier a trigger.

Definition WSP a active dormant :=
  OR [AND [a; BEFORE [dormant; a]]; AND [active; BEFORE [a; active]]; SIMULT [a; active]; SIMULT [a; dormant]].

Definition CSP a b := if b <=? a then never else b.

Definition HSP a b := later a b.

Definition shared_spare a rival active dormant :=
  OR [AND [a; BEFORE [dormant; a]]; AND [active; BEFORE [a; active]]; AND [a; BEFORE [rival; a]]].

Theorem theorem_2 a trigger : FDEP a trigger = OR [a; trigger].
Proof. unfold FDEP. by_order. Qed.

(** Theorem 2 is false of Storm's FDEP, whose dependent is [forced] in a later step than the trigger: a PAND tells the two apart. *)
Theorem theorem_2_fails_in_storm a trigger forced :
  trigger < a -> trigger < forced -> PAND [earlier a forced; trigger] <> PAND [OR [a; trigger]; trigger].
Proof.
  intros late delayed. replace (PAND [earlier a forced; trigger]) with never by by_order.
  replace (PAND [OR [a; trigger]; trigger]) with trigger by by_order. intros <-. order.
Qed.

Theorem theorem_3 a active dormant : cannot_tie a active -> dormant = never -> WSP a active dormant = CSP a active.
Proof. unfold WSP, CSP. by_order. Qed.

Theorem theorem_4 a active dormant : active = dormant -> WSP a active dormant = HSP a active.
Proof. unfold WSP, HSP. by_order. Qed.

(** Definition 10 is our spare gate, in both ways in which the spare can fail. *)
Theorem spare_fails_dormant a dormant : dormant <= a -> WSP a never dormant = SPARE [a; dormant].
Proof. rewrite SPARE_is_AND. unfold WSP. by_order. Qed.

Theorem spare_fails_active a active : a <= active -> WSP a active never = SPARE [a; active].
Proof. rewrite SPARE_is_AND. unfold WSP. by_order. Qed.

(** Definition 13: the gate goes without if the rival comes first, and otherwise is as Definition 10 has it, but for ties. *)
Theorem shared_spare_lost a rival active dormant : rival < a -> shared_spare a rival active dormant = a.
Proof. unfold shared_spare. by_order. Qed.

Theorem shared_spare_won a rival active dormant :
  a <= rival -> cannot_tie a active -> cannot_tie a dormant -> shared_spare a rival active dormant = WSP a active dormant.
Proof. unfold shared_spare, WSP. by_order. Qed.

End Spares.
