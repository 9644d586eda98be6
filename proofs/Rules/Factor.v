(** factor. Each list in [rests] holds the other operands of an input that has the [common] ones. *)

From Galileo Require Import VoteFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Lemma share_all (common : list time) rests : map (fun l => AND (common ++ l)) rests = map (later (AND common)) (map AND rests).
Proof. rewrite map_map. apply map_ext, AND_app. Qed.

Theorem from_or common rests others :
  OR (map (fun l => AND (common ++ l)) rests ++ others) = OR (AND (common ++ [OR (map AND rests)]) :: others).
Proof. rewrite share_all, OR_app, OR_map_later. by_lists. Qed.

(** The other inputs are too few to fail the vote. So the common operands are in N - K + 1 inputs or more. *)
Theorem from_vote k common rests others :
  (length others < k)%nat ->
  VOTE k (map (fun l => AND (common ++ l)) rests ++ others) = AND (common ++ [VOTE k (map AND rests ++ others)]).
Proof.
  intros few. rewrite share_all, AND_app. cbn [AND]. count_at t.
  rewrite failed_by_later. pose proof (failed_by_length t others). destruct (AND common <=? t); by_counting.
Qed.

(** An input that has no operand left has failed. *)
Theorem emptied k l : VOTE (S k) (AND [] :: l) = VOTE k l.
Proof. cbn [AND OR]. count_at t. by_counting. Qed.

End Rule.
