(** de-morgan, on states. A NAND or NOR among the inputs is a NOT by its definition. *)

From Galileo Require Import Negations.

Theorem double a : NOT (NOT a) = a.
Proof. by_states. Qed.

Lemma complements l : AND (map NOT l) = NOR l /\ OR (map NOT l) = NAND l.
Proof. induction l as [| a l [all any]]; [easy |]. cbn [map AND OR]. rewrite all, any. by_states. Qed.

Theorem all_negated l :
  AND (map NOT l) = NOR l /\ OR (map NOT l) = NAND l /\ NAND (map NOT l) = OR l /\ NOR (map NOT l) = AND l /\ IFF (map NOT l) = IFF l.
Proof. unfold IFF, NAND, NOR. destruct (complements l) as [-> ->]. by_states. Qed.

Theorem vote k l : VOTE k (map NOT l) = NOT (VOTE (length l + 1 - k) l).
Proof.
  assert (counted : forall k l, VOTE k l = Nat.leb k (failed_by true l)) by (intros; now rewrite <- VOTE_by).
  assert (failed_by true (map NOT l) + failed_by true l = length l) by (induction l as [| [] l]; cbn in *; lia).
  unfold NOT at 2. rewrite !counted, <- Nat.ltb_antisym. unfold Nat.ltb. by_counting.
Qed.

Theorem two_in_xor l1 a l2 b l3 : XOR (l1 ++ NOT a :: l2 ++ NOT b :: l3) = XOR (l1 ++ a :: l2 ++ b :: l3).
Proof. rewrite !app_comm_cons, !XOR_app. by_states. Qed.
