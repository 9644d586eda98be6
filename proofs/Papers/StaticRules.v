(** Rules 1 to 17 of Junges, Guck, Katoen, Rensink and Stoelinga, "Fault trees on a diet: automated reduction by graph rewriting",
    in the form that Elderhalli et al., "Formal verification of rewriting rules for dynamic fault trees", gives them.
    No time precedes [always] here, so their condition that times are not negative is not needed. *)

From Galileo Require Export Trees.

Section Rules.
Context {time} `{Time time}.
Implicit Types (a b c : time) (l : list time).

Theorem rule_1 k l1 l2 : Permutation l1 l2 -> AND l1 = AND l2 /\ OR l1 = OR l2 /\ VOTE k l1 = VOTE k l2.
Proof.
  intros same. repeat split.
  1, 2: induction same; unfold_gates; try congruence; order.
  count_at t. now rewrite (failed_by_permuted t _ _ same).
Qed.

(** Two gates of one kind whose inputs fail at the same times. *)
Theorem rule_2 gate inputs1 inputs2 (times : list time) :
  map (time_of times) inputs1 = map (time_of times) inputs2 -> time_of times (Gate gate inputs1) = time_of times (Gate gate inputs2).
Proof. cbn. congruence. Qed.

Theorem rule_3 a : AND [a] = a /\ OR [a] = a /\ VOTE 1 [a] = a /\ PAND [a] = a.
Proof. cbn. order. Qed.

(** An OR with one input may be put above any input of any gate. *)
Theorem rule_4 gate l1 a l2 : gate_time gate (l1 ++ a :: l2) = gate_time gate (l1 ++ OR [a] :: l2).
Proof. do 3 f_equal. by_order. Qed.

Theorem rule_5 l1 l2 : AND (AND l1 :: l2) = AND (l1 ++ l2) /\ OR (OR l1 :: l2) = OR (l1 ++ l2) /\ PAND (PAND l1 :: l2) = PAND (l1 ++ l2).
Proof. now rewrite AND_app, OR_app, PAND_app. Qed.

(** What no gate lists has no effect, whether it is a gate or a basic event. *)
Theorem rule_6 element (times : list time) a b : ~ In 0 (leaves element) -> time_of (a :: times) element = time_of (b :: times) element.
Proof.
  induction element as [[| n] | gate inputs IH] using tree_induction; cbn; [tauto | easy |].
  rewrite in_flat_map. intros unlisted. f_equal. apply map_ext_in. eauto 6.
Qed.

Theorem rule_7 a l : AND (a :: a :: l) = AND (a :: l) /\ OR (a :: a :: l) = OR (a :: l) /\ PAND (a :: a :: l) = PAND (a :: l).
Proof. rewrite PAND_cons, reflexive. split; [| split; [| reflexivity]]; by_order. Qed.

Theorem rule_8 a l others : AND (a :: OR (a :: l) :: others) = AND (a :: others).
Proof. by_order. Qed.

Theorem rule_9 a l others : OR (a :: AND (a :: l) :: others) = OR (a :: others).
Proof. by_order. Qed.

Theorem rule_10 a l : OR (map (fun b => AND [a; b]) l) = AND [a; OR l].
Proof. induction l as [| b l IH]; cbn [map OR]; [| rewrite IH]; by_order. Qed.

Theorem rule_11 l1 l2 : OR (l1 ++ never :: l2) = OR (l1 ++ l2).
Proof. by_lists. Qed.

Theorem rule_12 l1 l2 : OR (l1 ++ always :: l2) = always.
Proof. by_lists. Qed.

Theorem rule_13 l1 l2 : AND (l1 ++ never :: l2) = never /\ PAND (l1 ++ never :: l2) = never.
Proof. split; [by_lists |]. apply antisymmetric; auto using never_last, PAND_after_input, in_elt. Qed.

Theorem rule_14 l : AND (always :: l) = AND l /\ PAND (always :: l) = PAND l.
Proof. split; [by_order | symmetry; apply (PAND_app [])]. Qed.

(** An input counts as often as it is listed, so rules 15 and 16 need not ask for distinct inputs. *)
Theorem rule_15 l : VOTE 1 l = OR l.
Proof. induction l as [| a l IH]; [reflexivity |]. rewrite VOTE_cons, VOTE_none, IH. by_order. Qed.

Theorem rule_16 l : VOTE (length l) l = AND l.
Proof.
  induction l as [| a l IH]; [apply VOTE_none |]. cbn [length AND]. rewrite <- IH.
  count_at t. pose proof (failed_by_length t l). destruct (a <=? t); by_counting.
Qed.

(** The Shannon expansion, which Elderhalli et al. leave out as a matter of Booleans. It holds for times too. *)
Theorem rule_17 k a l : VOTE (S k) (a :: l) = OR [AND [a; VOTE k l]; VOTE (S k) l].
Proof. rewrite VOTE_cons. by_order. Qed.

(** Their Theorem 32, the rewrite of their Fig. 3. *)
Theorem worked_example c d f : PAND [AND [c; OR [c; d]]; AND [d; f]] = PAND [c; AND [d; f]].
Proof. now rewrite rule_8, (proj1 (rule_3 c)). Qed.

End Rules.
