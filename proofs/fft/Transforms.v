(* Lemma Forward and Lemma Inverse: the errors of whole transforms. *)

From Denary Require Export Butterflies.

Section Transforms.
Context `{rounder} (fused : place -> bool).
Notation A := (rounding rounded fused).

Variables (root_growth : R) (root : Z -> C) (quarter : Z).
Hypothesis root_growth_ge_1 : 1 <= root_growth.
Hypothesis root_near : forall k, (0 <= k)%Z -> near root_growth (root k) (unity quarter k).

(* 1 + epsilon. *)
Definition transform_growth (passes : list radix) : R :=
  sum_growth ^ levels passes * twiddle_growth root_growth ^ length passes.

Lemma transform_growth_ge_1 passes : 1 <= transform_growth passes.
Proof. unfold transform_growth. auto using twiddle_growth_ge_1 with growth. Qed.

Lemma transform_growth_cons r rest :
  transform_growth (r :: rest) = pass_growth root_growth r * transform_growth rest.
Proof. unfold transform_growth, pass_growth. destruct r; cbn; ring. Qed.

Lemma powers_near r rest k q : fits quarter (r :: rest) k ->
  near root_growth (powers root r k q) (unity quarter (twiddle r k) ^ q).
Proof.
  intros (? & _)%fits_twiddle. unfold powers. rewrite stored_eq, <- unity_times.
  apply root_near. nia.
Qed.

Lemma close_leaves r rest f x z :
  (forall c, close (leaves rest) f (fun l => x (c :: l)) (fun l => z (c :: l))) ->
  close (leaves (r :: rest)) f x z.
Proof.
  intros E. unfold close, energy. rewrite !sum_leaves, <- sum_scale. apply sum_le. intros. apply E.
Qed.

(* The exact transforms of the children pass on the relative error of the columns. *)
Lemma close_children r rest k f (x z : nat -> nat -> C) : fits quarter (r :: rest) k ->
  (forall j, close (below (width r)) f (fun c => x c j) (fun c => z c j)) ->
  let rest_of v leaf := values quarter rest (child quarter r k (hd O leaf)) (v (hd O leaf)) (tl leaf)
  in close (leaves (r :: rest)) f (rest_of x) (rest_of z).
Proof.
  intros F E rest_of.
  assert (S : forall v, energy (leaves (r :: rest)) (rest_of v) = INR (points rest)
    * sum (below (points rest)) (fun j => energy (below (width r)) (fun c => v c j))).
  { intros v. unfold energy. rewrite sum_leaves, (sum_swap (below (points rest))), <- sum_scale.
    apply sum_ext. intros c _. exact (values_energy _ _ _ (v c) (fits_child _ _ _ _ c F)). }
  unfold close. rewrite (energy_ext _ _ (rest_of (fun c j => x c j - z c j)%C))
    by (intros; symmetry; apply eval_minus).
  rewrite !S, <- !sum_scale. apply sum_le. intros j _.
  generalize (E j) (pos_INR (points rest)). unfold close. nra.
Qed.

Lemma forward_close passes : forall p k a, fits quarter passes k ->
  close (leaves passes) (transform_growth passes)
    (forward A root quarter passes p k a) (values quarter passes k a).
Proof.
  induction passes as [|r rest IH]; intros p k a F.
  - apply near_close. intros. cbn [forward]. replace (values _ _ _ _ _) with (a O) by by_parts.
    apply near_refl, transform_growth_ge_1.
  - set (column := stored (points rest) (fun j => forward_butterfly A r (j :: O :: p)
      (fun q => a (q * points rest + j)%nat) (powers root r k))).
    rewrite transform_growth_cons. apply close_trans with (fun leaf =>
      values quarter rest (child quarter r k (hd O leaf)) (fun j => column j (hd O leaf)) (tl leaf));
      auto using pass_growth_ge_1, transform_growth_ge_1.
    + apply close_leaves. intros c. cbn [forward hd tl]. rewrite stored_eq.
      now apply IH, fits_child.
    + eapply close_ext.
      * apply (close_children r rest k _ (fun c j => column j c) (residue quarter r (points rest) k a)
          F). intros j. unfold column. rewrite stored_eq.
        apply forward_butterfly_close; eauto using powers_near.
      * intros leaf (c & l & -> & _ & L)%in_leaves. now rewrite values_cons.
Qed.

(* The leaves v may already be off from exact ones z, each relative to a mass. *)
Lemma inverse_within f passes : forall p k M v z j, 1 <= f -> fits quarter passes k ->
  (j < points passes)%nat -> (forall leaf, within f (M leaf) (v leaf) (z leaf)) ->
  within (f * transform_growth passes) (sum (leaves passes) M)
    (inverse A root quarter passes p k v j) (coefficients quarter passes k z j).
Proof.
  induction passes as [|r rest IH]; intros p k M v z j G F J W.
  - cbn in J. replace j with O by lia.
    apply (within_weaken _ _ _ _ _ _ _ (W [])); [unfold transform_growth; cbn; lra|cbn; lra|by_parts].
  - destruct (point_index _ _ _ J) as (Q & J' & E). rewrite E at 2. cbn [inverse].
    rewrite coefficients_cons, stored_eq, sum_leaves, transform_growth_cons by easy.
    rewrite (Rmult_comm (pass_growth _ _)), <- Rmult_assoc.
    apply inverse_butterfly_within;
      eauto using powers_near, Cmod_unity, transform_growth_ge_1 with growth.
    intros c. rewrite stored_eq. apply IH; auto using fits_child.
Qed.

Lemma forward_rounded passes : forall p k a leaf, passes <> [] \/ is_rounded (a O) ->
  is_rounded (forward A root quarter passes p k a leaf).
Proof.
  induction passes as [|r rest IH]; intros p k a leaf E; [now destruct E|].
  cbn [forward]. rewrite stored_eq. apply IH. right. rewrite stored_eq.
  destruct r, (hd O leaf) as [|[|[|]]]; repeat eexists.
Qed.

Lemma inverse_rounded passes p k v j :
  passes <> [] -> is_rounded (inverse A root quarter passes p k v j).
Proof.
  destruct passes as [|r rest]; [easy|]. intros _. cbn [inverse]. rewrite stored_eq.
  destruct r, (j / points rest)%nat as [|[|[|]]]; repeat eexists.
Qed.

Lemma leaf_root_near spill passes : forall k leaf, fits quarter passes k ->
  near (root_growth * sum_growth) (leaf_root A root quarter spill passes k leaf)
    (spill * root_at quarter passes k leaf).
Proof.
  assert (S : forall k, (0 <= k)%Z ->
    near (root_growth * sum_growth) (scaled A (root k) spill) (spill * unity quarter k)).
  { intros k K. eapply near_trans; [auto with growth|apply scaled_near|].
    rewrite Cmult_comm. auto using near_mult. }
  induction passes as [|r [|r' rest] IH]; intros k leaf F; [apply S, F| |now apply IH, fits_child].
  cbn [leaf_root root_at]. rewrite (unity_child _ _ _ _ _ F). unfold turn.
  induction (quarter_turns (hd O leaf)) as [|n IHn]; cbn [Nat.iter nat_rect Cpow].
  - rewrite Cmult_1_l. apply S, (fits_twiddle _ _ _ _ F).
  - rewrite times_i_exact, Cmult_comm. apply (near_mult _ _ _ Ci) in IHn.
    eapply eq_ind; [exact IHn|ring].
Qed.

End Transforms.
