(** equal-gates. That two restrictions are equal is not proved here. *)

From Galileo Require Import StaticRules Negations.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem same_inputs gate l1 l2 : Permutation l1 l2 -> is_static gate = true \/ l1 = l2 -> gate_time gate l1 = gate_time gate l2.
Proof.
  intros same [static | ->]; [| reflexivity].
  destruct gate; try easy; [apply (rule_1 0) | apply (rule_1 0) | apply rule_1]; exact same.
Qed.

Theorem same_simult l1 l2 : Permutation l1 l2 -> SIMULT l1 = SIMULT l2.
Proof. intros (all & any & _)%(rule_1 0). unfold SIMULT. now rewrite all, any. Qed.

End Rule.

Theorem same_negations l1 l2 : Permutation l1 l2 -> NAND l1 = NAND l2 /\ NOR l1 = NOR l2 /\ IFF l1 = IFF l2 /\ XOR l1 = XOR l2.
Proof.
  intros same. unfold IFF, NAND, NOR. destruct (rule_1 0 _ _ same) as (-> & -> & _). repeat split.
  induction same; cbn [XOR]; try congruence. by_states.
Qed.
