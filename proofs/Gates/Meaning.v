(** The definitions of the gates say what docs/semantics.md says in words. *)

From Galileo Require Import VoteFacts PriorityFacts.

Section Meaning.
Context {time} `{Time time}.
Implicit Types (a t : time) (l : list time).

Theorem and_fails_with_all l t : AND l <= t <-> Forall (fun a => a <= t) l.
Proof. apply AND_by. Qed.

Theorem or_fails_with_any l t : t < never -> (OR l <= t <-> Exists (fun a => a <= t) l).
Proof.
  intros finite. induction l as [| a l IH]; unfold_gates; [now rewrite finite, Exists_nil |].
  now rewrite earlier_by, orb_true_iff, Exists_cons, IH.
Qed.

Theorem vote_fails_with_k k l t : t < never -> (VOTE k l <= t <-> (k <= failed_by t l)%nat).
Proof. intros finite. now rewrite VOTE_by, Nat.leb_le. Qed.

Theorem pand_in_order l : ForallOrdPairs (fun a b => a <= b) l -> PAND l = AND l.
Proof.
  induction 1 as [| a [| b l] first _ IH]; [reflexivity | by_order |].
  rewrite PAND_cons, IH. apply Forall_inv in first. by_order.
Qed.

Theorem pand_out_of_order l1 a l2 b l3 : b < a -> PAND (l1 ++ a :: l2 ++ b :: l3) = never.
Proof.
  rewrite app_comm_cons, app_assoc, PAND_app, PAND_cons.
  pose proof (PAND_after_input a _ (in_elt a l1 l2)). order.
Qed.

Theorem por_in_order a l : Forall (fun b => a <= b) l -> POR (a :: l) = a.
Proof. rewrite <- OR_from. by_order. Qed.

Theorem por_out_of_order a l : Exists (fun b => b < a) l -> POR (a :: l) = never.
Proof. intros (b & listed%OR_before_input & early)%Exists_exists. by_order. Qed.

Theorem before_in_order a l : Forall (fun b => a < b) l -> BEFORE (a :: l) = a.
Proof.
  rewrite Forall_forall. intros first. unfold_gates.
  destruct (OR_is_input l) as [<- | listed%first]; order.
Qed.

Theorem before_out_of_order a l : Exists (fun b => b <= a) l -> BEFORE (a :: l) = never.
Proof. intros (b & listed%OR_before_input & early)%Exists_exists. by_order. Qed.

Theorem simult_in_one_step a l : Forall (fun b => b = a) l -> SIMULT (a :: l) = a.
Proof.
  intros same. assert (AND l <= a /\ a <= OR l); [| by_order].
  rewrite AND_by, OR_from. split; revert same; apply Forall_impl; order.
Qed.

Theorem simult_in_two_steps a l : Exists (fun b => b <> a) l -> SIMULT (a :: l) = never.
Proof.
  intros (b & listed & apart)%Exists_exists.
  pose proof (OR_before_input _ _ listed). apply AND_after_input in listed. by_order.
Qed.

(** Where no tie is possible, it makes no difference that Storm reads the exclusive gates as inclusive. *)
Theorem exclusive_por a l : Forall (cannot_tie a) l -> BEFORE (a :: l) = POR (a :: l).
Proof.
  rewrite Forall_forall. intros apart. unfold_gates.
  destruct (OR_is_input l) as [<- | listed%apart]; order.
Qed.

Theorem exclusive_pand l : ForallOrdPairs cannot_tie l -> STRICT_PAND l = PAND l.
Proof.
  induction 1 as [| a [| b l] apart _ IH]; try reflexivity.
  change (STRICT_PAND (a :: b :: l)) with (if b <=? a then never else STRICT_PAND (b :: l)).
  rewrite PAND_cons, IH. apply Forall_inv in apart. pose proof (PAND_after_first b l). order.
Qed.

End Meaning.
