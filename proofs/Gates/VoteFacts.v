(** Lemmas about votes, and the tactic [by_counting]. *)

From Coq Require Export Arith Lia.
From Galileo Require Export StaticFacts.
Open Scope time_scope.

Section Facts.
Context {time} `{Time time}.
Implicit Types (a t : time) (l : list time).

Lemma VOTE_none l : VOTE 0 l = always.
Proof. destruct l; cbn; order. Qed.

Lemma VOTE_cons k a l : VOTE (S k) (a :: l) = earlier (later a (VOTE k l)) (VOTE (S k) l).
Proof. unfold VOTE. cbn [choices]. now rewrite map_app, OR_app, <- OR_map_later, !map_map. Qed.

Lemma VOTE_by k l t : t < never -> (VOTE k l <=? t) = Nat.leb k (failed_by t l).
Proof.
  intros finite. revert k. induction l as [| a l IH]; intros [| k]; rewrite ?VOTE_none; try apply always_first; [exact finite |].
  rewrite VOTE_cons, earlier_by, later_by, !IH. cbn [failed_by]. apply eq_iff_eq_true.
  rewrite orb_true_iff, andb_true_iff, !Nat.leb_le. destruct (a <=? t); lia.
Qed.

Lemma failed_by_app t l1 l2 : failed_by t (l1 ++ l2) = failed_by t l1 + failed_by t l2.
Proof. induction l1; cbn; lia. Qed.

Lemma failed_by_length t l : (failed_by t l <= length l)%nat.
Proof. induction l as [| a l IH]; cbn; [| destruct (a <=? t)]; lia. Qed.

Lemma failed_by_all t l : Forall (fun a => a <= t) l -> failed_by t l = length l.
Proof. induction 1 as [| a l failed]; cbn; [| rewrite failed]; lia. Qed.

Lemma failed_by_grows t u l : t <= u -> (failed_by t l <= failed_by u l)%nat.
Proof. intros. induction l as [| a l IH]; cbn; repeat compare_next; lia. Qed.

Lemma failed_by_permuted t l1 l2 : Permutation l1 l2 -> failed_by t l1 = failed_by t l2.
Proof. induction 1; cbn; lia. Qed.

Lemma failed_by_later t a l : failed_by t (map (later a) l) = if a <=? t then failed_by t l else 0.
Proof. induction l as [| b l IH]; cbn [map failed_by]; rewrite ?IH, ?later_by; now destruct (a <=? t). Qed.

Lemma failed_by_earlier t a l : failed_by t (map (earlier a) l) = if a <=? t then length l else failed_by t l.
Proof. induction l as [| b l IH]; cbn [map failed_by]; rewrite ?IH, ?earlier_by; now destruct (a <=? t). Qed.

End Facts.

(** Turns an equation between votes into one between the numbers of inputs that have failed by a time t. *)
Ltac count_at t :=
  let finite := fresh "finite" in
  apply same_at_every_moment; intros t finite;
  rewrite ?later_by, ?earlier_by, ?(VOTE_by _ _ _ finite), ?failed_by_app; cbn [failed_by]; rewrite ?finite, ?always_first.

Ltac by_counting := apply eq_iff_eq_true; rewrite ?orb_true_iff, ?andb_true_iff, ?Nat.leb_le; lia.
