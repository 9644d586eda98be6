(** A relation between times that [earlier] and [later] keep is kept by every static gate, at any depth. *)

From Galileo Require Export Trees States.

Lemma Forall2_maps {A B C} (R : B -> C -> Prop) f g (l : list A) :
  (forall a, In a l -> R (f a) (g a)) -> Forall2 R (map f l) (map g l).
Proof. induction l; cbn; constructor; auto. Qed.

Section Kept.
Context {time other} `{Time time} `{Time other} (R : time -> other -> Prop).

Record kept : Prop := {
  at_always : R always always;
  at_never : R never never;
  at_earlier a b c d : R a b -> R c d -> R (earlier a c) (earlier b d);
  at_later a b c d : R a b -> R c d -> R (later a c) (later b d);
}.

Lemma kept_by_gate gate l1 l2 : kept -> is_static gate = true -> Forall2 R l1 l2 -> R (gate_time gate l1) (gate_time gate l2).
Proof.
  intros [] static related. destruct gate as [| | k | | | | |]; try easy; cbn [gate_time]; clear static.
  - induction related; cbn; auto.
  - induction related; cbn; auto.
  - revert k. induction related; intros [| k]; rewrite ?VOTE_none, ?VOTE_cons; auto.
Qed.

Lemma kept_by_tree element times1 times2 :
  kept -> all_static element = true -> (forall n, R (nth n times1 never) (nth n times2 never)) ->
  R (time_of times1 element) (time_of times2 element).
Proof.
  intros keeps static related. induction element as [| gate inputs IH] using tree_induction; cbn in *; [auto |].
  rewrite andb_true_iff, forallb_forall in static. apply kept_by_gate, Forall2_maps; intuition.
Qed.

End Kept.

Section Moments.
Context {time} `{Time time}.

(** A static tree has failed by the time t just if its Boolean function holds of the leaves that have failed by then. *)
Theorem static_tree_is_boolean element (times : list time) t :
  all_static element = true -> t < never ->
  (time_of times element <=? t) = time_of (map (fun a => a <=? t) times) element.
Proof.
  intros static finite. apply (kept_by_tree (fun a state => (a <=? t) = state)); [| exact static |].
  - split; [apply always_first | exact finite | |];
      intros a ? c ? <- <-; rewrite ?earlier_by, ?later_by; now destruct (a <=? t), (c <=? t).
  - intros n. rewrite <- (map_nth (fun a => a <=? t)). now rewrite finite.
Qed.

(** The two are equal, or have both failed by the time t. *)
Definition alike_after (t a b : time) := a = b \/ (a <= t /\ b <= t).

(** Static gates cannot tell such times apart. *)
Theorem static_tree_after element (times : list time) t a b :
  all_static element = true -> alike_after t a b ->
  alike_after t (time_of (a :: times) element) (time_of (b :: times) element).
Proof.
  intros static alike. apply (kept_by_tree (alike_after t)); [| exact static | intros [| n]; [exact alike | now left]].
  clear. split; unfold alike_after; order.
Qed.

End Moments.
