(* The analysis behind Lemma Twiddle: the exponential series, and the constant for pi / 2. *)

From Coq Require Import Machin.
From Denary Require Export Complexes Circle.

(* `series`, in exact arithmetic. *)
Fixpoint horner (angle : R) (terms : nat) (term : Z) : C :=
  match terms with
  | O => 1
  | S terms => (1 + (0, angle / IZR term)%R * horner angle terms (term + 1))%C
  end.

Fixpoint factorial (n : nat) : Z := match n with O => 1 | S m => Z.of_nat n * factorial m end.

Lemma INR_fact n : INR (fact n) = IZR (factorial n).
Proof. rewrite INR_IZR_INZ. f_equal. induction n; [easy|]. cbn [fact factorial]. lia. Qed.

Ltac expand_series :=
  cbv [cos_approx sin_approx cos_term sin_term sum_f_R0]; rewrite ?INR_fact;
  repeat match goal with |- context [factorial ?n] =>
    let value := eval vm_compute in (factorial n) in change (factorial n) with value
  end; cbn [Nat.mul Nat.add].

Lemma horner_series x : horner x TERMS 1 = (cos_approx x 12, sin_approx x 11).
Proof.
  assert (Re : forall n k, fst (horner x (S n) k) = 1 - x / IZR k * snd (horner x n (Z.succ k)))
    by (intros; unfold Z.succ; cbn; ring).
  assert (Im : forall n k, snd (horner x (S n) k) = x / IZR k * fst (horner x n (Z.succ k)))
    by (intros; unfold Z.succ; cbn; ring).
  unfold TERMS. apply injective_projections; rewrite ?Im; repeat rewrite Re, ?Im;
    cbn [horner RtoC fst snd Z.succ Z.add Pos.add Pos.succ]; expand_series; unfold Rdiv; lra.
Qed.

Lemma horner_error x : 0 <= x <= 1.571 -> Cmod (horner x TERMS 1 - cis x) <= 0.4 / 2 ^ 62.
Proof.
  intros X. rewrite horner_series.
  assert (Cos := pre_cos_bound x 5 ltac:(lra) ltac:(lra)).
  assert (Sin := pre_sin_bound x 5 ltac:(lra) ltac:(lra)). cbn [Nat.mul Nat.add] in Cos, Sin.
  assert (cos_approx x 12 - cos_approx x 11 <= 0.39 / 2 ^ 62)
    by (generalize (pow_incr _ _ 24 X); expand_series; lra).
  assert (sin_approx x 12 - sin_approx x 11 <= 0.03 / 2 ^ 62)
    by (generalize (pow_incr _ _ 25 X); expand_series; lra).
  apply Rle_trans with (Cmod (0.39 / 2 ^ 62, 0.03 / 2 ^ 62)%R).
  - apply Cmod_le_parts; apply Rabs_le; cbn [Cminus Cplus Copp cis fst snd]; lra.
  - apply Cmod_le; cbn [fst snd]; lra.
Qed.

Lemma half_pi_error : Rabs (IZR HALF_PI - PI / 2 * 2 ^ 62) <= / 2.
Proof.
  generalize (PI_2_3_7_ineq 11). cbv [sum_f_R0 tg_alt PI_2_3_7_tg Ratan_seq Nat.mul Nat.add].
  rewrite !INR_IZR_INZ. cbn [Z.of_nat Pos.of_succ_nat Pos.succ]. unfold HALF_PI.
  intros. apply Rabs_le. lra.
Qed.

(* A chord is no longer than its arc. *)
Lemma cis_distance x y : Cmod (cis x - cis y) <= Rabs (x - y).
Proof.
  assert (S : forall h, sin h ^ 2 <= h ^ 2).
  { assert (Positive : forall h, 0 < h -> sin h ^ 2 <= h ^ 2).
    { intros h Pos. generalize (sin_lt_x h Pos) (SIN_bound h) PI2_1.
      destruct (Rle_or_lt h PI) as [Less|]; [generalize (sin_ge_0 h (Rlt_le _ _ Pos) Less)|]; nra. }
    intros h. destruct (Rtotal_order h 0) as [Neg|[->|Pos]]; [|rewrite sin_0; lra|auto].
    generalize (Positive (- h) ltac:(lra)). rewrite sin_neg. lra. }
  apply Cmod_le; [apply Rabs_pos|]. rewrite pow2_abs. cbn [Cminus Cplus Copp cis fst snd].
  generalize (S ((x - y) / 2)) (cos_2a_sin ((x - y) / 2)) (sin2_cos2 x) (sin2_cos2 y).
  replace (2 * ((x - y) / 2)) with (x - y) by lra. rewrite cos_minus. unfold Rsqr. lra.
Qed.
