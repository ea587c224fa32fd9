(* Theorem Exact to all orders, for any rounding and any accuracy of the twiddles. *)

From Denary Require Export Transforms Convolution.

(* W for plane t, from the norms a and b of the planes. *)
Definition weight (P : nat) (spill : R) (a b : nat -> R) (t : nat) : R :=
  sum (below P) (fun r => if r <=? t then a r * b (t - r)%nat else spill * a r * b (P + t - r)%nat).

Lemma unfolded_within f M N (x : nat -> C) (c : nat -> R) j : (j < 2 * N)%nat ->
  (forall j, (j < N)%nat -> within f M (x j) (INR N * folded N c j)) ->
  Rabs (unfolded N x j - INR N * c j) <= (f - 1) * M /\ Rabs (INR N * c j) <= M.
Proof.
  assert (Parts : forall z m, Cmod z <= m -> Rabs (fst z) <= m /\ Rabs (snd z) <= m).
  { intros z m Z. split; eapply Rle_trans, Rle_trans, Z; try apply Rmax_Cmod;
      [apply Rmax_l|apply Rmax_r]. }
  intros J W. unfold unfolded. destruct (Nat.ltb_spec j N) as [Low|High].
  - destruct (W j Low) as [[E _]%Parts [B _]%Parts]. cbn in E, B.
    now rewrite Rmult_0_l, Rminus_0_r in E, B.
  - destruct (W (j - N)%nat) as [[_ E]%Parts [_ B]%Parts]; [lia|]. cbn in E, B.
    replace (N + (j - N))%nat with j in * by lia. now rewrite Rmult_0_l, Rplus_0_r in E, B.
Qed.

Section Exact.
Context `{rounder} (fused : place -> bool).
Notation A := (rounding rounded fused).

Variables (passes : list radix) (root_growth : R) (root : Z -> C).
Let N := points passes.
Let quarter := (2 ^ Z.of_nat (levels passes))%Z.
Hypothesis some_passes : passes <> [].
Hypothesis root_growth_ge_1 : 1 <= root_growth.
Hypothesis root_near : forall k, (0 <= k)%Z -> near root_growth (root k) (unity quarter k).

Variables (P t : nat) (spill : R) (square : bool) (a b : nat -> nat -> R).
Hypothesis t_plane : (t < P)%nat.
Hypothesis spill_nonneg : 0 <= spill.
Hypothesis same_if_square : square = true -> b = a.

Let epsilon := transform_growth root_growth passes.
Let lambda := leaf_growth (root_growth * sum_growth) P.
Let size (a : nat -> nat -> R) (r : nat) := sqrt (squared_norm (2 * N) (a r)).
Let W := weight P spill (size a) (size b) t.

Lemma root_fits : fits quarter passes quarter.
Proof.
  assert (0 < quarter)%Z by (apply Z.pow_pos_nonneg; lia).
  unfold fits, points. rewrite Nat2Z.inj_pow. repeat split; lia || apply Z.divide_refl.
Qed.

(* The leaves of an operand, exact and computed. *)
Let exact (a : nat -> nat -> R) r := values quarter passes quarter (folded N (a r)).
Let computed (which : nat) (a : nat -> nat -> R) r :=
  forward A root quarter passes [r; which] quarter (folded N (a r)).
Let second := if square then computed 0 a else computed 1 b.

Let terms (x y : nat -> path -> C) (leaf : path) : nat -> C :=
  leaf_term P (spill * root_at quarter passes quarter leaf) (fun r => x r leaf) (fun r => y r leaf) t.
Let kappa (r : nat) : R := if r <=? t then 1 else spill.

Lemma first_close r : close (leaves passes) epsilon (computed 0 a r) (exact a r).
Proof. now apply forward_close, root_fits. Qed.

Lemma second_close r : close (leaves passes) epsilon (second r) (exact b r).
Proof.
  unfold second. destruct square; [rewrite same_if_square by easy|];
    now apply forward_close, root_fits.
Qed.

Lemma kappa_modulus r leaf :
  Cmod (if r <=? t then 1 else spill * root_at quarter passes quarter leaf)%C = kappa r.
Proof.
  unfold kappa. destruct (r <=? t); [apply Cmod_1|].
  rewrite Cmod_mult, Cmod_root_at, Cmod_real; lra.
Qed.

Lemma kappa_nonneg r : 0 <= kappa r.
Proof. unfold kappa. destruct (r <=? t); lra. Qed.

Lemma total_weight : INR N * W = sum (below P) (fun r =>
  kappa r * (norm (leaves passes) (exact a r) * norm (leaves passes) (exact b (partner P t r)))).
Proof.
  unfold W, weight. rewrite <- sum_scale. apply sum_ext. intros r _. unfold norm, exact.
  rewrite !values_energy, !sqrt_mult_alt by (apply root_fits || apply pos_INR).
  fold N. rewrite !energy_folded. rewrite <- (sqrt_sqrt (INR N)) at 1 by apply pos_INR.
  unfold kappa, partner, size. destruct (r <=? t); ring.
Qed.

Lemma leaves_size :
  sum (leaves passes) (fun leaf => sum (below P) (fun r => Cmod (terms (computed 0 a) second leaf r)))
  <= epsilon * epsilon * (INR N * W).
Proof.
  rewrite total_weight, sum_swap, <- sum_scale. apply sum_le. intros r _.
  rewrite (sum_ext _ _ (fun l => kappa r * (Cmod (computed 0 a r l) * Cmod (second (partner P t r) l))))
    by (intros; unfold terms, leaf_term; rewrite !Cmod_mult, kappa_modulus; ring).
  rewrite sum_scale. generalize (kappa_nonneg r) (close_product_size _ epsilon _ _ _ _
    (transform_growth_ge_1 _ root_growth_ge_1 _) (first_close r) (second_close (partner P t r))). nra.
Qed.

(* The rest of the product in exact arithmetic, from given leaves of the operands. *)
Let finish (x y : nat -> path -> C) : nat -> C :=
  coefficients quarter passes quarter (fun leaf => csum (below P) (terms x y leaf)).

Lemma finish_exact j : (j < N)%nat ->
  finish (exact a) (exact b) j = (INR N * folded N (true_product (2 * N) P spill a b t) j)%C.
Proof.
  intros J. unfold N at 1. rewrite <- (values_undone quarter passes quarter) by auto using root_fits.
  apply coefficients_ext. intros leaf L. symmetry. apply eval_folded_product; [apply points_pos|].
  rewrite root_at_power by auto using root_fits. apply unity_quarter, root_fits.
Qed.

Lemma finish_computed j : within (epsilon * epsilon) (INR N * W)
  (finish (computed 0 a) second j) (finish (exact a) (exact b) j).
Proof.
  unfold finish, coefficients. rewrite total_weight.
  rewrite <- !(csum_ext _ _ _ (fun leaf _ => csum_scale (below P) _ (terms _ _ leaf))).
  rewrite !(csum_swap (leaves passes)). apply within_sum. intros r _. unfold terms, leaf_term.
  rewrite <- !(csum_ext _ _ _ (fun leaf _ => Cmult_assoc (_ * _) _ (Cconj _))).
  apply close_product; auto using first_close, second_close, kappa_nonneg.
  - now apply transform_growth_ge_1.
  - intros leaf. rewrite Cmod_mult, kappa_modulus, Cmod_conj, Cpow_unit by apply Cmod_root_at. ring.
Qed.

Theorem product_within j : (j < 2 * N)%nat ->
  let c := INR N * true_product (2 * N) P spill a b t j in
  Rabs (product A root quarter passes P spill square a b t j - c)
    <= (epsilon ^ 3 * lambda - 1) * (INR N * W)
  /\ Rabs c <= INR N * W.
Proof.
  intros J. unfold product. rewrite stored_eq. apply unfolded_within; [easy|]. clear j J.
  intros j J. rewrite <- finish_exact by easy.
  assert (E : 1 <= epsilon) by now apply transform_growth_ge_1.
  assert (L : 1 <= lambda) by (apply leaf_growth_ge_1; auto with growth).
  replace (epsilon ^ 3 * lambda) with (epsilon * epsilon * (lambda * epsilon)) by ring.
  eapply within_trans; [auto with growth| |apply leaves_size|apply finish_computed].
  apply inverse_within; auto using root_fits. intros leaf.
  assert (Root := leaf_root_near fused _ _ _ root_near spill _ _ leaf root_fits).
  unfold second. destruct square; eapply stands_for_ext.
  1: apply leaf_square_within. 6: apply leaf_product_within.
  all: eauto with growth; intros r; unfold terms, leaf_term; rewrite !stored_eq;
    auto using forward_rounded.
Qed.

Lemma product_rounded j : exists x, product A root quarter passes P spill square a b t j = rounded x.
Proof.
  unfold product. rewrite stored_eq. unfold unfolded. destruct (j <? _);
    match goal with |- context [inverse A root quarter passes ?p ?k ?v ?j] =>
      destruct (inverse_rounded fused root quarter passes p k v j some_passes) as (x & y & ->)
    end; now eexists.
Qed.

End Exact.
