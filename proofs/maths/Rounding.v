(* What rounding to 53 bits does: its error, what it leaves alone, and how it finds integers. *)

From Flocq Require Import Core Relative.
From Denary Require Export Sums Doubles.

Local Instance precision : Prec_gt_0 53 := eq_refl.
Local Notation is_double := (generic_format radix2 (FLX_exp 53)).

Lemma bpow_nat e : bpow radix2 (Z.of_nat e) = 2 ^ e.
Proof. now rewrite <- IZR_Zpower, pow_IZR by lia. Qed.

Lemma rnd_error x : Rabs (rnd x - x) <= U * Rabs x.
Proof.
  eapply Rle_trans; [now apply relative_error_N_FLX|].
  apply Rmult_le_compat_r; [apply Rabs_pos|]. unfold U. cbn. lra.
Qed.

(* The same, in the form that linear arithmetic can use. *)
Lemma rnd_within x M : - M <= x <= M -> - (U * M) <= rnd x - x <= U * M.
Proof. intros B%Rabs_le. apply Rabs_le_inv. generalize (rnd_error x). unfold U. lra. Qed.

Lemma rnd_scaled x e : rnd (rnd x * bpow radix2 e) = rnd x * bpow radix2 e.
Proof.
  apply round_generic; [apply valid_rnd_N|].
  destruct (FLX_format_generic radix2 53 (rnd x)) as [[m f] E B].
  { apply generic_format_round; auto with typeclass_instances. }
  apply generic_format_FLX. exists (Float radix2 m (f + e)); [|easy].
  rewrite E. unfold F2R. cbn. rewrite bpow_plus. ring.
Qed.

Lemma rnd_times x e : rnd (rnd x * 2 ^ e) = rnd x * 2 ^ e.
Proof. rewrite <- bpow_nat. apply rnd_scaled. Qed.

Lemma rnd_over x e : rnd (rnd x / 2 ^ e) = rnd x / 2 ^ e.
Proof. unfold Rdiv. rewrite <- bpow_nat, <- bpow_opp. apply rnd_scaled. Qed.

Lemma integer_IZR k : integer (IZR k).
Proof. now exists k. Qed.

Lemma integer_plus x y : integer x -> integer y -> integer (x + y).
Proof. intros [j ->] [k ->]. exists (j + k)%Z. now rewrite plus_IZR. Qed.

Lemma integer_mult x y : integer x -> integer y -> integer (x * y).
Proof. intros [j ->] [k ->]. exists (j * k)%Z. now rewrite mult_IZR. Qed.

Lemma integer_opp x : integer x -> integer (- x).
Proof. intros [k ->]. exists (- k)%Z. now rewrite opp_IZR. Qed.

Lemma integer_minus x y : integer x -> integer y -> integer (x - y).
Proof. intros. now apply integer_plus, integer_opp. Qed.

Lemma integer_pow x n : integer x -> integer (x ^ n).
Proof. induction n; cbn; auto using integer_IZR, integer_mult. Qed.

Lemma integer_sum {I} (l : list I) f : (forall i, integer (f i)) -> integer (sum l f).
Proof. induction l; cbn; auto using integer_IZR, integer_plus. Qed.

Create HintDb integer.
#[export] Hint Resolve integer_IZR integer_plus integer_mult integer_opp integer_minus integer_pow
  : integer.
Ltac integers := solve [auto 12 with integer].

Lemma integer_le x y : integer x -> integer y -> x < y + 1 -> x <= y.
Proof. intros [j ->] [k ->]. rewrite <- plus_IZR. intros H%lt_IZR. apply IZR_le. lia. Qed.

Lemma rnd_integer x : integer x -> - 2 ^ 53 <= x <= 2 ^ 53 -> rnd x = x.
Proof.
  intros [m ->] B. apply round_generic; [apply valid_rnd_N|].
  assert (Z.abs m <= 2 ^ 53)%Z as [Less|Top]%Z.le_lteq
    by (apply Z.abs_le; split; apply le_IZR; cbn; lra).
  - apply generic_format_FLX. exists (Float radix2 m 0); [unfold F2R; cbn; ring|easy].
  - apply generic_format_abs_inv. rewrite <- abs_IZR, Top. now apply (generic_format_bpow radix2 _ 53).
Qed.

Lemma rnd_multiple e k x : x = k * 2 ^ e -> integer k -> - 2 ^ 53 <= k <= 2 ^ 53 -> rnd x = x.
Proof. intros -> K B. rewrite <- (rnd_integer k K B). apply rnd_times. Qed.

Lemma rnd_le x y : x <= y -> rnd x <= rnd y.
Proof. apply round_le; auto with typeclass_instances. Qed.

Lemma rnd_nearest x y : rnd y = y -> Rabs (rnd x - x) <= Rabs (y - x).
Proof.
  intros <-. apply (round_N_pt radix2 (FLX_exp 53)), generic_format_round;
    auto with typeclass_instances.
Qed.

(* Up to 2^53 steps of 2^e, and a little beyond, rounding moves by at most half a step. *)
Lemma rnd_half_step e x : Rabs x < (2 ^ 53 + / 2) * 2 ^ e -> Rabs (rnd x - x) <= 2 ^ e / 2.
Proof.
  assert (E := pow_lt 2 e ltac:(lra)). intros B%Rabs_def2.
  assert (K := Rabs_le_inv _ _ (Znearest_half (fun _ => true) (x / 2 ^ e))).
  set (k := Znearest _ _) in K. assert (X : x = x / 2 ^ e * 2 ^ e) by (field; lra).
  set (y := x / 2 ^ e) in *. apply Rle_trans with (Rabs (IZR k * 2 ^ e - x)); [|apply Rabs_le; nra].
  apply rnd_nearest, (rnd_multiple e (IZR k)); [easy|integers|].
  assert (- (2 ^ 53 + / 2) < y < 2 ^ 53 + / 2) by nra.
  split; apply integer_le; integers || lra.
Qed.

(* From 2^52 steps up, every double is a whole number of steps. *)
Lemma rnd_whole_steps e x : 2 ^ 52 * 2 ^ e <= Rabs x -> exists k, integer k /\ rnd x = k * 2 ^ e.
Proof.
  intros B. rewrite <- pow_add, <- bpow_nat in B.
  apply (abs_round_ge_generic radix2 (FLX_exp 53) ZnearestE) in B;
    [|apply generic_format_bpow; unfold FLX_exp; lia].
  fold (rnd x) in B. destruct (FLX_format_generic radix2 53 (rnd x)) as [[m f] E M].
  { apply generic_format_round; auto with typeclass_instances. }
  rewrite E in *. assert (Z.of_nat (52 + e) < 53 + f)%Z.
  { apply (lt_bpow radix2), Rle_lt_trans with (1 := B), F2R_lt_bpow.
    cbn [Fexp]. now replace (53 + f - f)%Z with 53%Z by lia. }
  exists (IZR m * 2 ^ Z.to_nat (f - Z.of_nat e)). split; [integers|].
  rewrite Rmult_assoc, <- pow_add, <- bpow_nat. unfold F2R. cbn [Fnum Fexp]. do 2 f_equal. lia.
Qed.

Lemma rnd_keeps_integers x : integer x -> integer (rnd x).
Proof.
  intros X. destruct (Rle_or_lt (Rabs x) (2 ^ 53)) as [B%Rabs_le_inv|B]; [now rewrite rnd_integer|].
  destruct (rnd_whole_steps 0 x) as (k & K & ->); [lra|integers].
Qed.

(* Between 2^52 and 2^53 steps, rounding finds a nearest whole number of them. *)
Lemma rnd_to_steps e x : 2 ^ 52 * 2 ^ e <= x <= 2 ^ 53 * 2 ^ e ->
  exists k, integer k /\ rnd x = k * 2 ^ e /\ - (2 ^ e / 2) <= k * 2 ^ e - x <= 2 ^ e / 2.
Proof.
  assert (E := pow_lt 2 e ltac:(lra)). intros B.
  destruct (rnd_whole_steps e x) as (k & K & R); [rewrite Rabs_pos_eq; lra|].
  exists k. do 2 (split; [easy|]). rewrite <- R. apply Rabs_le_inv, rnd_half_step.
  rewrite Rabs_pos_eq; lra.
Qed.

Lemma rounder_trick x : - 2 ^ 51 <= x <= 2 ^ 51 ->
  let q := rnd (rnd (x + ROUNDER) - ROUNDER) in
  integer q /\ - / 2 <= q - x <= / 2 /\ rnd (x + ROUNDER) = q + ROUNDER.
Proof.
  intros B. unfold ROUNDER. destruct (rnd_to_steps 0 (x + 3 * 2 ^ 51)) as (k & K & -> & E); [lra|].
  cbv zeta. rewrite rnd_integer by (integers || lra). split; [integers|lra].
Qed.

(* The product may be rounded before it is made an integer, which adds U * M to the distance. *)
Lemma round_product_near fused x factor M : M <= 2 ^ 51 -> - M <= x * factor <= M ->
  let q := round_product fused x factor in
  integer q /\ - (/ 2 + U * M) <= q - x * factor <= / 2 + U * M.
Proof.
  intros Limit B. assert (E := rnd_within _ _ B). unfold round_product, multiply_add.
  destruct (rounder_trick (if fused then x * factor else rnd (x * factor))) as (Q & D & _).
  - destruct fused; [lra|].
    generalize (rnd_le (- 2 ^ 51) (x * factor)) (rnd_le (x * factor) (2 ^ 51)).
    rewrite (rnd_integer (- 2 ^ 51)), (rnd_integer (2 ^ 51)) by (integers || lra). lra.
  - split; [easy|]. destruct fused; lra.
Qed.

Lemma multiply_add_exact fused a b c : integer a -> integer b -> integer c ->
  - 2 ^ 53 <= a * b <= 2 ^ 53 -> - 2 ^ 53 <= a * b + c <= 2 ^ 53 ->
  multiply_add rnd fused a b c = a * b + c.
Proof.
  intros. unfold multiply_add. rewrite (rnd_integer (a * b)) by (integers || easy).
  destruct fused; apply rnd_integer; integers || easy.
Qed.

(* Scaling a double by 2^-n is exact, so it is rounded to the integer that it is near. *)
Lemma round_product_finds fused x n c : integer c -> Rabs c <= 2 ^ 50 ->
  Rabs (rnd x / 2 ^ n - c) < / 2 -> round_product fused (rnd x) (/ 2 ^ n) = c.
Proof.
  intros K B%Rabs_le_inv E%Rabs_def2. unfold round_product, multiply_add.
  fold (rnd x / 2 ^ n). rewrite rnd_over. destruct (rounder_trick (rnd x / 2 ^ n)) as (Q & D & _); [lra|].
  destruct fused; apply Rle_antisym; apply integer_le; easy || lra.
Qed.
