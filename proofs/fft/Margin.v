(* The formula of bound.rs, with its constants and its margin, is above the error to all orders. *)

From Denary Require Export Exact Twiddle Formula.

#[export] Instance doubles : rounder.
Proof.
  refine {| rounded := rnd; u := U; rounded_error := rnd_error |}; [unfold U; lra|].
  intros x. replace (rnd x + rnd x) with (rnd x * 2 ^ 1) by ring. apply rnd_times.
Defined.

Definition root_growth : R := 1 + Q2R TWIDDLE * U.

Lemma root_growth_ge_1 : 1 <= root_growth.
Proof. unfold root_growth, TWIDDLE, U. lra. Qed.

Lemma stored_root_near log k : (0 <= k)%Z ->
  near root_growth (stored_root (Z.of_nat log + 2) k) (unity (2 ^ Z.of_nat log) k).
Proof.
  intros K. unfold near, root_growth. rewrite Cmod_unity.
  generalize (stored_root_error (Z.of_nat log) k ltac:(lia) K). lra.
Qed.

Lemma passes_of_shape log : (MIN_LOG <= log)%nat ->
  levels (passes_of log) = log /\ length (passes_of log) = ((log + 1) / 2)%nat
  /\ passes_of log <> [].
Proof.
  unfold passes_of, MIN_LOG. intros Log. rewrite app_length, repeat_length.
  assert (Fours : forall n rest, levels (repeat Four n ++ rest) = (2 * n + levels rest)%nat).
  { induction n; intros; cbn [repeat app levels]; rewrite ?IHn; lia. }
  rewrite Fours. split; [|split; [|now intros [_ ?]%app_eq_nil]];
    generalize (Nat.div_mod (log - 7) 2) (Nat.mod_upper_bound (log - 7) 2)
               (Nat.div_mod (log + 1) 2) (Nat.mod_upper_bound (log + 1) 2); [|cbn [length]; lia].
  destruct (Nat.Even_or_Odd log) as [E|E].
  - rewrite (proj2 (Nat.even_spec _) E). destruct E. cbn [levels]. lia.
  - rewrite <- Nat.negb_odd, (proj2 (Nat.odd_spec _) E). destruct E. cbn [levels negb]. lia.
Qed.

(* The growth f comes to at most x units of roundoff, compounded. Such counts simply add. *)
Definition costs (f x : R) : Prop := 0 <= f <= exp (x * U).

Lemma costs_linear f x : 0 <= f <= 1 + x * U -> costs f x.
Proof. generalize (exp_ineq1_le (x * U)). unfold costs. lra. Qed.

Lemma costs_mult f g x y : costs f x -> costs g y -> costs (f * g) (x + y).
Proof. unfold costs. rewrite Rmult_plus_distr_r, exp_plus. nra. Qed.

Lemma costs_pow f x n : costs f x -> costs (f ^ n) (INR n * x).
Proof.
  intros F. induction n; [apply costs_linear; cbn; lra|].
  replace (INR (S n) * x) with (x + INR n * x) by (rewrite S_INR; ring). now apply costs_mult.
Qed.

Lemma costs_first_order f x : costs f x -> 0 <= x <= 1000 -> f - 1 <= 1.000001 * x * U.
Proof.
  intros [_ F] X. assert (E := exp_ineq1_le (- (x * U))).
  assert (One : exp (x * U) * exp (- (x * U)) = 1) by now rewrite <- exp_plus, Rplus_opp_r, exp_0.
  assert (Pos := exp_pos (x * U)). assert (B : exp (x * U) * (1 - x * U) <= 1) by nra.
  revert F B Pos. generalize (exp (x * U)). unfold U. intros e F B Pos.
  assert (e <= 1.000001) by nra. nra.
Qed.

Lemma sqrt_2 : 0 <= sqrt 2 <= 1.41422.
Proof. generalize (sqrt_pos 2) (sqrt_sqrt 2). nra. Qed.

Lemma product_growth_le : product_growth <= 1 + Q2R PRODUCT * U.
Proof. generalize sqrt_2. unfold product_growth, sum_growth, PRODUCT. cbn [u doubles]. unfold U. lra. Qed.

Lemma dot_growth_le P : (P <= MAX_PLANES)%nat -> dot_growth P <= 1 + Q2R PLANE * INR P * U.
Proof.
  unfold MAX_PLANES. intros Planes. generalize sqrt_2. unfold dot_growth, sum_growth, PLANE.
  cbn [u doubles]. unfold U. destruct P as [|[|[|[|[|[|]]]]]]; [..|lia]; cbn [Nat.mul Nat.add INR]; lra.
Qed.

Definition transform_cost (log : nat) : R :=
  INR log + INR ((log + 1) / 2) * (Q2R PRODUCT + Q2R TWIDDLE).
Definition leaf_cost (P : nat) : R := Q2R TWIDDLE + 1 + Q2R PRODUCT + Q2R PLANE * INR P.
Definition total_cost (log P : nat) : R := 3 * transform_cost log + leaf_cost P.

Lemma total_cost_range log P : (MIN_LOG <= log <= MAX_LOG)%nat -> (P <= MAX_PLANES)%nat ->
  63.6 + Q2R PLANE * INR P <= total_cost log P <= 250.
Proof.
  unfold MIN_LOG, MAX_LOG, MAX_PLANES. intros Log Planes%le_INR.
  assert (4 <= (log + 1) / 2 <= 14)%nat as [?%le_INR ?%le_INR].
  { generalize (Nat.div_mod (log + 1) 2) (Nat.mod_upper_bound (log + 1) 2). lia. }
  destruct Log as [?%le_INR ?%le_INR]. unfold total_cost, transform_cost, leaf_cost.
  unfold PRODUCT, TWIDDLE, PLANE. revert dependent P. generalize dependent (INR ((log + 1) / 2)).
  cbn [INR] in *. intros. lra.
Qed.

Lemma base_costs : costs sum_growth 1 /\ costs product_growth (Q2R PRODUCT)
  /\ costs root_growth (Q2R TWIDDLE).
Proof.
  generalize sum_growth_ge_1 product_growth_ge_1 root_growth_ge_1 product_growth_le.
  split; [|split]; apply costs_linear; unfold sum_growth, root_growth in *; cbn [u doubles] in *; lra.
Qed.

Lemma transform_costs log : (MIN_LOG <= log)%nat ->
  costs (transform_growth root_growth (passes_of log)) (transform_cost log).
Proof.
  intros (Levels & Length & _)%passes_of_shape. destruct base_costs as (? & ? & ?).
  unfold transform_growth, twiddle_growth, transform_cost.
  rewrite Levels, Length, <- (Rmult_1_r (INR log)), (Rplus_comm (Q2R _)).
  auto using costs_mult, costs_pow.
Qed.

Lemma leaf_costs P : (P <= MAX_PLANES)%nat ->
  costs (leaf_growth (root_growth * sum_growth) P) (leaf_cost P).
Proof.
  intros Planes. destruct base_costs as (? & ? & ?). apply costs_mult; [auto using costs_mult|].
  apply costs_linear. generalize (dot_growth_ge_1 P) (dot_growth_le P Planes). lra.
Qed.

Lemma fold_max_ge l : forall start x, x <= start \/ In x l -> x <= fold_left Rmax l start.
Proof.
  induction l as [|y l IH]; cbn; intros start x H; [tauto|]. apply IH.
  generalize (Rmax_l start y) (Rmax_r start y). destruct H as [|[|]]; [left; lra..|auto].
Qed.

Lemma fold_sum {I} (l : list I) f : forall start, fold_left Rplus (map f l) start = start + sum l f.
Proof. induction l; cbn; intros; rewrite ?IHl; ring. Qed.

Lemma bound_in_reals_eq log P spill a b : bound_in_reals log P spill a b =
  fold_left Rmax (map (weight P spill (fun r => sqrt (a r)) (fun r => sqrt (b r))) (below P)) 0
  * total_cost log P * U * Q2R MARGIN.
Proof.
  assert (Count : forall n, Q2R (QArith_base.inject_Z (Z.of_nat n)) = INR n).
  { intros n. unfold Q2R. cbn. rewrite <- INR_IZR_INZ. lra. }
  cbv [bound_in_reals product_bound transform_error leaf_error count literal sum_of product_of
       root_of larger_of total_cost transform_cost leaf_cost]. rewrite !Count, RMicromega.Q2R_0.
  do 2 f_equal; [f_equal|unfold U, Q2R; cbn; lra]; [f_equal|lra].
  apply map_ext. intros t. rewrite fold_sum. apply Rplus_0_l.
Qed.

Lemma weight_measured P spill (a b a' b' : nat -> R) t : (t < P)%nat -> 0 <= spill ->
  (forall r, (r < P)%nat -> 0.9999 * a r <= a' r) -> (forall r, (r < P)%nat -> 0.9999 * b r <= b' r) ->
  0.9999 * weight P spill (fun r => sqrt (a r)) (fun r => sqrt (b r)) t
  <= weight P spill (fun r => sqrt (a' r)) (fun r => sqrt (b' r)) t.
Proof.
  intros T Spill A B. unfold weight. rewrite <- sum_scale. apply sum_le. intros r R%in_below.
  assert (Pair : forall s, (s < P)%nat ->
    0.9999 * (sqrt (a r) * sqrt (b s)) <= sqrt (a' r) * sqrt (b' s)).
  { intros s S. rewrite <- (sqrt_sqrt 0.9999) by lra.
    generalize (Rmult_le_compat _ _ _ _ (sqrt_pos _) (sqrt_pos _)
      (sqrt_le_1_alt _ _ (A r R)) (sqrt_le_1_alt _ _ (B s S))). rewrite !sqrt_mult_alt; lra. }
  destruct (Nat.leb_spec r t); [apply Pair; lia|]. generalize (Pair (P + t - r)%nat ltac:(lia)). nra.
Qed.

Section Margin.
Variables (fused : place -> bool) (log P : nat) (spill : R) (square : bool).
Variables (a b : nat -> nat -> R) (a_norm b_norm : nat -> R) (t j : nat).
Let L := (2 * 2 ^ log)%nat.
Hypothesis Log : (MIN_LOG <= log <= MAX_LOG)%nat.
Hypothesis Planes : (P <= MAX_PLANES)%nat.
Hypothesis Spill : 0 <= spill.
Hypothesis Square : square = true -> b = a.
Hypothesis A : forall r, (r < P)%nat -> 0.9999 * squared_norm L (a r) <= a_norm r.
Hypothesis B : forall r, (r < P)%nat -> 0.9999 * squared_norm L (b r) <= b_norm r.
Hypothesis T : (t < P)%nat.
Hypothesis J : (j < L)%nat.

Let c := true_product L P spill a b t j.
Let x := product_in_doubles fused log P spill square a b t j.
Let bound := bound_in_doubles log P spill a_norm b_norm.

Theorem within_bound : Rabs (x / 2 ^ log - c) <= bound /\ Rabs c <= 2 ^ 47 * bound.
Proof.
  destruct (passes_of_shape log (proj1 Log)) as (Levels & _ & Some).
  generalize (product_within fused (passes_of log) root_growth (stored_root (Z.of_nat log + 2)) Some
    root_growth_ge_1). unfold points. rewrite Levels. intros Within.
  specialize (Within (stored_root_near log) P t spill square a b T Spill Square j J).
  cbv zeta in Within. rewrite pow_INR in Within. change (INR 2) with 2 in Within. fold L c in Within.
  change (product _ _ _ _ _ _ _ _ _ _ _) with x in Within.
  assert (Measured := weight_measured P spill _ _ _ _ t T Spill A B). cbv beta in Measured.
  set (W := weight P spill _ _ t) in Within, Measured.
  assert (Cost := total_cost_range log P Log Planes).
  assert (1 <= INR P) by (apply (le_INR 1); lia). unfold PLANE in Cost.
  assert (Growth := costs_first_order _ (total_cost log P) ltac:(
    replace (total_cost log P) with (INR 3 * transform_cost log + leaf_cost P)
      by (unfold total_cost; cbn [INR]; ring);
    exact (costs_mult _ _ _ _ (costs_pow _ _ 3 (transform_costs log (proj1 Log)))
      (leaf_costs P Planes))) ltac:(lra)).
  assert (N := pow_lt 2 log ltac:(lra)). destruct Within as [Error Size].
  replace (x - 2 ^ log * c) with (2 ^ log * (x / 2 ^ log - c)) in Error by (field; lra).
  rewrite Rabs_mult, (Rabs_pos_eq (2 ^ log)) in Error, Size by lra.
  set (e := _ - 1) in Error, Growth. assert (Rabs (x / 2 ^ log - c) <= e * W /\ Rabs c <= W) by nra.
  assert (0 <= W) by (generalize (Rabs_pos c); lra).
  assert (Close := proj1 (bound_close log P spill a_norm b_norm Planes Spill)). fold bound in Close.
  rewrite bound_in_reals_eq in Close. set (heaviest := fold_left _ _ _) in Close.
  assert (Heavy : 0.9999 * W <= heaviest).
  { apply Rle_trans with (1 := Measured), fold_max_ge. right. now apply in_map, in_below. }
  unfold MARGIN, U in *. clearbody e W heaviest. clear Error Size Measured N.
  assert (0.9999 * W * total_cost log P <= heaviest * total_cost log P) by nra. split; nra.
Qed.

Theorem rounds_to_product fused_too : integer spill ->
  (forall r j, integer (a r j)) -> (forall r j, integer (b r j)) -> bound < / 2 ->
  round_product fused_too x (/ 2 ^ log) = c /\ integer c /\ Rabs c <= 2 ^ 46.
Proof.
  intros ? ? ? Half. destruct within_bound as [Error Size].
  assert (Times : forall p g j, (forall j, integer (g j)) -> integer (times_y L p g j)).
  { intros p g i G. unfold times_y. destruct (p <=? i); integers. }
  assert (forall r s j, integer (negacyclic L (a r) (b s) j)) by (intros; apply integer_sum; integers).
  assert (integer c) by (apply integer_sum; intros r; destruct (r <=? t); integers).
  split; [|split; [easy|lra]].
  destruct (passes_of_shape log (proj1 Log)) as (Levels & _ & Some).
  destruct (product_rounded fused _ (stored_root (Z.of_nat log + 2)) Some P t spill square a b j)
    as [y E]. rewrite Levels in E. change (x = rnd y) in E.
  rewrite E in *. apply round_product_finds; easy || lra.
Qed.

End Margin.
