(** The time at which each gate fails, given the times of its inputs. *)

From Galileo Require Export Time.

(** All ways to pick k places of a list. An input that is listed twice has two places. *)
Fixpoint choices {A} (k : nat) (l : list A) {struct l} : list (list A) :=
  match k, l with
  | 0, _ => [[]]
  | S _, [] => []
  | S fewer, a :: rest => map (cons a) (choices fewer rest) ++ choices k rest
  end.

Section Gates.
Context {time} `{Time time}.
Implicit Types l : list time.

Fixpoint AND l := match l with [] => always | a :: rest => later a (AND rest) end.

Fixpoint OR l := match l with [] => never | a :: rest => earlier a (OR rest) end.

Definition VOTE k l := OR (map AND (choices k l)).

(** The last input is the condition. *)
Definition INHIBIT l := later (AND (removelast l)) (last l always).

(** From left to right, ties allowed. *)
Fixpoint PAND l :=
  match l with
  | [] => always
  | a :: rest => match rest with [] => a | b :: _ => if a <=? b then PAND rest else never end
  end.

(** The first input no later than any other. *)
Definition POR l := match l with [] => never | a :: rest => if a <=? OR rest then a else never end.

(** The first input strictly before all others. This is also the exclusive POR as it is written; Storm reads that as [POR]. *)
Definition BEFORE l := match l with [] => never | a :: rest => if OR rest <=? a then never else a end.

(** The exclusive PAND as it is written: strictly from left to right. Storm reads it as [PAND]. *)
Fixpoint STRICT_PAND l :=
  match l with
  | [] => always
  | a :: rest => match rest with [] => a | b :: _ => if b <=? a then never else STRICT_PAND rest end
  end.

(** All inputs in one step: the last is no later than the first. *)
Definition SIMULT l := if AND l <=? OR l then AND l else never.

(** When the input in use fails, the next one that still works takes over. *)
Fixpoint take_over (in_use : time) (spares : list time) :=
  match spares with
  | [] => in_use
  | next :: rest => if next <=? in_use then take_over in_use rest else take_over next rest
  end.

(** A spare gate without a rival, given when its inputs do fail. How dormancy bears on those times is not modelled. *)
Definition SPARE l := match l with [] => always | primary :: spares => take_over primary spares end.

(** How many have failed by the time t. *)
Fixpoint failed_by (t : time) l := match l with [] => 0 | a :: rest => (if a <=? t then 1 else 0) + failed_by t rest end.

End Gates.
