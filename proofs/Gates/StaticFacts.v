(** Lemmas about AND and OR. *)

From Coq Require Export Permutation.
From Galileo Require Export Order Gates.

(** Unfolds the gates over the inputs that are spelled out, and leaves the rest to [order]. *)
Ltac unfold_gates := unfold SIMULT; cbn [AND OR PAND POR BEFORE STRICT_PAND map app concat].
Ltac by_order := unfold_gates; order.

Section Facts.
Context {time} `{Time time}.
Implicit Types (a t : time) (l : list time).

Lemma AND_app l1 l2 : AND (l1 ++ l2) = later (AND l1) (AND l2).
Proof. induction l1 as [| a l1 IH]; unfold_gates; [| rewrite IH]; order. Qed.

Lemma OR_app l1 l2 : OR (l1 ++ l2) = earlier (OR l1) (OR l2).
Proof. induction l1 as [| a l1 IH]; unfold_gates; [| rewrite IH]; order. Qed.

Lemma later_by a b t : (later a b <=? t) = (a <=? t) && (b <=? t).
Proof. order. Qed.

Lemma earlier_by a b t : (earlier a b <=? t) = (a <=? t) || (b <=? t).
Proof. order. Qed.

Lemma AND_by l t : AND l <= t <-> Forall (fun a => a <= t) l.
Proof.
  induction l as [| a l IH]; unfold_gates; [split; auto using always_first |].
  now rewrite later_by, andb_true_iff, Forall_cons_iff, IH.
Qed.

Lemma OR_from l t : t <= OR l <-> Forall (fun a => t <= a) l.
Proof.
  induction l as [| a l IH]; unfold_gates; [split; auto using never_last |].
  rewrite Forall_cons_iff, <- IH, <- andb_true_iff. apply eq_iff_eq_true. order.
Qed.

Lemma AND_after_input a l : In a l -> a <= AND l.
Proof. revert a. apply Forall_forall, AND_by, reflexive. Qed.

Lemma OR_before_input a l : In a l -> OR l <= a.
Proof. revert a. apply Forall_forall, OR_from, reflexive. Qed.

Lemma AND_is_input l : l <> [] -> In (AND l) l.
Proof.
  induction l as [| a [| b l] IH]; [easy | left; by_order |]. intros _.
  change (In (later a (AND (b :: l))) (a :: b :: l)). unfold later. destruct (a <=? _); [right; now apply IH | now left].
Qed.

Lemma OR_is_input l : In (OR l) (never :: l).
Proof. induction l as [| a l IH]; cbn in *; [auto |]. unfold earlier. destruct (a <=? _); tauto. Qed.

Lemma OR_map_later a l : OR (map (later a) l) = later a (OR l).
Proof. induction l as [| b l IH]; unfold_gates; [| rewrite IH]; order. Qed.

Lemma AND_map_earlier a l : AND (map (earlier a) l) = earlier a (AND l).
Proof. induction l as [| b l IH]; unfold_gates; [| rewrite IH]; order. Qed.

Lemma SIMULT_after_input a l : In a l -> a <= SIMULT l.
Proof. intros listed%AND_after_input. by_order. Qed.

Lemma SPARE_is_AND l : SPARE l = AND l.
Proof.
  destruct l as [| a l]; [reflexivity |]. cbn [SPARE]. revert a.
  induction l as [| b l IH]; intros a; cbn [take_over]; rewrite ?IH; by_order.
Qed.

End Facts.

(** The same, for inputs that are joined from several lists. *)
Ltac split_lists := repeat (unfold_gates; progress rewrite ?AND_app, ?OR_app); unfold_gates.
Ltac by_lists := split_lists; order.
