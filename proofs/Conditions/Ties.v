(** Why conflicting-orders may take two elements without a common event not to tie: events fail one at a time, and a gate fails with one of them. *)

From Galileo Require Import Trees.

(** Every gate has an input, and every vote needs one. The readers accept no other tree. *)
Fixpoint is_proper (element : tree) :=
  match element with
  | Leaf _ => true
  | Gate (Vote 0) _ | Gate _ [] => false
  | Gate _ inputs => forallb is_proper inputs
  end.

Section Soundness.
Context {time} `{Time time}.
Implicit Types times l : list time.

Lemma VOTE_is_input k l : In (VOTE (S k) l) (never :: l).
Proof.
  revert k. induction l as [| a l IH]; intros k; [now left |]. rewrite VOTE_cons. unfold earlier, later.
  pose proof (IH k). destruct k as [| k]; [rewrite VOTE_none | pose proof (IH k)]; cbn [In] in *;
    repeat compare_next; try tauto. right; left. order.
Qed.

Lemma gate_is_input gate a l : gate <> Vote 0 -> In (gate_time gate (a :: l)) (never :: a :: l).
Proof.
  intros proper. destruct gate as [| | [| k] | | | | |]; cbn [gate_time]; rewrite ?SPARE_is_AND; try easy.
  1, 6: now right; apply AND_is_input.
  - apply OR_is_input.
  - apply VOTE_is_input.
  - now apply PAND_is_input.
  - cbn. destruct (a <=? _); auto.
  - cbn. destruct (_ <=? a); auto.
  - unfold SIMULT. destruct (_ <=? _); [now right; apply AND_is_input | now left].
Qed.

Lemma fails_with_a_leaf times element :
  is_proper element = true -> time_of times element = never \/ exists n, In n (leaves element) /\ time_of times element = nth n times never.
Proof.
  induction element as [n | gate inputs IH] using tree_induction; [cbn; eauto |]. intros proper.
  assert (gate <> Vote 0 /\ inputs <> [] /\ forallb is_proper inputs = true) as (voting & some & all)
    by now destruct gate as [| | [] | | | | |], inputs.
  assert (In (time_of times (Gate gate inputs)) (never :: map (time_of times) inputs)) as [<- | (input & <- & listed)%in_map_iff]
    by (destruct inputs; [easy | now apply gate_is_input]); [now left |].
  rewrite forallb_forall in all. destruct (IH input listed (all input listed)) as [| (n & below & same)]; [now left | right].
  exists n. split; [apply in_flat_map; eauto | exact same].
Qed.

Lemma leaves_apart times : ForallOrdPairs cannot_tie times -> forall m n, m <> n -> cannot_tie (nth m times never) (nth n times never).
Proof.
  induction 1 as [| a l apart _ IH]; [intros [] []; now right |]. rewrite Forall_forall in apart.
  assert (first : forall n, cannot_tie a (nth n l never)).
  { intros n. destruct (nth_in_or_default n l never) as [| ->]; [auto |]. destruct (equal_or_not a never); [now right | now left]. }
  intros [| m] [| n] distinct; cbn; auto; [easy |].
  destruct (equal_or_not (nth m l never) a) as [E |]; [| now left]. specialize (first m). now rewrite E in *.
Qed.

Theorem no_common_event one other times :
  is_proper one = true -> is_proper other = true -> ForallOrdPairs cannot_tie times ->
  Forall (fun n => ~ In n (leaves other)) (leaves one) ->
  cannot_tie (time_of times one) (time_of times other).
Proof.
  rewrite Forall_forall. intros [| (m & in_one & ->)]%(fails_with_a_leaf times) proper apart disjoint; [now right |].
  destruct (fails_with_a_leaf times other proper) as [-> | (n & in_other & ->)].
  - destruct (equal_or_not (nth m times never) never); [now right | now left].
  - apply leaves_apart; [exact apart |]. intros ->. now apply (disjoint n).
Qed.

End Soundness.
