(** Trees of gates, for what holds at any depth. A shared gate is written out at each use.
    A leaf is a basic event, or any other element that is known only by its time to failure. *)

From Galileo Require Export VoteFacts PriorityFacts.

Inductive kind := And | Or | Vote (k : nat) | Pand | Por | Spare | Before | Simult.

Inductive tree := Leaf (number : nat) | Gate (of_kind : kind) (inputs : list tree).

Definition is_static (gate : kind) := match gate with And | Or | Vote _ => true | _ => false end.

Fixpoint all_static (element : tree) :=
  match element with Leaf _ => true | Gate gate inputs => is_static gate && forallb all_static inputs end.

Fixpoint leaves (element : tree) := match element with Leaf number => [number] | Gate _ inputs => flat_map leaves inputs end.

Section Times.
Context {time} `{Time time}.

Definition gate_time (gate : kind) : list time -> time :=
  match gate with
  | And => AND | Or => OR | Vote k => VOTE k
  | Pand => PAND | Por => POR | Spare => SPARE | Before => BEFORE | Simult => SIMULT
  end.

(** Leaf n fails at the nth of the times. *)
Fixpoint time_of (times : list time) (element : tree) :=
  match element with
  | Leaf number => nth number times never
  | Gate gate inputs => gate_time gate (map (time_of times) inputs)
  end.

End Times.

Lemma tree_induction (P : tree -> Prop) :
  (forall number, P (Leaf number)) ->
  (forall gate inputs, (forall input, In input inputs -> P input) -> P (Gate gate inputs)) ->
  forall element, P element.
Proof.
  intros leaf gate. fix again 1. intros [number | ? inputs]; [apply leaf | apply gate, Forall_forall].
  induction inputs; constructor; [apply again | assumption].
Qed.

Fixpoint same_tree (a b : tree) : {a = b} + {a <> b}.
Proof. decide equality; [apply Nat.eq_dec | apply (list_eq_dec same_tree) | decide equality; apply Nat.eq_dec]. Defined.
