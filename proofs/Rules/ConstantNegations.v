(** constant-negations, on states. The order of the inputs does not count, by EqualGates.v, and NOT is the NAND of one input. *)

From Galileo Require Import Negations.

Theorem opposites a b l :
  b = NOT a ->
  AND (a :: b :: l) = never /\ OR (a :: b :: l) = always
  /\ NAND (a :: b :: l) = always /\ NOR (a :: b :: l) = never /\ IFF (a :: b :: l) = never.
Proof. intros ->. by_states. Qed.

Theorem with_never l : NAND (never :: l) = always /\ NOR (never :: l) = NOR l /\ XOR (never :: l) = XOR l /\ IFF (never :: l) = NOR l.
Proof. by_states. Qed.

Theorem with_always l : NAND (always :: l) = NAND l /\ NOR (always :: l) = never /\ XOR (always :: l) = NOT (XOR l) /\ IFF (always :: l) = AND l.
Proof. by_states. Qed.

Theorem twice_in_xor a l : XOR (a :: a :: l) = XOR l.
Proof. by_states. Qed.

Theorem none_left a : NAND [] = never /\ NOR [] = always /\ XOR [] = never /\ IFF [] = always /\ IFF [a] = always /\ NAND [a] = NOT a.
Proof. now destruct a. Qed.
