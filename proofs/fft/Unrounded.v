(* With no rounding, the model computes the product. That is Theorem Exact for u = 0. *)

From Denary Require Export Margin.

Definition no_rounding : rounder.
Proof.
  refine {| rounded x := x; u := 0 |}; [lra| |easy].
  intros. rewrite Rminus_diag_eq, Rabs_R0 by easy. lra.
Defined.

Theorem product_in_reals_exact log P spill square a b t j :
  (MIN_LOG <= log)%nat -> 0 <= spill -> (square = true -> b = a) -> (t < P)%nat -> (j < 2 * 2 ^ log)%nat ->
  product_in_reals log P spill square a b t j = 2 ^ log * true_product (2 * 2 ^ log) P spill a b t j.
Proof.
  intros (Levels & _ & Some)%passes_of_shape Spill Square T J.
  generalize (@product_within no_rounding (fun _ => true) (passes_of log) 1
    (unity (2 ^ Z.of_nat log)) Some (Rle_refl 1)). unfold points. rewrite Levels. intros Within.
  destruct (Within (fun k _ => near_refl 1 _ (Rle_refl 1)) P t spill square a b T Spill Square j J)
    as [Error _]. clear Within. rewrite pow_INR in Error. change (INR 2) with 2 in Error.
  change (product _ _ _ _ _ _ _ _ _ _ _) with (product_in_reals log P spill square a b t j) in Error.
  replace (_ ^ 3 * _ - 1) with 0 in Error; [apply Raux.Rabs_le_inv in Error; lra|].
  unfold transform_growth, leaf_growth, twiddle_growth, dot_growth, product_growth, sum_growth.
  cbn [u no_rounding]. rewrite Rmult_0_r, Rplus_0_r, !Rmult_1_r, !pow1. ring.
Qed.
