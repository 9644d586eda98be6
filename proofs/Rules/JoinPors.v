(** join-pors. Each list in [rests] holds the later inputs of one more POR. *)

From Galileo Require Import StaticFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem same_first a l rests others :
  AND (POR (a :: l) :: map (fun rest => POR (a :: rest)) rests ++ others) = AND (POR (a :: l ++ concat rests) :: others).
Proof.
  revert l. induction rests as [| rest rests IH]; intros l; cbn [map concat app]; [now rewrite app_nil_r |].
  rewrite app_assoc, <- IH. generalize (map (fun rest => POR (a :: rest)) rests ++ others). intros. by_lists.
Qed.

Theorem with_second a b c others : b = c -> AND (POR [a; b] :: c :: others) = AND (PAND [a; b] :: others).
Proof. by_order. Qed.

End Rule.
