(** context. Leaf 0 stands for the places at which the tree loses t. Where it keeps t, that is one of the other [times].
    The constants are then folded as in NeverFailing.v, and by [failed_in_vote]. *)

From Galileo Require Import Relations.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

(** The two are equal, or neither fails before the time t. No gate can tell such times apart until then. *)
Definition alike_until (t a b : time) := a = b \/ (t <= a /\ t <= b).

Lemma gates_until t gate l1 l2 : Forall2 (alike_until t) l1 l2 -> alike_until t (gate_time gate l1) (gate_time gate l2).
Proof.
  assert (keeps : kept (alike_until t)) by (split; unfold alike_until; order).
  intros alike. destruct gate; try now apply kept_by_gate.
  - cbn. induction alike as [| a1 a2 l1 l2 first [| b1 b2 r1 r2 second _] IH]; [now left | exact first |].
    rewrite !PAND_cons. pose proof (PAND_after_first b1 r1). pose proof (PAND_after_first b2 r2).
    generalize dependent (PAND (b1 :: r1)). generalize dependent (PAND (b2 :: r2)). unfold alike_until in *. order.
  - destruct alike as [| a1 a2 l1 l2 first rest%(kept_by_gate _ Or _ _ keeps eq_refl)]; [now left |].
    cbn in *. generalize dependent (OR l1). generalize dependent (OR l2). unfold alike_until in *. order.
  - cbn. rewrite !SPARE_is_AND. now apply (kept_by_gate _ And).
  - destruct alike as [| a1 a2 l1 l2 first rest%(kept_by_gate _ Or _ _ keeps eq_refl)]; [now left |].
    cbn in *. generalize dependent (OR l1). generalize dependent (OR l2). unfold alike_until in *. order.
  - pose proof (kept_by_gate _ And _ _ keeps eq_refl alike) as all. pose proof (kept_by_gate _ Or _ _ keeps eq_refl alike) as any.
    destruct alike as [| a1 a2 l1 l2 _ _]; [now left |].
    assert (ordered : forall a l, OR (a :: l) <= AND (a :: l))
      by (intros; apply (Time.transitive _ a); auto using OR_before_input, AND_after_input, in_eq).
    generalize all any (ordered a1 l1) (ordered a2 l2). clear. cbn [gate_time]. unfold SIMULT, alike_until.
    generalize (AND (a1 :: l1)), (AND (a2 :: l2)), (OR (a1 :: l1)), (OR (a2 :: l2)). order.
Qed.

Theorem below_or t element (times : list time) others :
  OR (t :: time_of (t :: times) element :: others) = OR (t :: time_of (never :: times) element :: others).
Proof.
  assert (alike : alike_until t (time_of (t :: times) element) (time_of (never :: times) element)).
  { induction element as [[| n] | gate inputs IH] using tree_induction; cbn [time_of nth]; [| now left | now apply gates_until, Forall2_maps].
    right. split; follow_path. }
  destruct alike as [-> | []]; by_order.
Qed.

(** Only static gates lie between the AND and leaf 0. Any other gate counts as a leaf. *)
Theorem below_and t element (times : list time) others :
  all_static element = true ->
  AND (t :: time_of (t :: times) element :: others) = AND (t :: time_of (always :: times) element :: others).
Proof. intros static. destruct (static_tree_after element times t t always static) as [-> | []]; [right; split; follow_path | by_order ..]. Qed.

Theorem failed_in_vote k l1 l2 : VOTE (S k) (l1 ++ always :: l2) = VOTE k (l1 ++ l2).
Proof. count_at t. by_counting. Qed.

End Rule.
