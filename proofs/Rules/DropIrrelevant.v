(** irrelevance. Leaf 0 is the one that goes. That the decision diagram is the region's Boolean function is not proved here. *)

From Galileo Require Import Relations.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Fixpoint all_states (count : nat) : list (list bool) :=
  match count with 0 => [[]] | S fewer => map (cons true) (all_states fewer) ++ map (cons false) (all_states fewer) end.

Lemma all_states_complete (state : list bool) : In state (all_states (length state)).
Proof. induction state as [| [] state]; cbn; auto using in_or_app, in_map. Qed.

Theorem leaf region a (times : list time) :
  all_static region = true ->
  Forall (fun state => time_of (true :: state) region = time_of (false :: state) region) (all_states (length times)) ->
  time_of (a :: times) region = time_of (never :: times) region.
Proof.
  rewrite Forall_forall. intros static same. apply same_at_every_moment. intros t finite.
  rewrite !static_tree_is_boolean by assumption. cbn [map]. rewrite finite. destruct (a <=? t); [| reflexivity].
  apply same. rewrite <- (map_length (fun b => b <=? t)). apply all_states_complete.
Qed.

End Rule.
