(** Searches small values for a counterexample. What it finds is a proof that the statement is false. *)

From Galileo Require Export Decide.

Class Samples A := samples : list A.

#[export] Instance : Samples nat := [2; 1; 3].
#[export] Instance : Samples bool := [false; true].
#[export] Instance : Samples step := [At 1; At 2; At 0; Never].
#[export] Instance : Samples kind := [And; Or; Vote 2; Pand; Por; Spare; Before; Simult].

(** The last two are no proper trees. *)
#[export] Instance : Samples tree :=
  [Leaf 0; Leaf 1] ++ flat_map (fun gate => [Gate gate [Leaf 0; Leaf 1]; Gate gate [Leaf 1; Leaf 0]]) samples ++ [Gate (Vote 0) []; Gate Or []].

(** The longest come first, so that a counterexample seldom rests on a gate without inputs. *)
#[export] Instance short_lists {A} `{Samples A} : Samples (list A) :=
  flat_map (fun a => map (fun b => [a; b]) samples) samples ++ map (fun a => [a]) samples ++ [[]].

(** The values of a statement's variables, in their order. *)
Inductive values := Done | Value {A : Type} (a : A) (rest : values).

Notation "a , rest" := (Value a rest) (at level 60, right associativity, only printing).

Class Refutable (P : Prop) := counterexample : option (values * ~ P).

Fixpoint first_found {A B} (search : A -> option B) (candidates : list A) :=
  match candidates with
  | [] => None
  | a :: rest => match search a with None => first_found search rest | found => found end
  end.

#[export] Instance by_value {A} P `{Samples A} {inner : forall a : A, Refutable (P a)} : Refutable (forall a, P a) | 2 :=
  first_found (fun a => match inner a with Some (rest, no) => Some (Value a rest, fun all => no (all a)) | None => None end) samples.

#[export] Instance by_condition (P Q : Prop) `{Decidable P} {inner : Refutable Q} : Refutable (P -> Q) | 1 :=
  match decide P, inner with left holds, Some (rest, no) => Some (rest, fun follows => no (follows holds)) | _, _ => None end.

#[export] Instance by_decision P `{Decidable P} : Refutable P | 0 :=
  match decide P with right no => Some (Done, no) | left _ => None end.

#[export] Instance absurd : Decidable False := right (fun no => no).

Definition found P {search : Refutable P} := option_map fst search.

Lemma found_refutes P {search : Refutable P} example : found P = Some example -> ~ P.
Proof. unfold found. now destruct search as [[? no] |]. Qed.
