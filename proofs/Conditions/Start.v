(** How already-failed finds the gates that may fail at time 0, given the leaves that may. [start] is the last step of time 0. *)

From Galileo Require Import Trees.

Section Soundness.
Context {time} `{Time time}.
Implicit Types (start : time) (times : list time).

(** [early] lists the leaves that may. *)
Fixpoint may_fail_at_start (early : list nat) (element : tree) :=
  match element with
  | Leaf n => existsb (Nat.eqb n) early
  | Gate (And | Pand | Simult) inputs => forallb (may_fail_at_start early) inputs
  | Gate Or inputs => existsb (may_fail_at_start early) inputs
  | Gate (Vote k) inputs => Nat.leb k (length (filter (may_fail_at_start early) inputs))
  | Gate (Por | Spare | Before) inputs => match inputs with first :: _ => may_fail_at_start early first | [] => true end
  end.

Lemma failed_are_marked start (time_of : tree -> time) marked inputs :
  (forall input, In input inputs -> time_of input <= start -> marked input = true) ->
  (failed_by start (map time_of inputs) <= length (filter marked inputs))%nat.
Proof.
  induction inputs as [| input inputs IH]; cbn; [easy |]. intros sound. lapply IH; [| auto]. specialize (sound input (or_introl eq_refl)).
  destruct (time_of input <=? start); [rewrite sound by easy | destruct (marked input)]; cbn; lia.
Qed.

Theorem marks_are_sound element times start early :
  start < never ->
  Forall (fun n => start < nth n times never \/ In n early) (leaves element) ->
  may_fail_at_start early element = false ->
  start < time_of times element.
Proof.
  rewrite Forall_forall.
  intros finite known unmarked. apply not_true_iff_false. apply not_true_iff_false in unmarked. intros failed.
  apply unmarked. clear unmarked. revert known failed.
  induction element as [n | gate inputs IH] using tree_induction; intros known failed.
  { cbn in *. apply existsb_exists. exists n. rewrite Nat.eqb_refl. destruct (known n); auto. congruence. }
  assert (sound : forall input, In input inputs -> time_of times input <= start -> may_fail_at_start early input = true).
  { intros input listed. apply IH; [easy |]. intros. apply known, in_flat_map. eauto. }
  clear IH known. destruct gate; cbn [time_of gate_time may_fail_at_start] in *; rewrite ?SPARE_is_AND in failed.
  - apply forallb_forall. intros input listed. apply sound; [easy |]. apply (in_map (time_of times)), AND_after_input in listed. follow_path.
  - apply existsb_exists. destruct (OR_is_input (map (time_of times) inputs)) as [| (input & same & listed)%in_map_iff]; [congruence |].
    rewrite <- same in failed. eauto.
  - rewrite VOTE_by in failed by exact finite. rewrite Nat.leb_le in *. apply failed_are_marked in sound. lia.
  - apply forallb_forall. intros input listed. apply sound; [easy |]. apply (in_map (time_of times)), PAND_after_input in listed. follow_path.
  - destruct inputs as [| first]; [easy |]. apply sound; [now left |]. cbn in failed. destruct (_ <=? OR _); congruence.
  - destruct inputs as [| first]; [easy |]. apply sound; [now left |]. cbn in failed. now rewrite later_by, andb_true_iff in failed.
  - destruct inputs as [| first]; [easy |]. apply sound; [now left |]. cbn in failed. destruct (OR _ <=? _); congruence.
  - apply forallb_forall. intros input listed. apply sound; [easy |]. apply (in_map (time_of times)), SIMULT_after_input in listed. follow_path.
Qed.

End Soundness.
