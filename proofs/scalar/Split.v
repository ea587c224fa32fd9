(* Lemma Split: the digits of a balanced limb are exact, and within their limits. *)

From Denary Require Export Quotient Digits.

Definition digit (d limit : R) : Prop := integer d /\ Rabs d <= limit.

Lemma split_steps fused radix top : integer (radix / 2) -> 4 <= radix <= 2 ^ 50 -> integer top ->
  forall steps v, integer v -> Rabs v <= top * radix ^ steps + INR (min steps 1) -> Rabs v <= 2 ^ 50 ->
  value radix (split_digits fused radix steps v) = v
  /\ Forall2 digit (split_digits fused radix steps v) (repeat (radix / 2) steps ++ [top]).
Proof.
  intros Half Radix Top. assert (integer radix) by (replace radix with (2 * (radix / 2)) by lra; integers).
  induction steps as [|steps IH]; intros v V Size Limit.
  - cbn in *. split; [ring|]. constructor; [split; [easy|lra]|easy].
  - apply Raux.Rabs_le_inv in Size, Limit. cbn [split_digits].
    destruct (divide_exactly (fused [steps; 0]%nat) (fused [steps; 1]%nat) v radix) as (Q & Rest & ->);
      try (easy || lra).
    set (q := round_product _ _ _) in *. replace (min (S steps) 1) with 1%nat in Size by lia.
    cbn [INR pow] in Size. destruct (IH q Q) as [Value Digits].
    + apply Rle_trans with (top * radix ^ steps); [|generalize (pos_INR (min steps 1)); lra].
      apply Rabs_le. split; apply integer_le; integers || nra.
    + apply Rabs_le. nra.
    + split; [unfold value in *; cbn [fold_right]; rewrite Value; ring|].
      constructor; [split; [integers|now apply Rabs_le]|easy].
Qed.

Theorem split_exact fused w v : In w widths -> integer v -> Rabs v <= BASE / 2 + 1 ->
  let radix := IZR (digit_radix w) in
  let digits := split_digits fused radix (planes w - 1) v in
  value radix digits = v /\ Forall2 (fun d limit => integer d /\ Rabs d <= limit) digits
                                    (map IZR (max_digits w)).
Proof.
  intros W V Size radix. unfold BASE in Size.
  assert (Half : radix / 2 = IZR (hd 0%Z (max_digits w)))
    by (destruct W as [<-|[<-|[<-|[]]]]; unfold radix; cbn; lra).
  replace (map IZR _) with (repeat (radix / 2) (planes w - 1) ++ [IZR (last (max_digits w) 0%Z)])
    by (rewrite Half; now destruct W as [<-|[<-|[<-|[]]]]).
  apply split_steps; rewrite ?Half; try integers;
    destruct W as [<-|[<-|[<-|[]]]]; unfold radix; cbn; lra.
Qed.
