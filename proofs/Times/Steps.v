(** Numbered steps as times. Coq computes with these. *)

From Coq Require Import Arith Lia.
From Galileo Require Export Time.

Inductive step := At (number : nat) | Never.

Definition step_no_later (a b : step) :=
  match a, b with
  | _, Never => true
  | Never, At _ => false
  | At m, At n => Nat.leb m n
  end.

#[export, refine] Instance steps : Time step := { no_later := step_no_later; always := At 0; never := Never }.
Proof.
  - intros [m |] [n |]; cbn; try easy. rewrite Nat.leb_gt, Nat.leb_le. lia.
  - intros [m |] [n |] [o |]; cbn; try easy. rewrite !Nat.leb_le. lia.
  - intros [m |] [n |]; cbn; try easy. rewrite !Nat.leb_le. intros. f_equal. lia.
  - now intros [n |].
  - now intros [n |].
Defined.
