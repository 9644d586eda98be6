(** The tactic [order], which proves what follows from the order of times alone by trying every outcome of each comparison. *)

From Galileo Require Export Time.

Section Facts.
Context {time} `{Time time}.
Implicit Types a b c t : time.

Lemma reflexive a : a <= a.
Proof. destruct (a <=? a) eqn:E; [reflexivity | now rewrite (total _ _ E) in E]. Qed.

Lemma contradictory a b : a < b -> b <= a -> False.
Proof. congruence. Qed.

Lemma unequal a b : a <> b -> a < b \/ b < a.
Proof. destruct (a <=? b) eqn:E, (b <=? a) eqn:F; auto. now destruct 1; apply antisymmetric. Qed.

Lemma equal_or_not a b : {a = b} + {a <> b}.
Proof.
  destruct (a <=? b) eqn:E; [destruct (b <=? a) eqn:F; [left; now apply antisymmetric |] |];
    right; intros ->; now rewrite reflexive in *.
Defined.

(** Two elements fail at the same time if at every moment both or neither have failed. *)
Lemma same_at_every_moment a b : (forall t, t < never -> (a <=? t) = (b <=? t)) -> a = b.
Proof.
  intros same. apply antisymmetric.
  - destruct (never <=? b) eqn:E; [exact (transitive _ _ _ (never_last a) E) | rewrite (same b E); apply reflexive].
  - destruct (never <=? a) eqn:E; [exact (transitive _ _ _ (never_last b) E) | rewrite <- (same a E); apply reflexive].
Qed.

End Facts.

(** Proves [a <= b] by a path through the hypotheses. *)
Ltac follow_path :=
  match goal with
  | |- ?a <= ?a => apply reflexive
  | |- always <= _ => apply always_first
  | |- _ <= never => apply never_last
  | E : ?a <= _ |- ?a <= _ => apply (transitive _ _ _ E); clear E; follow_path
  | E : ?a < _ |- ?a <= _ => apply (transitive _ _ _ (total _ _ E)); clear E; follow_path
  | E : never <= _ |- _ => apply (transitive _ _ _ (transitive _ _ _ (never_last _) E)); clear E; follow_path
  end.

Ltac find_cycle := match goal with E : _ < _ |- _ => exfalso; apply (contradictory _ _ E); clear E; follow_path end.

Ltac is_plain term :=
  lazymatch term with
  | context [if _ then _ else _] => fail
  | context [earlier _ _] => fail
  | context [later _ _] => fail
  | _ => idtac
  end.

(** Settles one innermost comparison. To unfold [earlier] and [later] any sooner would double the goal at each level. *)
Ltac compare_next :=
  match goal with
  | |- context [?a <=? ?b] =>
      is_plain a; is_plain b;
      first [ match goal with E : (a <=? b) = _ |- _ => rewrite E end
            | let E := fresh in assert (E : a <= b) by follow_path; rewrite E; clear E
            | destruct (a <=? b) eqn:?; try find_cycle ];
      cbv beta iota
  | |- context [earlier ?a ?b] => is_plain a; is_plain b; change (earlier a b) with (if a <=? b then a else b)
  | |- context [later ?a ?b] => is_plain a; is_plain b; change (later a b) with (if a <=? b then b else a)
  end.

Ltac take_apart :=
  repeat match goal with
  | E : _ /\ _ |- _ => destruct E
  | E : _ \/ _ |- _ => destruct E
  | E : _ <> _ |- _ => apply unequal in E
  | _ => progress subst
  end.

Ltac conclude :=
  match goal with
  | _ => reflexivity
  | |- _ /\ _ => split; conclude
  | |- _ \/ _ => (left + right); solve [conclude]
  | |- _ = _ => apply antisymmetric; follow_path
  end.

Ltac order :=
  unfold cannot_tie in *; intros; take_apart;
  solve [find_cycle | repeat compare_next; conclude].
