(** The search by which implied-order finds that one element has failed whenever another has. absorb takes up to two of its steps.
    Of a spare gate it uses only that the first input is necessary. That holds with a rival too, but [SPARE] has none. *)

From Galileo Require Import Trees.

(** The inputs without which the element cannot fail. *)
Definition necessary (element : tree) :=
  match element with
  | Gate (And | Pand | Simult) inputs => inputs
  | Gate (Por | Spare | Before) (first :: _) => [first]
  | _ => []
  end.

Fixpoint implies (effort : nat) (cause effect : tree) :=
  if same_tree cause effect then true else
  match effort with
  | 0 => false
  | S less =>
      match effect with Gate Or inputs => existsb (implies less cause) inputs | _ => false end
      || existsb (fun input => implies less input effect) (necessary cause)
      || match cause with Gate Or inputs => forallb (fun input => implies less input effect) inputs | _ => false end
      || match effect with Gate And inputs => forallb (implies less cause) inputs | _ => false end
  end.

Section Soundness.
Context {time} `{Time time}.
Implicit Types times : list time.

Theorem necessary_is_sound element input times : In input (necessary element) -> time_of times input <= time_of times element.
Proof.
  destruct element as [| [] inputs]; try easy; cbn [necessary time_of gate_time]; rewrite ?SPARE_is_AND.
  1, 2, 6: auto using AND_after_input, PAND_after_input, SIMULT_after_input, in_map.
  all: destruct inputs; [easy |]; intros [-> | []]; unfold_gates; unfold later; repeat compare_next; first [reflexivity | follow_path].
Qed.

Theorem implies_is_sound effort cause effect times : implies effort cause effect = true -> time_of times effect <= time_of times cause.
Proof.
  revert cause effect. induction effort as [| less IH]; intros cause effect; cbn [implies];
    (destruct (same_tree cause effect) as [-> | _]; [intros _; apply reflexive |]); [easy |].
  rewrite !orb_true_iff. intros [[[found | found] | found] | found].
  - destruct effect as [| [] inputs]; try easy. apply existsb_exists in found as (input & listed & holds%IH).
    apply (in_map (time_of times)), OR_before_input in listed. cbn. follow_path.
  - apply existsb_exists in found as (input & listed%(necessary_is_sound _ _ times) & holds%IH). follow_path.
  - destruct cause as [| [] inputs]; try easy. rewrite forallb_forall in found. apply OR_from, Forall_map, Forall_forall. auto.
  - destruct effect as [| [] inputs]; try easy. rewrite forallb_forall in found. apply AND_by, Forall_map, Forall_forall. auto.
Qed.

End Soundness.
