(* Lemma Sum and Lemma Product, for any rounding with a relative error of at most u. *)

From Denary Require Export Errors Transform Doubles.

(* Exact arithmetic is the case u = 0. *)
Class rounder := {
  rounded : R -> R;
  u : R;
  u_nonneg : 0 <= u;
  rounded_error x : Rabs (rounded x - x) <= u * Rabs x;
  rounded_double x : rounded (rounded x + rounded x) = rounded x + rounded x;
}.

Section Operations.
Context `{rounder} (fused : place -> bool).
Notation A := (rounding rounded fused).

Definition sum_growth : R := 1 + u.
Definition product_growth : R := (1 + sqrt 2 * u) * sum_growth.

Lemma sum_growth_ge_1 : 1 <= sum_growth.
Proof. unfold sum_growth. generalize u_nonneg. lra. Qed.

Lemma product_growth_ge_1 : 1 <= product_growth.
Proof. apply growth_mult, sum_growth_ge_1. generalize u_nonneg (sqrt_pos 2). nra. Qed.

Lemma Cmod_scale c x y : 0 <= c -> Cmod (c * x, c * y) = c * Cmod (x, y).
Proof. intros. rewrite <- (Cmod_real c) at 3 by easy. rewrite <- Cmod_mult. f_equal. by_parts. Qed.

Lemma rounded_near (z : C) : near sum_growth (rounded (fst z), rounded (snd z)) z.
Proof.
  eapply Rle_trans; [apply Cmod_le_parts; apply rounded_error|].
  rewrite Cmod_scale by apply u_nonneg. unfold sum_growth, Cmod. cbn [fst snd].
  rewrite !pow2_abs. lra.
Qed.

Lemma plus_near (a b : C) : near sum_growth (plus A a b) (a + b).
Proof. apply (rounded_near (a + b)). Qed.

Lemma minus_near (a b : C) : near sum_growth (minus A a b) (a - b).
Proof. apply (rounded_near (a - b)). Qed.

Lemma scaled_near (z : C) (x : R) : near sum_growth (scaled A z x) (z * x).
Proof. replace (z * x)%C with (fst z * x, snd z * x) by by_parts. apply (rounded_near (_, _)). Qed.

Lemma times_i_exact (z : C) : times_i A z = (z * Ci)%C.
Proof. by_parts. Qed.

(* The magnitudes of the real products in each part of a * b. *)
Definition spread (a b : C) : C :=
  (Rabs (fst a * fst b) + Rabs (snd a * snd b), Rabs (snd a * fst b) + Rabs (fst a * snd b)).

Lemma spread_le a b : Cmod (spread a b) <= sqrt 2 * Cmod (a * b).
Proof.
  apply Cmod_le; [apply Rmult_le_pos; auto with growth|].
  rewrite Cmod_mult, !Rpow_mult_distr, !Cmod_sqr, pow2_sqrt by lra. cbn [spread fst snd].
  rewrite <- (pow2_abs (fst a)), <- (pow2_abs (snd a)), <- (pow2_abs (fst b)), <- (pow2_abs (snd b)).
  rewrite !Rabs_mult. generalize (Rabs (fst a)) (Rabs (snd a)) (Rabs (fst b)) (Rabs (snd b)).
  intros p q r s. generalize (pow2_ge_0 (p * r - q * s)) (pow2_ge_0 (q * r - p * s)). lra.
Qed.

Lemma perhaps_rounded_error (skip : bool) x : Rabs ((if skip then x else rounded x) - x) <= u * Rabs x.
Proof.
  destruct skip; [|apply rounded_error]. rewrite Rminus_diag_eq, Rabs_R0 by easy.
  apply Rmult_le_pos; [apply u_nonneg|apply Rabs_pos].
Qed.

Lemma times_near p (a b : C) : near product_growth (times A p a b) (a * b).
Proof.
  eapply near_trans; [apply sum_growth_ge_1|apply (rounded_near (_, _))|].
  apply Rle_trans with (u * Cmod (spread a b)); [|generalize (spread_le a b) u_nonneg; nra].
  unfold spread. rewrite <- Cmod_scale by apply u_nonneg.
  generalize (perhaps_rounded_error (fused (0%nat :: p)) (fst a * fst b))
             (perhaps_rounded_error (fused (1%nat :: p)) (snd a * fst b))
             (rounded_error (snd a * snd b)) (rounded_error (fst a * snd b)).
  intros ?%Raux.Rabs_le_inv ?%Raux.Rabs_le_inv ?%Raux.Rabs_le_inv ?%Raux.Rabs_le_inv.
  apply Cmod_le_parts; apply Rabs_le; cbn; lra.
Qed.

(* A product by a twiddle t that stands for w. *)
Lemma twiddled_near f p (a t w : C) :
  near f t w -> near (f * product_growth) (times A p a t) (a * w).
Proof. eauto using near_trans, product_growth_ge_1, times_near, near_mult. Qed.

(* Both parts are results of rounding. *)
Definition is_rounded (z : C) : Prop := exists x y, z = (rounded x, rounded y).

Lemma double_exact z : is_rounded z -> plus A z z = (2 * z)%C.
Proof. intros (x & y & ->). unfold plus. cbn. rewrite !rounded_double. by_parts. Qed.

End Operations.

#[export] Hint Resolve sum_growth_ge_1 product_growth_ge_1 : growth.
