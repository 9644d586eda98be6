(** Decides a statement about given steps, states and trees. *)

From Galileo Require Export Trees States Steps.

Class Decidable (P : Prop) := decide : {P} + {~ P}.
Arguments decide P {_}.

Class Comparable A := same : forall a b : A, {a = b} + {a <> b}.

#[export] Instance : Comparable nat := Nat.eq_dec.
#[export] Instance : Comparable bool := bool_dec.
#[export] Instance : Comparable step := equal_or_not.
#[export] Instance : Comparable tree := same_tree.
#[export] Instance same_list {A} `{Comparable A} : Comparable (list A) := list_eq_dec same.

#[export] Instance equal {A} `{Comparable A} (a b : A) : Decidable (a = b) := same a b.
#[export] Instance at_most m n : Decidable (m <= n)%nat := le_dec m n.
#[export] Instance below m n : Decidable (m < n)%nat := lt_dec m n.
#[export] Instance listed {A} `{Comparable A} (a : A) l : Decidable (In a l) := in_dec same a l.
#[export] Instance every {A} P `{each : forall a : A, Decidable (P a)} l : Decidable (Forall P l) := Forall_dec P each l.
#[export] Instance some {A} P `{each : forall a : A, Decidable (P a)} l : Decidable (Exists P l) := Exists_dec P l each.

#[export] Instance opposite P `{Decidable P} : Decidable (~ P).
Proof. destruct (decide P); [right | left]; tauto. Defined.

#[export] Instance both P Q `{Decidable P} `{Decidable Q} : Decidable (P /\ Q).
Proof. destruct (decide P), (decide Q); [left | right ..]; tauto. Defined.

#[export] Instance either P Q `{Decidable P} `{Decidable Q} : Decidable (P \/ Q).
Proof. destruct (decide P), (decide Q); [left .. | right]; tauto. Defined.

#[export] Instance equivalent P Q `{Decidable P} `{Decidable Q} : Decidable (P <-> Q).
Proof. destruct (decide P), (decide Q); [left | right | right | left]; tauto. Defined.

#[export] Instance pairwise {A} R `{forall a b : A, Decidable (R a b)} l : Decidable (ForallOrdPairs R l).
Proof.
  induction l as [| a l [rest | rest]]; [left; constructor | | right; now inversion 1].
  destruct (decide (Forall (R a) l)); [left; now constructor | right; now inversion 1].
Defined.

#[export] Instance distinct {A} `{Comparable A} (l : list A) : Decidable (NoDup l).
Proof.
  induction l as [| a l [rest | rest]]; [left; constructor | | right; now inversion 1].
  destruct (decide (In a l)); [right; now inversion 1 | left; now constructor].
Defined.

#[export] Instance permuted {A} `{Comparable A} (l1 l2 : list A) : Decidable (Permutation l1 l2).
Proof.
  destruct (decide (Forall (fun a => count_occ same l1 a = count_occ same l2 a) (l1 ++ l2))) as [counts | counts];
    [left | right]; rewrite Forall_forall in counts; rewrite (Permutation_count_occ same); [| auto].
  intros a. destruct (in_dec same a (l1 ++ l2)) as [| absent]; [auto |].
  rewrite in_app_iff in absent. rewrite !(proj1 (count_occ_not_In same _ a)); tauto.
Defined.
