(** factor-priority. The gates differ only in their first inputs, [firsts], and share the later ones, l. *)

From Galileo Require Import PriorityRules.

Section Rule.
Context {time} `{Time time}.
Implicit Types (a b c start : time) (l others : list time).

Theorem or_of_pands firsts l others : OR (map (fun a => PAND (a :: l)) firsts ++ others) = OR (PAND (OR firsts :: l) :: others).
Proof. now rewrite OR_app, rule_21. Qed.

Theorem or_of_pors firsts l others : OR (map (fun a => POR (a :: l)) firsts ++ others) = OR (POR (OR firsts :: l) :: others).
Proof. rewrite OR_app. cbn [OR]. f_equal. induction firsts as [| a firsts IH]; cbn [map OR]; [| rewrite IH]; by_order. Qed.

Theorem and_of_pands firsts l others :
  firsts <> [] -> AND (map (fun a => PAND (a :: l)) firsts ++ others) = AND (PAND (AND firsts :: l) :: others).
Proof.
  destruct firsts as [| b firsts]; [easy | intros _]. rewrite AND_app. cbn [map AND]. f_equal. revert b.
  induction firsts as [| a firsts IH]; intros b; cbn [map AND]; [| rewrite IH; generalize (later a (AND firsts)); intros c]; hide_rest l; order.
Qed.

Theorem and_of_pors firsts l others : AND (map (fun a => POR (a :: l)) firsts ++ others) = AND (POR (AND firsts :: l) :: others).
Proof. rewrite AND_app. cbn [AND]. f_equal. induction firsts as [| a firsts IH]; cbn [map AND]; [| rewrite IH]; by_order. Qed.

End Rule.
