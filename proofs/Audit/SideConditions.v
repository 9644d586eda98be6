(** [audit theorem] shows that each side condition of the theorem is needed, and that all of them can hold together.
    It works on the statement that Coq has proved, so no copy of that can go out of date. *)

From Galileo Require Export Refute.

(** The statement without the condition at this place, counted from 0. *)
Ltac without place statement :=
  lazymatch statement with
  | ?condition -> ?rest =>
      lazymatch place with
      | 0 => rest
      | S ?earlier => let weaker := without earlier rest in constr:(condition -> weaker)
      end
  | forall x : ?A, @?body x =>
      constr:(forall x : A, ltac:(let rest := eval cbv beta in (body x) in let weaker := without place rest in exact weaker))
  end.

(** The statement that the conditions never hold together. *)
Ltac vacuous statement :=
  lazymatch statement with
  | ?condition -> ?rest => let absurd := vacuous rest in constr:(condition -> absurd)
  | forall x : ?A, @?body x =>
      constr:(forall x : A, ltac:(let rest := eval cbv beta in (body x) in let absurd := vacuous rest in exact absurd))
  | _ => False
  end.

Ltac conditions statement :=
  lazymatch statement with
  | _ -> ?rest => let others := conditions rest in constr:(S others)
  | forall x : ?A, @?body x =>
      lazymatch constr:(fun x : A => ltac:(let rest := eval cbv beta in (body x) in let count := conditions rest in exact count)) with
      | fun _ => ?count => count
      end
  | _ => constr:(0)
  end.

(** Adds a proof that the statement is false, and hands its counterexample on. *)
Ltac refute statement on_found on_none :=
  let search := constr:(_ : Refutable statement) in
  lazymatch eval vm_compute in (@found statement search) with
  | Some ?example => assert (~ statement) by (apply (@found_refutes statement search example); vm_compute; reflexivity); on_found example
  | None => on_none ()
  end.

Ltac refute_each theorem statement count :=
  lazymatch count with
  | 0 => idtac
  | S ?place =>
      refute_each theorem statement place;
      let weaker := without place statement in
      refute weaker
        ltac:(fun example => idtac "needed:" theorem "condition" count "by" example)
        ltac:(fun _ => fail 100 "no counterexample to" theorem "without its condition" count)
  end.

(** The conclusion must be decidable, so it can hide no further condition behind an arrow. *)
Ltac audit theorem :=
  let statement :=
    lazymatch type of theorem with
    | forall time (_ : Time time), _ => type of (theorem step steps)
    | ?plain => plain
    end in
  let _ := constr:(_ : Refutable statement) in
  let count := conditions statement in
  refute_each theorem statement count;
  let absurd := vacuous statement in
  refute absurd ltac:(fun _ => idtac "audited:" theorem) ltac:(fun _ => fail 100 "no values meet the conditions of" theorem).
