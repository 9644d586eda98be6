(** common-cause. Each list in [rests] holds the other operands of an input that has the [common] ones. *)

From Galileo Require Import VoteFacts.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Lemma share_any (common : list time) rests : map (fun l => OR (common ++ l)) rests = map (earlier (OR common)) (map OR rests).
Proof. rewrite map_map. apply map_ext, OR_app. Qed.

Theorem from_and common rests others :
  AND (map (fun l => OR (common ++ l)) rests ++ others) = AND (OR (common ++ [AND (map OR rests)]) :: others).
Proof. rewrite share_any, AND_app, AND_map_earlier. by_lists. Qed.

Theorem from_vote k common rests others :
  (k <= length rests)%nat ->
  VOTE k (map (fun l => OR (common ++ l)) rests ++ others) = OR (common ++ [VOTE k (map OR rests ++ others)]).
Proof.
  intros enough. rewrite share_any, OR_app. cbn [OR]. count_at t.
  rewrite failed_by_earlier, map_length. destruct (OR common <=? t); by_counting.
Qed.

(** An input that has no operand left never fails. *)
Theorem emptied k l : VOTE k (OR [] :: l) = VOTE k l.
Proof. cbn [AND OR]. count_at t. by_counting. Qed.

End Rule.
