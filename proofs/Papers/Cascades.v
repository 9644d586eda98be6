(** The nested PANDs that the paper of Algebra.v reduces: its Fig. 4 and its cascaded PAND. *)

From Galileo Require Import PriorityFacts.

Section Cascades.
Context {time} `{Time time}.
Implicit Types (a b c : time) (l : list time).

Theorem equation_15 a b c : PAND [a; PAND [b; c]] = AND [c; POR [b; c]; POR [a; AND [c; POR [b; c]]]].
Proof. by_order. Qed.

(** The paper asks for three distinct times. Here a and b may tie. *)
Theorem equation_16 a b c : cannot_tie a c -> cannot_tie b c -> PAND [a; PAND [b; c]] = AND [c; BEFORE [b; c]; BEFORE [a; c]].
Proof. by_order. Qed.

Theorem equation_17 a b c :
  cannot_tie a b -> cannot_tie a c -> cannot_tie b c ->
  PAND [a; PAND [b; c]] = OR [AND [c; BEFORE [a; c]; BEFORE [b; a]]; AND [c; BEFORE [b; c]; BEFORE [a; b]]].
Proof. by_order. Qed.

(** One of the two like halves of the tree, as examples/cascaded-pand.dft has it. The events [idle] have no effect. *)
Definition cascade a idle all any := PAND [AND [a; OR (a :: idle)]; PAND [AND all; OR any]].

Lemma cascade_without_idle a idle all any : cascade a idle all any = PAND [a; PAND [AND all; OR any]].
Proof. unfold cascade. f_equal. f_equal. by_order. Qed.

Theorem theorem_5 a idle b all any :
  NoDup (a :: b :: all ++ any) ->
  cascade a idle (b :: all) any = AND [OR any; BEFORE [a; OR any]; BEFORE [AND (b :: all); OR any]].
Proof.
  intros distinct. assert (apart : forall x, In x (a :: b :: all) -> cannot_tie x (OR any)).
  { intros x (l1 & l2 & listed)%in_split. change (NoDup ((a :: b :: all) ++ any)) in distinct.
    rewrite listed, <- app_assoc in distinct. apply NoDup_remove_2 in distinct. rewrite !in_app_iff in distinct.
    destruct (equal_or_not x (OR any)) as [-> |]; [| now left]. destruct (OR_is_input any); [now right | tauto]. }
  rewrite cascade_without_idle, equation_16.
  - generalize (BEFORE [a; OR any]), (BEFORE [AND (b :: all); OR any]). by_order.
  - now apply apart; left.
  - now apply apart; right; apply AND_is_input.
Qed.

(** The paper asks for distinct times here too. This form does not need them. *)
Theorem theorem_6 a idle all any : cascade a idle all any = AND [PAND [a; OR any]; PAND [AND all; OR any]].
Proof. rewrite cascade_without_idle. by_order. Qed.

End Cascades.
