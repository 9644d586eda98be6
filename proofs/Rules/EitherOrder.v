(** either-order. The priority gates have two inputs: [more] is empty. *)

From Galileo Require Import StaticFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem two_pands a b more others : more = [] -> OR (PAND (a :: b :: more) :: PAND (b :: a :: more) :: others) = OR (AND [a; b] :: others).
Proof. intros ->. by_order. Qed.

Theorem two_pors a b more others : more = [] -> OR (POR (a :: b :: more) :: POR (b :: a :: more) :: others) = OR (a :: b :: others).
Proof. intros ->. by_order. Qed.

Theorem por_and_pand a b more others : more = [] -> OR (POR (a :: b :: more) :: PAND (b :: a :: more) :: others) = OR (a :: others).
Proof. intros ->. by_order. Qed.

End Rule.
