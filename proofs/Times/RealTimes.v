(** The real numbers from 0 on, with infinity, are times. So every theorem holds for them, as the papers state it. *)

From Coq Require Import Rdefinitions Raxioms RIneq Eqdep_dec.
From Galileo Require Import Time.

Definition at_most (x y : R) := if Rle_dec x y then true else false.

Lemma at_most_is_Rle x y : at_most x y = true <-> Rle x y.
Proof. unfold at_most. now destruct (Rle_dec x y). Qed.

Inductive real_time := Finite (x : R) (from_zero : at_most 0 x = true) | Infinite.

Definition real_no_later (a b : real_time) :=
  match a, b with
  | _, Infinite => true
  | Infinite, Finite _ _ => false
  | Finite x _, Finite y _ => at_most x y
  end.

#[export, refine] Instance real_times : Time real_time := {
  no_later := real_no_later;
  always := Finite 0 (proj2 (at_most_is_Rle 0 0) (Rle_refl 0));
  never := Infinite;
}.
Proof.
  - intros [x ? |] [y ? |]; cbn; try easy. rewrite <- not_true_iff_false, !at_most_is_Rle. auto using Rlt_le, Rnot_le_lt.
  - intros [x ? |] [y ? |] [z ? |]; cbn; try easy. rewrite !at_most_is_Rle. apply Rle_trans.
  - intros [x ? |] [y ? |]; cbn; try easy. rewrite !at_most_is_Rle. intros below above.
    destruct (Rle_antisym _ _ below above). f_equal. apply UIP_dec, bool_dec.
  - now intros [x ? |].
  - now intros [x ? |].
Defined.
