(* The error of a sum of complex products that is added up part by part, as in a leaf. *)

From Denary Require Export Operations.

Section Dot.
Context `{rounder} (fused : place -> bool).
Notation A := (rounding rounded fused).

(* The real x stands for a sum s of terms whose magnitudes total M, each rounded at most n times. *)
Definition real_sum (n : nat) (M x s : R) : Prop :=
  Rabs (x - s) <= (sum_growth ^ n - 1) * M /\ Rabs s <= M.

Lemma real_sum_rounded n M x s : real_sum n M x s -> real_sum (S n) M (rounded x) s.
Proof.
  intros [E B]. split; [|easy]. assert (X : Rabs x <= sum_growth ^ n * M) by (split_Rabs; lra).
  apply (Rmult_le_compat_l u _ _ u_nonneg) in X. assert (Y := rounded_error x).
  cbn [pow]. unfold sum_growth at 1. generalize (Rabs_triang (rounded x - x) (x - s)).
  replace (rounded x - x + (x - s)) with (rounded x - s) by ring. lra.
Qed.

Lemma real_sum_product (skip : bool) n x : real_sum (S n) (Rabs x) (if skip then x else rounded x) x.
Proof.
  split; [|lra]. eapply Rle_trans; [apply perhaps_rounded_error|].
  apply Rmult_le_compat_r; [apply Rabs_pos|].
  generalize (pow_R1_Rle _ n sum_growth_ge_1) u_nonneg. cbn. unfold sum_growth. nra.
Qed.

Lemma real_sum_step f n M a b x s : real_sum (S n) M x s ->
  real_sum (S (S n)) (Rabs (a * b) + M) (multiply_add rounded f a b x) (a * b + s).
Proof.
  intros [E B]. apply real_sum_rounded. destruct (real_sum_product f n (a * b)) as [E' _].
  split; [|generalize (Rabs_triang (a * b) s); lra].
  apply Raux.Rabs_le_inv in E, E'. apply Rabs_le. lra.
Qed.

Lemma real_sum_opp n M x s : real_sum n M x s -> real_sum n M (- x) (- s).
Proof. unfold real_sum. replace (- x - - s) with (- (x - s)) by ring. now rewrite !Rabs_Ropp. Qed.

Definition dot_growth (terms : nat) : R := 1 + sqrt 2 * (sum_growth ^ (2 * terms) - 1).

Lemma dot_growth_ge_1 terms : 1 <= dot_growth terms.
Proof. generalize (pow_R1_Rle _ (2 * terms) sum_growth_ge_1) (sqrt_pos 2). unfold dot_growth. nra. Qed.

(* The point x stands for a sum s of at most n + 1 products, whose moduli total M. *)
Definition dot (n : nat) (M : R) (x s : C) : Prop := exists m : C,
  real_sum (2 + n * 2) (fst m) (fst x) (fst s) /\ real_sum (2 + n * 2) (snd m) (snd x) (snd s)
  /\ Cmod m <= sqrt 2 * M /\ Cmod s <= M.

Lemma dot_first p (a b : C) : dot 0 (Cmod (a * b)) (times A p a b) (a * b).
Proof.
  exists (spread a b). split; [|split; [|split; [apply spread_le|lra]]]; cbn.
  - apply real_sum_step, real_sum_opp, (real_sum_product false).
  - rewrite (Rplus_comm (fst a * snd b)). apply real_sum_step, (real_sum_product false).
Qed.

Lemma dot_next p n M (x s a b : C) :
  dot n M x s -> dot (S n) (M + Cmod (a * b)) (plus_product A p x a b) (s + a * b)%C.
Proof.
  intros (m & Re & Im & B & B'). exists (m + spread a b)%C. split; [|split; [|split]].
  - replace (fst (m + _)%C) with (Rabs (fst a * fst b) + (Rabs (- snd a * snd b) + fst m))
      by (rewrite <- Ropp_mult_distr_l, Rabs_Ropp; cbn; ring).
    replace (fst (s + _)%C) with (fst a * fst b + (- snd a * snd b + fst s)) by (cbn; ring).
    now apply real_sum_step, real_sum_step.
  - replace (snd (m + _)%C) with (Rabs (snd a * fst b) + (Rabs (fst a * snd b) + snd m))
      by (cbn; ring).
    replace (snd (s + _)%C) with (snd a * fst b + (fst a * snd b + snd s)) by (cbn; ring).
    now apply real_sum_step, real_sum_step.
  - generalize (Cmod_triangle m (spread a b)) (spread_le a b). lra.
  - generalize (Cmod_triangle s (a * b)). lra.
Qed.

Lemma dot_skip n M x s : dot n M x s -> dot (S n) M x s.
Proof.
  assert (W : forall n M x s, real_sum n M x s -> real_sum (S n) M x s).
  { intros k m y z [E B]. split; [|easy]. apply Rle_trans with (1 := E), Rmult_le_compat_r.
    - generalize (Rabs_pos z). lra.
    - apply Rplus_le_compat_r, Rle_pow; auto with growth. }
  intros (m & Re & Im & B). exists m. split; [|split]; [now apply W, W..|easy].
Qed.

Lemma dot_within n M x s : dot n M x s -> within (dot_growth (S n)) M x s.
Proof.
  intros (m & [Re _] & [Im _] & B & B'). split; [|easy].
  apply Rle_trans with (1 := Cmod_le_parts (x - s)%C _ _ Re Im).
  unfold dot_growth. replace (2 * S n)%nat with (2 + n * 2)%nat by lia.
  assert (G := pow_R1_Rle _ (2 + n * 2) sum_growth_ge_1).
  rewrite Cmod_scale, <- surjective_pairing by lra. nra.
Qed.

(* The products a r * b r for r up to n: the first, and those that are kept. *)
Lemma kept_products_within (keep : nat -> bool) p q (a b : nat -> C) n : keep O = true ->
  let term r : C := if keep r then (a r * b r)%C else 0 in
  within (dot_growth (S n)) (sum (below (S n)) (fun r => Cmod (term r)))
    (fold_left (fun x r => if keep r then plus_product A (p r) x (a r) (b r) else x)
       (seq 1 n) (times A q (a O) (b O)))
    (csum (below (S n)) term).
Proof.
  intros K term. apply dot_within. induction n.
  - cbn [seq sum csum fold_left]. unfold term. rewrite K, Rplus_0_r, Cplus_0_r. apply dot_first.
  - rewrite (seq_S (S n)), (seq_S n 1), fold_left_app, sum_app, csum_app.
    cbn [fold_left sum csum Nat.add]. rewrite Rplus_0_r, Cplus_0_r. unfold term at 2 4.
    destruct (keep (S n)); [now apply dot_next|].
    rewrite Cmod_0, Rplus_0_r, Cplus_0_r. now apply dot_skip.
Qed.

End Dot.
