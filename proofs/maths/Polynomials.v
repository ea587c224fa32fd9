(* Values of polynomials, and products modulo y^n - w. *)

From Denary Require Export Complexes.
Local Open Scope C_scope.

(* The value at z of the polynomial with the n coefficients f. *)
Definition eval (n : nat) (f : nat -> C) (z : C) : C := csum (below n) (fun j => f j * z ^ j).

(* y^p g modulo y^n - w, for p <= n. *)
Definition shifted (n : nat) (w : C) (p : nat) (g : nat -> C) (j : nat) : C :=
  if p <=? j then g (j - p)%nat else w * g (n + j - p)%nat.

Lemma eval_ext n f g z : (forall j, (j < n)%nat -> f j = g j) -> eval n f z = eval n g z.
Proof. intros H. apply csum_ext. intros j Hj%in_below. now rewrite H. Qed.

Lemma eval_minus n f g z : eval n (fun j => f j - g j) z = eval n f z - eval n g z.
Proof. unfold eval. rewrite <- csum_minus. apply csum_ext. intros. ring. Qed.

Lemma eval_scale n f w z : eval n (fun j => w * f j) z = w * eval n f z.
Proof. unfold eval. rewrite Cmult_comm, <- csum_scale. apply csum_ext. intros. ring. Qed.

Lemma eval_sum {I} (l : list I) n f z :
  eval n (fun j => csum l (fun i => f i j)) z = csum l (fun i => eval n (f i) z).
Proof. unfold eval. rewrite csum_swap. apply csum_ext. intros. now rewrite csum_scale. Qed.

Lemma eval_halves n m f z : eval (n + m) f z = eval n f z + z ^ n * eval m (fun j => f (n + j)%nat) z.
Proof.
  rewrite <- eval_scale. unfold eval. rewrite below_plus, csum_app, csum_map. f_equal.
  apply csum_ext. intros. rewrite Cpow_plus. ring.
Qed.

(* A value can be taken from the residue modulo y^m - z^m. *)
Lemma eval_residue r m f z :
  eval (r * m) f z = eval m (fun j => eval r (fun q => f (q * m + j)%nat) (z ^ m)) z.
Proof.
  unfold eval at 3. rewrite eval_sum. unfold eval. rewrite below_times, csum_flat_map.
  apply csum_ext. intros q _. rewrite csum_map. apply csum_ext. intros j _.
  rewrite Cpow_plus, Cpow_times. ring.
Qed.

Lemma eval_shifted n p g z : (p <= n)%nat -> eval n (shifted n (z ^ n) p g) z = z ^ p * eval n g z.
Proof.
  intros H. destruct (Nat.le_exists_sub p n H) as (m & -> & _).
  rewrite (eval_halves m p g), (Nat.add_comm m p), eval_halves.
  rewrite (eval_ext p _ (fun j => z ^ (p + m) * g (m + j)%nat)), (eval_ext m _ g).
  - rewrite eval_scale, Cpow_plus. ring.
  - intros j Hj. unfold shifted. destruct (Nat.leb_spec p (p + j)); [f_equal|]; lia.
  - intros j Hj. unfold shifted. destruct (Nat.leb_spec p j); [|do 2 f_equal]; lia.
Qed.

Lemma eval_product n f g z :
  eval n (fun j => csum (below n) (fun p => f p * shifted n (z ^ n) p g j)) z
  = eval n f z * eval n g z.
Proof.
  rewrite eval_sum. unfold eval at 2. rewrite <- csum_scale. apply csum_ext.
  intros p Hp%in_below. rewrite eval_scale, eval_shifted by lia. ring.
Qed.
