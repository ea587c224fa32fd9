(* From 2^52 to 2^53 steps of one size, the bits of a double count those steps. *)

From Flocq Require Import Core IEEE754.Binary IEEE754.Bits.
From Denary Require Export Quotient Words.

Lemma bits_below e k : (e <= 971)%nat -> (0 <= k < 2 ^ 52)%Z ->
  from_bits (units_bits e + k) = (2 ^ 52 + IZR k) * 2 ^ e.
Proof.
  intros E K. replace (units_bits e + k)%Z with (join_bits 52 11 false k (1075 + Z.of_nat e))
    by (unfold join_bits, units_bits; rewrite Z.shiftl_mul_pow2; lia).
  unfold from_bits, b64_of_bits, binary_float_of_bits. rewrite B2R_FF2B.
  unfold binary_float_of_bits_aux. rewrite split_join_bits, !Zeq_bool_false by lia.
  destruct (k + 2 ^ 52)%Z as [|m|] eqn:M; [lia| |lia].
  unfold FF2R, F2R, cond_Zopp, Fnum, Fexp. rewrite <- M, plus_IZR, <- (bpow_nat e), pow_IZR.
  f_equal; [apply Rplus_comm|f_equal]. unfold SpecFloat.emin. lia.
Qed.

Theorem bits_count e k : (e <= 970)%nat -> (0 <= k <= 2 ^ 52)%Z ->
  from_bits (units_bits e + k) = (2 ^ 52 + IZR k) * 2 ^ e.
Proof.
  intros E K. destruct (Z.eq_dec k (2 ^ 52)) as [->|]; [|apply bits_below; lia].
  replace (units_bits e + 2 ^ 52)%Z with (units_bits (S e) + 0)%Z by (unfold units_bits; lia).
  rewrite bits_below, <- (tech_pow_Rmult 2 e) by lia. change (2 ^ 52)%Z with 4503599627370496%Z. lra.
Qed.

Theorem to_double_exact x : (- 2 ^ 51 <= x <= 2 ^ 51)%Z -> to_double x = IZR x.
Proof.
  intros X. unfold to_double, ROUNDER.
  replace (x + _)%Z with (units_bits 0 + (x + 2251799813685248))%Z by lia.
  rewrite bits_count, plus_IZR by lia.
  assert (-2251799813685248 <= IZR x <= 2251799813685248) by (split; apply IZR_le; lia).
  rewrite rnd_integer; integers || lra.
Qed.

Theorem column_factor_exact x : (0 <= x < 2 ^ 52)%Z -> column_factor x = IZR x.
Proof.
  intros X. unfold column_factor. assert (Apart : Z.land x (units_bits 0) = 0%Z).
  { rewrite <- (Z.mod_small x _ X), <- Z.land_ones, <- Z.land_assoc by lia. apply Z.land_0_r. }
  rewrite <- Z.lxor_lor, <- Z.add_nocarry_lxor, Z.add_comm, bits_count by (easy || lia).
  assert (0 <= IZR x <= 4503599627370496) by (split; apply IZR_le; lia).
  rewrite rnd_integer; integers || lra.
Qed.
