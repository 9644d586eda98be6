(** already-failed. Time 0 has several steps, and [start] is the last of them. A certain event fails in any of these: [c <= start].
    An input that cannot fail at time 0 has [start < a]; Conditions/Start.v shows that the rule's test for that is sound.
    AND and OR are the votes of all and of one. *)

From Galileo Require Import Relations Meaning.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

(** Where the order does not matter, the gate may move to another step of time 0. *)
Theorem decided k start certain others :
  Forall (fun c => c <= start) certain -> (k <= length certain)%nat -> VOTE k (certain ++ others) <= start.
Proof.
  intros all%failed_by_all enough. destruct (never <=? start) eqn:finite; [follow_path |].
  rewrite VOTE_by, failed_by_app, Nat.leb_le by assumption. lia.
Qed.

Lemma vote_from_start k start certain others t :
  Forall (fun c => c <= start) certain -> start <= t -> t < never ->
  (VOTE (length certain + k) (certain ++ others) <=? t) = (VOTE k others <=? t).
Proof.
  intros all late finite. rewrite !VOTE_by, failed_by_app, (failed_by_all t certain); [by_counting | | easy ..].
  revert all. apply Forall_impl. intros. follow_path.
Qed.

Theorem shrinks k start certain others :
  Forall (fun c => c <= start) certain -> alike_after start (VOTE (length certain + k) (certain ++ others)) (VOTE k others).
Proof.
  intros all. pose proof (fun t => vote_from_start k start certain others t all) as same. revert same.
  generalize (VOTE (length certain + k) (certain ++ others)), (VOTE k others). intros a b same.
  assert (later start a = later start b); [| unfold alike_after, later in *; destruct (start <=? a) eqn:?, (start <=? b) eqn:?; order].
  count_at t. destruct (start <=? t) eqn:late; [now apply same | reflexivity].
Qed.

(** Where the order matters, it fails in the very same step. *)
Theorem or_in_step start c others : c <= start -> Forall (fun a => start < a) others -> OR (c :: others) = c.
Proof. rewrite Forall_forall. intros certain late. unfold_gates. destruct (OR_is_input others) as [<- | listed%late]; order. Qed.

Theorem vote_in_step k start certain others :
  Forall (fun c => c <= start) certain -> (failed_by start others < k)%nat ->
  VOTE (length certain + k) (certain ++ others) = VOTE k others.
Proof.
  intros all few. apply same_at_every_moment. intros t finite. destruct (start <=? t) eqn:late; [now apply (vote_from_start k start) |].
  pose proof (failed_by_grows t start others (total _ _ late)). pose proof (failed_by_length t certain).
  rewrite !VOTE_by, failed_by_app by assumption. by_counting.
Qed.

Theorem too_late start a c l1 l2 l3 :
  c <= start -> start < a -> PAND (l1 ++ a :: l2 ++ c :: l3) = never /\ POR (a :: l2 ++ c :: l3) = never.
Proof. split; [apply pand_out_of_order; destruct (a <=? c) eqn:?; order | by_lists]. Qed.

Theorem in_time start c a l1 l2 :
  c <= start -> start < a -> PAND (c :: a :: l2) = PAND (a :: l2) /\ POR (c :: l1 ++ a :: l2) = POR (c :: l1 ++ l2).
Proof. split; [rewrite PAND_cons; order | by_lists]. Qed.

End Rule.
