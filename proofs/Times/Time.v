(** Times to failure: any total order with a first and a last element. *)

From Coq Require Export Bool List.
Export ListNotations.

Class Time (time : Type) := {
  no_later : time -> time -> bool;
  always : time;
  never : time;
  total a b : no_later a b = false -> no_later b a = true;
  transitive a b c : no_later a b = true -> no_later b c = true -> no_later a c = true;
  antisymmetric a b : no_later a b = true -> no_later b a = true -> a = b;
  always_first a : no_later always a = true;
  never_last a : no_later a never = true;
}.

Declare Scope time_scope.
Notation "a <=? b" := (no_later a b) (at level 70) : time_scope.
Notation "a <= b" := (no_later a b = true) : time_scope.
Notation "a < b" := (no_later b a = false) : time_scope.
Open Scope time_scope.

Section Pairs.
Context {time} `{Time time}.

Definition earlier (a b : time) := if a <=? b then a else b.

Definition later (a b : time) := if a <=? b then b else a.

(** The two do not fail together. Both may never fail. *)
Definition cannot_tie (a b : time) := a <> b \/ a = never.

End Pairs.
