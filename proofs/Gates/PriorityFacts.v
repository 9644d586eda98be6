(** Lemmas about PAND. *)

From Galileo Require Export StaticFacts.

Section Facts.
Context {time} `{Time time}.
Implicit Types (a b : time) (l : list time).

Lemma PAND_cons a b l : PAND (a :: b :: l) = if a <=? b then PAND (b :: l) else never.
Proof. reflexivity. Qed.

Lemma PAND_after_first a l : a <= PAND (a :: l).
Proof. revert a. induction l as [| b l IH]; intros a; [by_order |]. rewrite PAND_cons. specialize (IH b). order. Qed.

(** A PAND sees of its later inputs only when they begin and when they end. So a law about its first inputs needs no induction. *)
Lemma PAND_rest l :
  (forall a, PAND (a :: l) = a) \/ exists first last, first <= last /\ forall a, PAND (a :: l) = if a <=? first then last else never.
Proof. destruct l as [| b l]; [now left | right]. exists b, (PAND (b :: l)). auto using PAND_after_first. Qed.

End Facts.

Ltac hide_rest l :=
  let shape := fresh "shape" in
  destruct (PAND_rest l) as [shape | (? & ? & ? & shape)]; rewrite ?PAND_cons, ?shape.

Section Lists.
Context {time} `{Time time}.
Implicit Types (a b : time) (l : list time).

Lemma PAND_app l1 l2 : PAND (l1 ++ l2) = PAND (PAND l1 :: l2).
Proof.
  induction l1 as [| a [| b l1] IH]; [destruct l2; by_order | reflexivity |].
  cbn [app] in *. rewrite !PAND_cons, IH. hide_rest l2; order.
Qed.

Lemma PAND_after_input a l : In a l -> a <= PAND l.
Proof.
  intros (l1 & l2 & ->)%in_split. rewrite PAND_app, PAND_cons. pose proof (PAND_after_first a l2). order.
Qed.

Lemma PAND_is_input l : l <> [] -> In (PAND l) (never :: l).
Proof.
  induction l as [| a [| b l] IH]; [easy | cbn; auto |]. intros _. rewrite PAND_cons.
  destruct (a <=? b); [| now left]. destruct IH; [easy | now left | now do 2 right].
Qed.

End Lists.
