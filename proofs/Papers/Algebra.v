(** The laws in Elderhalli, Hasan, Ahmad and Tahar, "Formal dynamic fault trees analysis using an integration of theorem proving
    and model checking". Their operators take two times: · is [AND], + is [OR], ◁ is [BEFORE], ⊴ is [POR] and Δ is [SIMULT].
    Where a law extends to any number of inputs, it is stated so, and the paper's is the case of two. *)

From Galileo Require Import PriorityFacts StaticRules.

Section Laws.
Context {time} `{Time time}.
Implicit Types (a b c : time) (l : list time).

(** Equations 1 to 7 define the operators. *)
Theorem operators_of_two a b :
  SIMULT [a; b] = (if equal_or_not a b then a else never)
  /\ BEFORE [a; b] = (if b <=? a then never else a)
  /\ POR [a; b] = (if a <=? b then a else never)
  /\ AND [a; b] = later a b
  /\ OR [a; b] = earlier a b
  /\ PAND [a; b] = (if a <=? b then b else never).
Proof. destruct (equal_or_not a b); by_order. Qed.

(** That two continuous delays tie with probability 0 is not proved here. *)
Theorem equation_2 a b : cannot_tie a b -> SIMULT [a; b] = never.
Proof. by_order. Qed.

Theorem theorem_1 a b l : PAND (a :: b :: l) = AND [PAND (b :: l); POR [a; b]].
Proof. rewrite PAND_cons. pose proof (PAND_after_first b l). generalize dependent (PAND (b :: l)). by_order. Qed.

(** Table 1, rows 1, 2 and 5. *)
Theorem table_commutative l1 l2 : Permutation l1 l2 -> OR l1 = OR l2 /\ AND l1 = AND l2 /\ SIMULT l1 = SIMULT l2.
Proof. intros (all & any & _)%(rule_1 0). unfold SIMULT. now rewrite all, any. Qed.

(** Row 3, and the text above the table. *)
Theorem table_idempotent a l : OR (a :: a :: l) = OR (a :: l) /\ AND (a :: a :: l) = AND (a :: l) /\ SIMULT (a :: a :: l) = SIMULT (a :: l).
Proof. destruct (rule_7 a l) as (all & any & _). unfold SIMULT. now rewrite all, any. Qed.

Theorem table_idempotent_alone a : OR [a; a] = a /\ AND [a; a] = a /\ SIMULT [a; a] = a.
Proof. by_order. Qed.

(** The text above the table; [rule_5] has the same for AND and OR. *)
Theorem simult_associative a l1 l2 : SIMULT (SIMULT (a :: l1) :: l2) = SIMULT (a :: l1 ++ l2).
Proof.
  assert (ordered : OR (a :: l1) <= AND (a :: l1)) by (apply (Time.transitive _ a); auto using OR_before_input, AND_after_input, in_eq).
  unfold SIMULT. rewrite app_comm_cons, AND_app, OR_app. revert ordered. generalize (OR (a :: l1)), (AND (a :: l1)). by_order.
Qed.

(** Row 4. *)
Theorem table_never l : AND (l ++ [never]) = never.
Proof. by_lists. Qed.

(** Row 6. *)
Theorem table_before_both_ways a b l1 l2 : AND [BEFORE (a :: b :: l1); BEFORE (b :: a :: l2)] = never.
Proof. by_order. Qed.

(** Row 7. *)
Theorem table_before_or a b l : BEFORE [a; OR (b :: l)] = AND (map (fun c => BEFORE [a; c]) (b :: l)).
Proof.
  revert b. induction l as [| c l IH]; intros b; [by_order |].
  rewrite map_cons. cbn [AND]. rewrite <- IH. change (OR (b :: c :: l)) with (earlier b (OR (c :: l))). generalize (OR (c :: l)). by_order.
Qed.

(** Row 8. *)
Theorem table_por_both_ways a b : AND [POR [a; b]; POR [b; a]] = SIMULT [a; b].
Proof. by_order. Qed.

(** Row 9. *)
Theorem table_por_or_simult a l : OR [POR (a :: l); SIMULT (a :: l)] = POR (a :: l).
Proof. by_order. Qed.

(** Row 10. *)
Theorem table_three_orders a b : OR [BEFORE [a; b]; SIMULT [a; b]; AND [a; BEFORE [b; a]]] = a.
Proof. by_order. Qed.

End Laws.
