(* At a root of y^N - i, the folded product of two operands is the product of their leaves. *)

From Denary Require Export Polynomials Product Leaf.

Definition real_eval (L : nat) (f : nat -> R) (z : C) : C := eval L (fun j => RtoC (f j)) z.

Lemma RtoC_sum {I} (l : list I) f : RtoC (sum l f) = csum l (fun i => RtoC (f i)).
Proof. induction l; cbn; now rewrite ?RtoC_plus, ?IHl. Qed.

Section Negacyclic.
Variables (L : nat) (z : C).
Hypothesis root : (z ^ L = - (1))%C.

Lemma times_y_shifted p g j : RtoC (times_y L p g j) = shifted L (z ^ L) p (fun j => g j) j.
Proof. rewrite root. unfold times_y, shifted. destruct (p <=? j); by_parts. Qed.

Lemma eval_negacyclic f g : real_eval L (negacyclic L f g) z = (real_eval L f z * real_eval L g z)%C.
Proof.
  unfold real_eval, negacyclic. rewrite <- eval_product. apply eval_ext. intros j _.
  rewrite RtoC_sum. apply csum_ext. intros. now rewrite RtoC_mult, times_y_shifted.
Qed.

Lemma eval_true_product P (spill : R) a b t : (0 < L)%nat ->
  real_eval L (true_product L P spill a b t) z = csum (below P)
    (leaf_term P (spill * z) (fun r => real_eval L (a r) z) (fun r => real_eval L (b r) z) t).
Proof.
  intros Pos. unfold real_eval at 1, true_product.
  rewrite (eval_ext _ _ _ _ (fun j _ => RtoC_sum _ _)), eval_sum. apply csum_ext. intros r _.
  unfold leaf_term, partner. rewrite <- eval_negacyclic. destruct (r <=? t).
  - now rewrite Cmult_1_r.
  - erewrite eval_ext by (intros; now rewrite RtoC_mult, times_y_shifted).
    rewrite eval_scale, eval_shifted by easy. unfold real_eval. cbn [Cpow]. ring.
Qed.

End Negacyclic.

Lemma eval_folded N f z : (z ^ N)%C = Ci -> eval N (folded N f) z = real_eval (2 * N) f z.
Proof.
  intros Z. unfold real_eval. replace (2 * N)%nat with (N + N)%nat by lia.
  rewrite eval_halves, Z, <- eval_scale. unfold eval. rewrite <- csum_plus. apply csum_ext.
  intros. by_parts.
Qed.

Lemma energy_folded N f : energy (below N) (folded N f) = squared_norm (2 * N) f.
Proof.
  unfold squared_norm. replace (2 * N)%nat with (N + N)%nat by lia.
  rewrite below_plus, sum_app, sum_map, <- sum_plus. apply sum_ext. intros. apply Cmod_sqr.
Qed.

Lemma eval_folded_product N P (spill : R) a b t z : (0 < N)%nat -> (z ^ N)%C = Ci ->
  eval N (folded N (true_product (2 * N) P spill a b t)) z = csum (below P) (leaf_term P (spill * z)
    (fun r => eval N (folded N (a r)) z) (fun r => eval N (folded N (b r)) z) t).
Proof.
  intros Pos Z. rewrite eval_folded, eval_true_product; [| |lia|easy].
  - apply csum_ext. intros. unfold leaf_term. now rewrite !eval_folded.
  - rewrite Cpow_times, Z. by_parts.
Qed.
