(* Complex numbers: powers, finite sums, and the roots of unity. *)

From Denary Require Export Sums.
From Coquelicot Require Export Complex.
Open Scope R_scope.
Bind Scope C_scope with C.
Arguments Cmod _%C.
Arguments Cconj _%C.
Arguments Copp _%C.
Arguments Cplus (_ _)%C.
Arguments Cminus (_ _)%C.
Arguments Cmult (_ _)%C.

Fixpoint Cpow (z : C) (n : nat) : C := match n with O => 1 | S n => (z * Cpow z n)%C end.
Infix "^" := Cpow : C_scope.

Fixpoint csum {I : Type} (l : list I) (f : I -> C) : C :=
  match l with [] => 0 | i :: l => (f i + csum l f)%C end.

(* exp(ix). *)
Definition cis (x : R) : C := (cos x, sin x).

(* Proves an identity in the real parts and in the imaginary parts. *)
Ltac by_parts := apply injective_projections; cbn; ring.

(* `ring`, also where the goal speaks of pairs of reals. *)
Ltac cring := match goal with |- ?a = ?b => change (@eq C a b); ring end.

Lemma Cmod_sqr z : Cmod z ^ 2 = fst z ^ 2 + snd z ^ 2.
Proof. apply pow2_sqrt. nra. Qed.

Lemma le_of_sqr x y : 0 <= y -> x ^ 2 <= y ^ 2 -> x <= y.
Proof. nra. Qed.

Lemma Cmod_le z x : 0 <= x -> fst z ^ 2 + snd z ^ 2 <= x ^ 2 -> Cmod z <= x.
Proof. rewrite <- Cmod_sqr. apply le_of_sqr. Qed.

Lemma Cmod_le_parts z x y : Rabs (fst z) <= x -> Rabs (snd z) <= y -> Cmod z <= Cmod (x, y).
Proof.
  intros. apply Cmod_le; [apply Cmod_ge_0|]. rewrite Cmod_sqr. cbn [fst snd].
  apply Rplus_le_compat; now apply pow_maj_Rabs.
Qed.

Lemma Cmod_via (y x z : C) : Cmod (x - z) <= Cmod (x - y) + Cmod (y - z).
Proof. replace (x - z)%C with (x - y + (y - z))%C by ring. apply Cmod_triangle. Qed.

Lemma Cmod_real x : 0 <= x -> Cmod x = x.
Proof. rewrite Cmod_R. apply Rabs_pos_eq. Qed.

Lemma Cmod_i : Cmod Ci = 1.
Proof. unfold Cmod. cbn. rewrite <- sqrt_1 at 5. f_equal. ring. Qed.

Lemma Cmod_conj z : Cmod (Cconj z) = Cmod z.
Proof. unfold Cmod. f_equal. cbn. ring. Qed.

Lemma Cconj_mult a b : (Cconj (a * b) = Cconj a * Cconj b)%C.
Proof. by_parts. Qed.

Lemma Cconj_unit z : Cmod z = 1 -> (z * Cconj z = 1)%C.
Proof.
  intros H. assert (E := Cmod_sqr z). rewrite H in E. apply injective_projections; cbn; lra.
Qed.

Lemma Cpow_plus z n m : (z ^ (n + m) = z ^ n * z ^ m)%C.
Proof. induction n; cbn; rewrite ?IHn; ring. Qed.

Lemma Cpow_times z q m : (z ^ (q * m) = (z ^ m) ^ q)%C.
Proof. induction q; cbn; [easy|]. now rewrite Cpow_plus, IHq. Qed.

Lemma Cpow_mult a b n : ((a * b) ^ n = a ^ n * b ^ n)%C.
Proof. induction n; cbn; rewrite ?IHn; ring. Qed.

Lemma Cpow_unit z n : Cmod z = 1 -> Cmod (z ^ n) = 1.
Proof. intros H. induction n; cbn; [apply Cmod_1|]. rewrite Cmod_mult, H, IHn. ring. Qed.

Lemma Cmod_cis x : Cmod (cis x) = 1.
Proof. unfold Cmod. cbn [cis fst snd]. now rewrite <- !Rsqr_pow2, Rplus_comm, sin2_cos2, sqrt_1. Qed.

Lemma cis_plus x y : cis (x + y) = (cis x * cis y)%C.
Proof. unfold cis. rewrite cos_plus, sin_plus. by_parts. Qed.

Section Laws.
Context {I : Type}.
Implicit Types (l : list I) (f g : I -> C).
Open Scope C_scope.

Lemma csum_parts l f : csum l f = (sum l (fun i => fst (f i)), sum l (fun i => snd (f i))).
Proof. induction l; cbn; now rewrite ?IHl. Qed.

Lemma csum_ext l f g : (forall i, In i l -> f i = g i) -> csum l f = csum l g.
Proof. induction l; cbn; intros H; f_equal; auto. Qed.

Lemma csum_minus l f g : csum l (fun i => f i - g i) = csum l f - csum l g.
Proof. induction l; cbn; rewrite ?IHl; ring. Qed.

Lemma csum_plus l f g : csum l (fun i => f i + g i) = csum l f + csum l g.
Proof. induction l; cbn; rewrite ?IHl; ring. Qed.

Lemma csum_scale l z f : csum l (fun i => f i * z) = csum l f * z.
Proof. induction l; cbn; rewrite ?IHl; ring. Qed.

Lemma csum_app l l' f : csum (l ++ l') f = csum l f + csum l' f.
Proof. induction l; cbn; rewrite ?IHl; ring. Qed.

Lemma csum_map {J} (h : J -> I) (l : list J) f : csum (map h l) f = csum l (fun j => f (h j)).
Proof. induction l; cbn; now rewrite ?IHl. Qed.

Lemma csum_flat_map {J} (h : J -> list I) (l : list J) f :
  csum (flat_map h l) f = csum l (fun j => csum (h j) f).
Proof. induction l; cbn; now rewrite ?csum_app, ?IHl. Qed.

End Laws.

Lemma csum_swap {I J} (l : list I) (l' : list J) (f : I -> J -> C) :
  csum l (fun i => csum l' (f i)) = csum l' (fun j => csum l (fun i => f i j)).
Proof.
  induction l; cbn; [|now rewrite csum_plus, IHl]. induction l'; cbn; rewrite <- ?IHl'; ring.
Qed.

(* The root of unity at angle k, in units of which `quarter` make a quarter turn. *)
Definition unity (quarter k : Z) : C := cis (PI / 2 * (IZR k / IZR quarter)).

Lemma Cmod_unity quarter k : Cmod (unity quarter k) = 1.
Proof. apply Cmod_cis. Qed.

Lemma unity_plus quarter j k : unity quarter (j + k) = (unity quarter j * unity quarter k)%C.
Proof. unfold unity. rewrite <- cis_plus, plus_IZR. f_equal. lra. Qed.

Lemma unity_times quarter n k : unity quarter (Z.of_nat n * k) = (unity quarter k ^ n)%C.
Proof.
  induction n; cbn [Cpow].
  - unfold unity, cis, Rdiv. cbn. now rewrite Rmult_0_l, Rmult_0_r, cos_0, sin_0.
  - rewrite <- IHn, <- unity_plus. f_equal. lia.
Qed.

Lemma unity_quarter quarter : (0 < quarter)%Z -> unity quarter quarter = Ci.
Proof.
  intros H%IZR_lt. unfold unity, cis. replace (PI / 2 * _) with (PI / 2) by (field; lra).
  now rewrite cos_PI2, sin_PI2.
Qed.
