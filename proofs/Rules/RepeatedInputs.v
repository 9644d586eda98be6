(** repeated-inputs *)

From Galileo Require Import PriorityFacts Negations.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem in_and_or l1 a l2 : In a l1 -> AND (l1 ++ a :: l2) = AND (l1 ++ l2) /\ OR (l1 ++ a :: l2) = OR (l1 ++ l2).
Proof. intros listed. split; [apply AND_after_input in listed | apply OR_before_input in listed]; by_lists. Qed.

Theorem in_por first l1 a l2 : In a (first :: l1) -> POR (first :: l1 ++ a :: l2) = POR (first :: l1 ++ l2).
Proof. intros [-> | listed%OR_before_input]; by_lists. Qed.

(** Only neighbours: a is the input before b. *)
Theorem in_pand l1 a b l2 : a = b -> PAND (l1 ++ a :: b :: l2) = PAND (l1 ++ a :: l2).
Proof. intros ->. now rewrite !(PAND_app l1), !PAND_cons, reflexive. Qed.

End Rule.

Theorem in_negations l1 a l2 :
  In a l1 -> NAND (l1 ++ a :: l2) = NAND (l1 ++ l2) /\ NOR (l1 ++ a :: l2) = NOR (l1 ++ l2) /\ IFF (l1 ++ a :: l2) = IFF (l1 ++ l2).
Proof. intros [all any]%(in_and_or l1 a l2). unfold IFF, NAND, NOR. now rewrite all, any. Qed.
