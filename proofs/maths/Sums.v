(* Finite sums of reals, and the inequality of Cauchy and Schwarz. *)

From Coq Require Export List Reals Lra Lia Psatz.
Export ListNotations.
Open Scope R_scope.

Fixpoint sum {I : Type} (l : list I) (f : I -> R) : R :=
  match l with [] => 0 | i :: l => f i + sum l f end.

(* 0, 1, ..., n - 1. *)
Notation below n := (seq 0 n).

Lemma in_below j n : In j (below n) <-> (j < n)%nat.
Proof. rewrite in_seq. lia. Qed.

Lemma below_plus n m : below (n + m) = below n ++ map (fun j => n + j)%nat (below m).
Proof.
  rewrite seq_app. f_equal. induction m; [easy|]. now rewrite !seq_S, map_app, IHm.
Qed.

Lemma below_times r m :
  below (r * m) = flat_map (fun q => map (fun j => q * m + j)%nat (below m)) (below r).
Proof.
  induction r; [easy|]. rewrite Nat.mul_succ_l, below_plus, seq_S, flat_map_app, IHr.
  cbn. now rewrite app_nil_r.
Qed.

Section Laws.
Context {I : Type}.
Implicit Types (l : list I) (f g : I -> R).

Lemma sum_le l f g : (forall i, In i l -> f i <= g i) -> sum l f <= sum l g.
Proof. induction l; cbn; intros H; [lra|]. apply Rplus_le_compat; auto. Qed.

Lemma sum_ext l f g : (forall i, In i l -> f i = g i) -> sum l f = sum l g.
Proof. induction l; cbn; intros H; f_equal; auto. Qed.

Lemma sum_const l x : sum l (fun _ => x) = INR (length l) * x.
Proof. induction l; cbn [sum length]; rewrite ?S_INR, ?IHl; cbn; ring. Qed.

Lemma sum_nonneg l f : (forall i, 0 <= f i) -> 0 <= sum l f.
Proof. intros H. induction l as [|i l]; cbn; [|specialize (H i)]; lra. Qed.

Lemma sum_plus l f g : sum l (fun i => f i + g i) = sum l f + sum l g.
Proof. induction l; cbn; lra. Qed.

Lemma sum_scale l x f : sum l (fun i => x * f i) = x * sum l f.
Proof. induction l; cbn; lra. Qed.

Lemma sum_app l l' f : sum (l ++ l') f = sum l f + sum l' f.
Proof. induction l; cbn; lra. Qed.

Lemma sum_map {J} (h : J -> I) (l : list J) f : sum (map h l) f = sum l (fun j => f (h j)).
Proof. induction l; cbn; lra. Qed.

Lemma sum_flat_map {J} (h : J -> list I) (l : list J) f :
  sum (flat_map h l) f = sum l (fun j => sum (h j) f).
Proof. induction l; cbn; rewrite ?sum_app; lra. Qed.

Lemma sum_swap {J} l (l' : list J) (f : I -> J -> R) :
  sum l (fun i => sum l' (f i)) = sum l' (fun j => sum l (fun i => f i j)).
Proof. induction l'; cbn; rewrite ?sum_const, ?sum_plus; lra. Qed.

Lemma cauchy_schwarz l f g :
  sum l (fun i => f i * g i) <= sqrt (sum l (fun i => f i ^ 2)) * sqrt (sum l (fun i => g i ^ 2)).
Proof.
  induction l as [|i l IH]; cbn [sum]; [rewrite sqrt_0; lra|].
  assert (F := sum_nonneg l _ (fun i => pow2_ge_0 (f i))).
  assert (G := sum_nonneg l _ (fun i => pow2_ge_0 (g i))).
  assert (H := sqrt_cauchy (f i) (sqrt (sum l (fun i => f i ^ 2)))
                           (g i) (sqrt (sum l (fun i => g i ^ 2)))).
  rewrite !Rsqr_sqrt, !Rsqr_pow2 in H by easy. lra.
Qed.

End Laws.

Lemma sum_blocks r m f :
  sum (below (r * m)) f = sum (below r) (fun q => sum (below m) (fun j => f (q * m + j)%nat)).
Proof. rewrite below_times, sum_flat_map. apply sum_ext. intros. apply sum_map. Qed.

Lemma sum_one n k f : (k < n)%nat -> sum (below n) (fun j => if j =? k then f j else 0) = f k.
Proof.
  induction n; [lia|]. intros H. rewrite seq_S, sum_app. cbn.
  destruct (Nat.eqb_spec n k) as [->|]; [|rewrite IHn by lia; ring].
  rewrite (sum_ext _ _ (fun _ => 0)), sum_const; [ring|].
  intros j Hj%in_below. destruct (Nat.eqb_spec j k); [lia|easy].
Qed.

(* If s pairs off the terms with equal ones, then the first of each pair can stand for both. *)
Lemma sum_pairs n (s : nat -> nat) f :
  (forall r, (r < n)%nat -> (s r < n)%nat /\ s (s r) = r /\ f (s r) = f r) ->
  sum (below n) (fun r => (if r <=? s r then if r <? s r then 2 else 1 else 0) * f r)
  = sum (below n) f.
Proof.
  intros H. set (half r := if r <? s r then f r else 0).
  assert (E : sum (below n) half = sum (below n) (fun r => half (s r))).
  { transitivity (sum (below n) (fun q => sum (below n) (fun r => if r =? s q then half q else 0))).
    - apply sum_ext. intros q Hq%in_below. now rewrite sum_one by now apply H.
    - rewrite sum_swap. apply sum_ext. intros r Hr%in_below.
      rewrite <- (sum_one n (s r) half) by now apply H. apply sum_ext. intros q Hq%in_below.
      destruct (H r Hr) as (_ & ? & _), (H q Hq) as (_ & ? & _).
      destruct (Nat.eqb_spec r (s q)), (Nat.eqb_spec q (s r)); congruence. }
  apply Rplus_eq_reg_r with (sum (below n) half). rewrite E at 1. rewrite <- !sum_plus.
  apply sum_ext. intros r Hr%in_below. unfold half. destruct (H r Hr) as (_ & -> & ->).
  destruct (Nat.leb_spec r (s r)), (Nat.ltb_spec r (s r)), (Nat.ltb_spec (s r) r); lra || lia.
Qed.
