(* The tree in exact arithmetic: the values at its leaves, their norm, and how to undo them. *)

From Denary Require Export Errors Polynomials Transform.

Lemma stored_eq {X} n (f : nat -> X) j : stored n f j = f j.
Proof.
  unfold stored. rewrite nth_error_map. destruct (nth_error (below n) j) as [i|] eqn:E; [|easy].
  assert (j < n)%nat by (rewrite <- (seq_length n 0); apply nth_error_Some; congruence).
  apply (nth_error_nth _ _ 0%nat) in E. rewrite seq_nth in E by easy. now subst.
Qed.

Lemma points_cons r rest : points (r :: rest) = (width r * points rest)%nat.
Proof. unfold points. destruct r; cbn; lia. Qed.

Lemma points_pos passes : (0 < points passes)%nat.
Proof. apply Nat.neq_0_lt_0, Nat.pow_nonzero. easy. Qed.

Lemma point_index r rest j : (j < points (r :: rest))%nat ->
  let m := points rest in (j / m < width r /\ j mod m < m /\ j = j / m * m + j mod m)%nat.
Proof.
  rewrite points_cons. intros H m. assert (M := points_pos rest). fold m in M, H.
  generalize (Nat.div_mod j m) (Nat.mod_upper_bound j m). nia.
Qed.

Fixpoint leaves (passes : list radix) : list path :=
  match passes with
  | [] => [[]]
  | r :: rest => flat_map (fun c => map (cons c) (leaves rest)) (below (width r))
  end.

Lemma in_leaves r rest leaf : In leaf (leaves (r :: rest)) ->
  exists c l, leaf = c :: l /\ (c < width r)%nat /\ In l (leaves rest).
Proof. intros (c & ?%in_below & (l & <- & ?)%in_map_iff)%in_flat_map. eauto. Qed.

Lemma sum_leaves r rest f : sum (leaves (r :: rest)) f
  = sum (below (width r)) (fun c => sum (leaves rest) (fun l => f (c :: l))).
Proof. cbn [leaves]. rewrite sum_flat_map. apply sum_ext. intros. apply sum_map. Qed.

Lemma csum_leaves r rest f : csum (leaves (r :: rest)) f
  = csum (below (width r)) (fun c => csum (leaves rest) (fun l => f (c :: l))).
Proof. cbn [leaves]. rewrite csum_flat_map. apply csum_ext. intros. apply csum_map. Qed.

(* 1, -1, i and -i. *)
Definition turn (c : nat) : C := (Ci ^ quarter_turns c)%C.

Lemma eval_turned r x t c : eval r x (turn c * t) = eval r (fun q => x q * t ^ q)%C (turn c).
Proof. apply csum_ext. intros. rewrite Cpow_mult. ring. Qed.

Lemma butterfly_energy r x t : Cmod t = 1 ->
  energy (below (width r)) (fun c => eval (width r) x (turn c * t))
  = INR (width r) * energy (below (width r)) x.
Proof.
  intros T. rewrite (energy_ext _ _ _ (fun c _ => eval_turned _ x t c)).
  set (y q := (x q * t ^ q)%C).
  replace (energy _ x) with (energy (below (width r)) y).
  - clearbody y. destruct r; cbn [energy sum seq width]; rewrite !Cmod_sqr; cbn; ring.
  - apply sum_ext. intros. unfold y. rewrite Cmod_mult, Cpow_unit by easy. ring.
Qed.

Lemma butterfly_undone r x t q : Cmod t = 1 -> (q < width r)%nat ->
  csum (below (width r)) (fun c => eval (width r) x (turn c * t) * Cconj ((turn c * t) ^ q))%C
  = (INR (width r) * x q)%C.
Proof.
  intros T Q. set (y q := (x q * t ^ q)%C).
  rewrite (csum_ext _ _ (fun c => eval (width r) y (turn c) * Cconj (turn c ^ q) * Cconj (t ^ q))%C)
    by (intros; rewrite eval_turned, Cpow_mult, Cconj_mult; fold y; ring).
  rewrite csum_scale. transitivity (INR (width r) * y q * Cconj (t ^ q))%C.
  - f_equal. clearbody y. destruct r, q as [|[|[|[|]]]]; cbn in Q; try lia; by_parts.
  - unfold y. rewrite <- !Cmult_assoc, Cconj_unit by now apply Cpow_unit. ring.
Qed.

Section Tree.
Variable quarter : Z.
Notation unity := (unity quarter).
Notation child := (child quarter).

(* The angle k can be shared out all the way down. *)
Definition fits (passes : list radix) (k : Z) : Prop :=
  (0 < quarter /\ 0 <= k /\ (Z.of_nat (points passes) | quarter) /\ (Z.of_nat (points passes) | k))%Z.

Lemma fits_twiddle r rest k : fits (r :: rest) k ->
  (0 <= twiddle r k /\ k = Z.of_nat (width r) * twiddle r k
   /\ (Z.of_nat (points rest) | twiddle r k))%Z.
Proof.
  intros (_ & K & _ & d & ->). rewrite points_cons in *. unfold twiddle.
  assert (0 < width r)%nat by (destruct r; cbn; lia).
  replace (d * _ / _)%Z with (d * Z.of_nat (points rest))%Z by (apply Z.div_unique_exact; lia).
  repeat split; [nia|lia|now exists d].
Qed.

Lemma fits_child r rest k c : fits (r :: rest) k -> fits rest (child r k c).
Proof.
  intros F. destruct (fits_twiddle _ _ _ F) as (? & _ & ?), F as (? & _ & Q & _).
  assert (Z.of_nat (points rest) | quarter)%Z.
  { apply Z.divide_trans with (2 := Q). rewrite points_cons. exists (Z.of_nat (width r)). lia. }
  unfold Transform.child. repeat split; auto using Z.divide_add_r, Z.divide_mul_r. nia.
Qed.

Lemma unity_child r rest k c :
  fits (r :: rest) k -> unity (child r k c) = (turn c * unity (twiddle r k))%C.
Proof.
  intros (Q & _). unfold Transform.child.
  now rewrite unity_plus, unity_times, unity_quarter, Cmult_comm.
Qed.

(* The root of unity at which a leaf holds the polynomial's value. *)
Fixpoint root_at (passes : list radix) (k : Z) (leaf : path) : C :=
  match passes with [] => unity k | r :: rest => root_at rest (child r k (hd O leaf)) (tl leaf) end.

Lemma Cmod_root_at passes : forall k leaf, Cmod (root_at passes k leaf) = 1.
Proof. induction passes; cbn; auto using Cmod_unity. Qed.

Lemma root_at_power passes : forall k leaf, fits passes k -> In leaf (leaves passes) ->
  (root_at passes k leaf ^ points passes)%C = unity k.
Proof.
  induction passes as [|r rest IH]; intros k leaf F L; [cbn; ring|].
  apply in_leaves in L as (c & l & -> & Hc & L). cbn [root_at hd tl].
  rewrite points_cons, Cpow_times, IH, (unity_child _ _ _ _ F), Cpow_mult by auto using fits_child.
  destruct (fits_twiddle _ _ _ F) as (_ & E & _). rewrite <- unity_times, <- E.
  destruct r, c as [|[|[|[|]]]]; cbn in Hc; try lia; generalize (unity k); intros; by_parts.
Qed.

(* The exact forward transform, one exact pass of it, and the exact inverse. *)
Definition values (passes : list radix) (k : Z) (a : nat -> C) (leaf : path) : C :=
  eval (points passes) a (root_at passes k leaf).

Definition residue (r : radix) (m : nat) (k : Z) (a : nat -> C) (c j : nat) : C :=
  eval (width r) (fun q => a (q * m + j)%nat) (turn c * unity (twiddle r k)).

Definition coefficients (passes : list radix) (k : Z) (v : path -> C) (j : nat) : C :=
  csum (leaves passes) (fun leaf => v leaf * Cconj (root_at passes k leaf ^ j))%C.

Lemma values_cons r rest k a c l : fits (r :: rest) k -> In l (leaves rest) ->
  values (r :: rest) k a (c :: l) = values rest (child r k c) (residue r (points rest) k a c) l.
Proof.
  intros F L. unfold values. cbn [root_at hd tl].
  now rewrite points_cons, eval_residue, root_at_power, (unity_child _ _ _ _ F)
    by auto using fits_child.
Qed.

Lemma coefficients_cons r rest k v q j : fits (r :: rest) k ->
  coefficients (r :: rest) k v (q * points rest + j) = csum (below (width r)) (fun c =>
    coefficients rest (child r k c) (fun l => v (c :: l)) j
    * Cconj ((turn c * unity (twiddle r k)) ^ q))%C.
Proof.
  intros F. unfold coefficients. rewrite csum_leaves. apply csum_ext. intros c _.
  rewrite <- csum_scale. apply csum_ext. intros l L. cbn [root_at hd tl].
  rewrite Cpow_plus, Cpow_times, root_at_power, (unity_child _ _ _ _ F) by auto using fits_child.
  rewrite Cconj_mult. ring.
Qed.

Lemma values_energy passes : forall k a, fits passes k ->
  energy (leaves passes) (values passes k a)
  = INR (points passes) * energy (below (points passes)) a.
Proof.
  induction passes as [|r rest IH]; intros k a F; [cbn; rewrite Cplus_0_r, Cmult_1_r; ring|].
  unfold energy at 1. rewrite sum_leaves.
  rewrite (sum_ext _ _ (fun c =>
    INR (points rest) * energy (below (points rest)) (residue r (points rest) k a c))).
  - rewrite sum_scale, points_cons, mult_INR, (Rmult_comm (INR (width r))), Rmult_assoc. f_equal.
    unfold energy. rewrite sum_blocks, !(sum_swap (below (width r))), <- sum_scale.
    apply sum_ext. intros j _. apply butterfly_energy, Cmod_unity.
  - intros c _. rewrite <- (IH (child r k c)) by now apply fits_child.
    apply sum_ext. intros. now rewrite values_cons.
Qed.

Lemma coefficients_ext passes k v w j : (forall leaf, In leaf (leaves passes) -> v leaf = w leaf) ->
  coefficients passes k v j = coefficients passes k w j.
Proof. intros H. apply csum_ext. intros. now rewrite H. Qed.

Lemma values_undone passes : forall k a j, fits passes k -> (j < points passes)%nat ->
  coefficients passes k (values passes k a) j = (INR (points passes) * a j)%C.
Proof.
  induction passes as [|r rest IH]; intros k a j F J.
  - cbn in J. replace j with O by lia. by_parts.
  - destruct (point_index _ _ _ J) as (Q & J' & E).
    set (q := (j / _)%nat) in *. set (i := (j mod _)%nat) in *. rewrite E.
    rewrite coefficients_cons, points_cons, mult_INR, RtoC_mult by easy.
    transitivity (INR (width r) * a (q * points rest + i)%nat * INR (points rest))%C; [|ring].
    rewrite <- (butterfly_undone r (fun q => a (q * points rest + i)%nat) (unity (twiddle r k)))
      by auto using Cmod_unity.
    rewrite <- csum_scale. apply csum_ext. intros c _.
    rewrite (coefficients_ext _ _ _ _ _ (fun l => values_cons r rest k a c l F)).
    rewrite IH by auto using fits_child. unfold residue. ring.
Qed.

End Tree.
