(* Three ways to say that a computed value is close to an exact one, and how each compounds.

   Each takes a growth f = 1 + e for a relative error e, so that steps in a row multiply. *)

From Denary Require Export Complexes.

(* Relative to the exact value. *)
Definition near (f : R) (x z : C) : Prop := Cmod (x - z) <= (f - 1) * Cmod z.

(* Relative to a mass M, such as the sum of the moduli of the terms of z. *)
Definition within (f M : R) (x z : C) : Prop := Cmod (x - z) <= (f - 1) * M /\ Cmod z <= M.

(* The square of the Euclidean norm. *)
Definition energy {I} (l : list I) (v : I -> C) : R := sum l (fun i => Cmod (v i) ^ 2).

(* Relative to the norm of an exact vector. *)
Definition close {I} (l : list I) (f : R) (x z : I -> C) : Prop :=
  energy l (fun i => x i - z i)%C <= (f - 1) ^ 2 * energy l z.

Lemma growth_mult f g : 1 <= f -> 1 <= g -> 1 <= f * g.
Proof. nra. Qed.

Create HintDb growth.
#[export] Hint Resolve growth_mult pow_R1_Rle Rle_refl Cmod_ge_0 sqrt_pos : growth.

Lemma near_refl f z : 1 <= f -> near f z z.
Proof.
  unfold near. replace (z - z)%C with (RtoC 0) by ring. rewrite Cmod_0.
  generalize (Cmod_ge_0 z). nra.
Qed.

Lemma near_within f x z : near f x z -> within f (Cmod z) x z.
Proof. now split; [|right]. Qed.

Lemma near_mult f x z w : near f x z -> near f (w * x) (w * z).
Proof.
  unfold near. replace (w * x - w * z)%C with (w * (x - z))%C by ring. rewrite !Cmod_mult.
  generalize (Cmod_ge_0 w). nra.
Qed.

Lemma near_conj f x z : near f x z -> near f (Cconj x) (Cconj z).
Proof.
  unfold near. replace (Cconj x - Cconj z)%C with (Cconj (x - z)) by by_parts.
  now rewrite !Cmod_conj.
Qed.

Lemma within_size f M x z : within f M x z -> Cmod x <= f * M.
Proof.
  intros [E B]. replace x with (x - z + z)%C by ring. generalize (Cmod_triangle (x - z) z). lra.
Qed.

Lemma within_trans f g M M' x y z :
  1 <= g -> within g M' x y -> M' <= f * M -> within f M y z -> within (f * g) M x z.
Proof. intros G [E _] S [E' B]. split; [|easy]. generalize (Cmod_via y x z). nra. Qed.

Lemma within_near f g M x y z : 1 <= g -> near g x y -> within f M y z -> within (f * g) M x z.
Proof. eauto using within_trans, near_within, within_size. Qed.

Lemma near_trans f g x y z : 1 <= g -> near g x y -> near f y z -> near (f * g) x z.
Proof. intros G H H'%near_within. apply (within_near _ _ _ _ _ _ G H H'). Qed.

Lemma within_weaken f g M M' x z z' :
  within f M x z -> 1 <= f <= g -> M <= M' -> z = z' -> within g M' x z'.
Proof. intros [E B] ? ? <-. generalize (Cmod_ge_0 z). split; nra. Qed.

Lemma within_plus f M M' x x' z z' :
  within f M x z -> within f M' x' z' -> within f (M + M') (x + x') (z + z').
Proof.
  intros [] []. split; [|generalize (Cmod_triangle z z'); lra].
  replace (x + x' - (z + z'))%C with (x - z + (x' - z'))%C by ring.
  generalize (Cmod_triangle (x - z) (x' - z')). lra.
Qed.

Lemma within_mult f M x z w : within f M x z -> within f (M * Cmod w) (x * w) (z * w).
Proof.
  unfold within. replace (x * w - z * w)%C with ((x - z) * w)%C by ring. rewrite !Cmod_mult.
  generalize (Cmod_ge_0 w). nra.
Qed.

Lemma within_turn f M x z w : Cmod w = 1 -> within f M x z -> within f M (x * w) (z * w).
Proof. intros W H%(within_mult _ _ _ _ w). now rewrite W, Rmult_1_r in H. Qed.

Lemma within_opp f M x z : within f M x z -> within f M (- x) (- z).
Proof. unfold within. replace (- x - - z)%C with (- (x - z))%C by ring. now rewrite !Cmod_opp. Qed.

Section Vectors.
Context {I : Type} (l : list I).
Implicit Types x y z : I -> C.

Lemma within_sum f M x z : (forall i, In i l -> within f (M i) (x i) (z i)) ->
  within f (sum l M) (csum l x) (csum l z).
Proof.
  induction l; cbn; intros H; [|auto using within_plus].
  unfold within. replace (0 - 0)%C with (RtoC 0) by ring. rewrite Cmod_0. lra.
Qed.

Lemma energy_nonneg x : 0 <= energy l x.
Proof. apply sum_nonneg. intros. apply pow2_ge_0. Qed.

Lemma energy_ext x y : (forall i, In i l -> x i = y i) -> energy l x = energy l y.
Proof. intros H. apply sum_ext. intros. now rewrite H. Qed.

Definition norm x : R := sqrt (energy l x).

Lemma norm_product x y : sum l (fun i => Cmod (x i) * Cmod (y i)) <= norm x * norm y.
Proof. apply cauchy_schwarz. Qed.

Lemma norm_triangle x y z : (forall i, z i = x i + y i)%C -> norm z <= norm x + norm y.
Proof.
  intros H. assert (P := norm_product x y). unfold norm in *.
  apply le_of_sqr; [generalize (sqrt_pos (energy l x)) (sqrt_pos (energy l y)); lra|].
  assert (E : energy l z <= energy l x + energy l y + 2 * sum l (fun i => Cmod (x i) * Cmod (y i))).
  { unfold energy. rewrite <- sum_scale, <- !sum_plus. apply sum_le. intros i _. rewrite H.
    generalize (Cmod_triangle (x i) (y i)) (Cmod_ge_0 (x i + y i)). nra. }
  generalize (pow2_sqrt _ (energy_nonneg x)) (pow2_sqrt _ (energy_nonneg y))
             (pow2_sqrt _ (energy_nonneg z)). lra.
Qed.

Lemma close_norm f x z : 1 <= f -> close l f x z <-> norm (fun i => x i - z i)%C <= (f - 1) * norm z.
Proof.
  intros F. unfold close, norm. rewrite <- (sqrt_pow2 (f - 1)) at 2 by lra.
  rewrite <- sqrt_mult_alt by apply pow2_ge_0. split; [apply sqrt_le_1_alt|].
  apply sqrt_le_0; auto using energy_nonneg, Rmult_le_pos, pow2_ge_0.
Qed.

Lemma close_size f x z : 1 <= f -> close l f x z -> norm x <= f * norm z.
Proof.
  intros F H%close_norm; [|easy].
  generalize (norm_triangle (fun i => x i - z i)%C z x ltac:(intros; cbn; ring)). lra.
Qed.

Lemma close_trans f g x y z :
  1 <= f -> 1 <= g -> close l g x y -> close l f y z -> close l (f * g) x z.
Proof.
  intros F G H H'. assert (S := close_size _ _ _ F H'). rewrite close_norm in * by nra.
  generalize (norm_triangle (fun i => x i - y i)%C (fun i => y i - z i)%C (fun i => x i - z i)%C
    ltac:(intros; cbn; ring)). nra.
Qed.

Lemma near_close f x z : (forall i, In i l -> near f (x i) (z i)) -> close l f x z.
Proof.
  intros H. unfold close, energy. rewrite <- sum_scale. apply sum_le. intros i Hi%H.
  rewrite <- Rpow_mult_distr. apply pow_incr. auto using Cmod_ge_0.
Qed.

Lemma close_ext f x x' z z' :
  close l f x z -> (forall i, In i l -> x i = x' i /\ z i = z' i) -> close l f x' z'.
Proof.
  intros H E. unfold close.
  rewrite (energy_ext z' z), (energy_ext _ (fun i => x i - z i)%C); [easy|..];
    intros i Hi; destruct (E i Hi); congruence.
Qed.

Lemma close_product_size f x x' z z' : 1 <= f -> close l f x z -> close l f x' z' ->
  sum l (fun i => Cmod (x i) * Cmod (x' i)) <= f * f * (norm z * norm z').
Proof.
  intros F X%close_size Y%close_size; try easy. apply Rle_trans with (1 := norm_product _ _).
  generalize (Rmult_le_compat _ _ _ _ (sqrt_pos _) (sqrt_pos _) X Y). unfold norm. lra.
Qed.

End Vectors.

Lemma Cmod_csum {I} (l : list I) x : Cmod (csum l x) <= sum l (fun i => Cmod (x i)).
Proof.
  induction l; cbn; [rewrite Cmod_0; lra|]. generalize (Cmod_triangle (x a) (csum l x)). lra.
Qed.

(* Cauchy and Schwarz turn errors in norm into the error of a weighted inner product. *)
Lemma close_product {I} (l : list I) f c (w x y a b : I -> C) :
  1 <= f -> 0 <= c -> (forall i, Cmod (w i) = c) -> close l f x a -> close l f y b ->
  within (f * f) (c * (norm l a * norm l b))
    (csum l (fun i => x i * y i * w i)%C) (csum l (fun i => a i * b i * w i)%C).
Proof.
  intros F Pos W X Y.
  assert (B : forall p q, Cmod (csum l (fun i => p i * q i * w i)%C) <= c * (norm l p * norm l q)).
  { intros p q. apply Rle_trans with (1 := Cmod_csum _ _).
    apply Rle_trans with (2 := Rmult_le_compat_l c _ _ Pos (norm_product l p q)).
    rewrite <- sum_scale. apply sum_le. intros. rewrite !Cmod_mult, W. lra. }
  split; [|apply B]. rewrite <- csum_minus.
  rewrite (csum_ext _ _ (fun i => (x i - a i) * y i * w i + a i * (y i - b i) * w i)%C)
    by (intros; ring).
  rewrite csum_plus. apply Rle_trans with (1 := Cmod_triangle _ _).
  apply Rle_trans with (1 := Rplus_le_compat _ _ _ _ (B _ _) (B _ _)).
  assert (S := close_size _ _ _ _ F Y). rewrite close_norm in X, Y by easy.
  generalize (Rmult_le_compat _ _ _ _ (sqrt_pos _) (sqrt_pos _) X S)
             (Rmult_le_compat_l _ _ _ (sqrt_pos (energy l a)) Y). unfold norm. nra.
Qed.
