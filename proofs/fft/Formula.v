(* The formula of bound.rs loses next to nothing by being evaluated in doubles. *)

From Denary Require Export Rounding Bound.

Definition bound_in_reals := product_bound
  {| literal := Q2R; sum_of := Rplus; product_of := Rmult; root_of := sqrt; larger_of := Rmax |}.

(* The computed x is within n roundings of y, and neither is negative. *)
Definition about (n : nat) (x y : R) : Prop := 0 <= y /\ (1 - U) ^ n * y <= x <= (1 + U) ^ n * y.

Lemma shrink_range n : 0 <= (1 - U) ^ n <= 1.
Proof. induction n; cbn [pow]; unfold U in *; lra. Qed.

Lemma stretch_range n : 1 <= (1 + U) ^ n.
Proof. apply pow_R1_Rle. unfold U. lra. Qed.

Lemma shrink_linear n : 1 - INR n * U <= (1 - U) ^ n.
Proof.
  induction n; [cbn; lra|]. rewrite S_INR. cbn [pow]. generalize (pos_INR n). unfold U in *. lra.
Qed.

Lemma about_nonneg n x y : about n x y -> 0 <= x.
Proof. intros (? & ? & _). generalize (shrink_range n). nra. Qed.

Lemma about_refl x : 0 <= x -> about 0 x x.
Proof. unfold about. lra. Qed.

Lemma about_more n m x y : about n x y -> (n <= m)%nat -> about m x y.
Proof.
  intros A. induction 1 as [|m _ IH]; [easy|]. assert (X := about_nonneg _ _ _ IH).
  destruct IH as (Y & ? & ?). unfold about. cbn [pow]. unfold U in *. lra.
Qed.

Lemma about_rnd n x y : about n x y -> about (S n) (rnd x) y.
Proof.
  intros A. assert (X := about_nonneg _ _ _ A). assert (E := rnd_within x x ltac:(lra)).
  unfold about in *. cbn [pow]. unfold U in *. lra.
Qed.

Lemma about_both n m x y x' y' : about n x y -> about m x' y' ->
  about (max n m) x y /\ about (max n m) x' y'.
Proof. split; eapply about_more; eauto; lia. Qed.

Lemma about_sum n m x y x' y' : about n x y -> about m x' y' -> about (max n m) (x + x') (y + y').
Proof. intros A A'. generalize (about_both _ _ _ _ _ _ A A'). unfold about. lra. Qed.

Lemma about_max n m x y x' y' :
  about n x y -> about m x' y' -> about (max n m) (Rmax x x') (Rmax y y').
Proof.
  intros A A'. generalize (about_both _ _ _ _ _ _ A A').
  generalize (shrink_range (max n m)) (stretch_range (max n m)). unfold about, Rmax.
  destruct (Rle_dec x x'), (Rle_dec y y'); nra.
Qed.

Lemma about_product n m x y x' y' : about n x y -> about m x' y' -> about (n + m) (x * x') (y * y').
Proof.
  intros A A'. assert (X := about_nonneg _ _ _ A). assert (X' := about_nonneg _ _ _ A').
  destruct A as (Y & Low & High), A' as (Y' & Low' & High'). unfold about. rewrite !pow_add.
  generalize (Rmult_le_compat _ _ _ _ X X' High High') (Rmult_le_pos _ _ Y Y')
    (Rmult_le_compat _ _ _ _ (Rmult_le_pos _ _ (proj1 (shrink_range n)) Y)
       (Rmult_le_pos _ _ (proj1 (shrink_range m)) Y') Low Low'). lra.
Qed.

Lemma bound_about log P spill a b : (P <= MAX_PLANES)%nat -> 0 <= spill ->
  about 40 (bound_in_doubles log P spill a b) (bound_in_reals log P spill a b).
Proof.
  intros Planes Spill. unfold MAX_PLANES in Planes.
  assert (Count : forall n, 0 <= Q2R (QArith_base.inject_Z (Z.of_nat n))).
  { intros n. unfold Q2R. cbn. rewrite <- INR_IZR_INZ. generalize (pos_INR n). lra. }
  destruct P as [|[|[|[|[|[|]]]]]]; [..|lia];
    cbv [bound_in_doubles bound_in_reals product_bound transform_error leaf_error count literal
         sum_of product_of root_of larger_of fold_left map seq Nat.leb];
    (eapply about_more; [repeat lazymatch goal with
       | |- about _ (rnd _) _ => eapply about_rnd
       | |- about _ (_ + _) _ => eapply about_sum
       | |- about _ (_ * _) _ => eapply about_product
       | |- about _ (Rmax _ _) _ => eapply about_max
       | |- about _ _ _ => apply about_refl; auto using sqrt_pos; unfold Q2R; cbn; lra
       end|now apply Nat.leb_le]).
Qed.

Lemma bound_close log P spill a b : (P <= MAX_PLANES)%nat -> 0 <= spill ->
  0.999999 * bound_in_reals log P spill a b <= bound_in_doubles log P spill a b
  <= 1.000001 * bound_in_reals log P spill a b.
Proof. intros Planes Spill. generalize (bound_about log P spill a b Planes Spill).
  assert (0.999999 <= (1 - U) ^ 40 /\ (1 + U) ^ 40 <= 1.000001) by (unfold U; lra).
  unfold about. nra.
Qed.

Lemma summed_low n exact s : summed n exact s -> about n s exact.
Proof.
  induction 1 as [n x|n ? ? ? ? _ A _ A'|]; [| |now apply about_rnd].
  - apply (about_more 0); [apply about_refl; nra|lia].
  - rewrite <- (Nat.max_id n). now apply about_sum.
Qed.

Theorem measured_norm n exact s : INR n <= 2 ^ 32 -> summed n exact s -> 0.9999 * exact <= s.
Proof.
  intros N (? & ? & _)%summed_low. assert (0.9999 <= (1 - U) ^ n); [|nra].
  generalize (shrink_linear n). unfold U. lra.
Qed.
