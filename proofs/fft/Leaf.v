(* Lemma Leaf: the error of a product, or of a square, modulo x^P - w. *)

From Denary Require Export Dot.

(* Plane t of a * b modulo x^P - w is the sum of these terms. *)
Definition leaf_term (P : nat) (w : C) (a b : nat -> C) (t r : nat) : C :=
  (a r * b (partner P t r) * if r <=? t then 1 else w)%C.

Lemma partner_pairs P t r : (t < P)%nat -> (r < P)%nat ->
  let s := partner P t r in (s < P)%nat /\ partner P t s = r /\ (s <=? t) = (r <=? t).
Proof.
  unfold partner. intros. cbv zeta. destruct (Nat.leb_spec r t).
  - destruct (Nat.leb_spec (t - r) t); lia.
  - destruct (Nat.leb_spec (P + t - r) t); lia.
Qed.

Section Leaf.
Context `{rounder} (fused : place -> bool).
Notation A := (rounding rounded fused).

(* The stored ws stands for w, within this growth. *)
Variables (f : R) (ws w : C) (P t : nat).
Hypothesis f_ge_1 : 1 <= f.
Hypothesis ws_near : near f ws w.
Hypothesis t_plane : (t < P)%nat.

(* 1 + lambda. *)
Definition leaf_growth : R := f * product_growth * dot_growth P.

Lemma leaf_growth_ge_1 : 1 <= leaf_growth.
Proof. unfold leaf_growth. auto using dot_growth_ge_1 with growth. Qed.

Definition stands_for (x : C) (terms : nat -> C) : Prop :=
  within leaf_growth (sum (below P) (fun r => Cmod (terms r))) x (csum (below P) terms).

Lemma stands_for_ext x terms others :
  stands_for x terms -> (forall r, terms r = others r) -> stands_for x others.
Proof.
  intros S E. unfold stands_for. rewrite <- (csum_ext _ _ _ (fun r _ => E r)).
  now rewrite <- (sum_ext _ _ _ (fun r _ => f_equal Cmod (E r))).
Qed.

Lemma kept_terms (keep : nat -> bool) p (a b : nat -> C) : keep O = true ->
  stands_for
    (fold_left (fun x r =>
        if keep r then plus_product A (r :: t :: 1%nat :: p) x (a r) (factor A (O :: p) P b ws t r)
        else x)
       (seq 1 (P - 1)) (times A (O :: t :: 1%nat :: p) (a O) (b t)))
    (fun r => if keep r then leaf_term P w a b t r else 0).
Proof.
  intros K. set (b' := factor A (O :: p) P b ws t).
  assert (D := kept_products_within fused keep (fun r => r :: t :: 1%nat :: p)
    (O :: t :: 1%nat :: p) a b' (P - 1) K).
  replace (S (P - 1)) with P in D by lia.
  replace (b' O) with (b t) in D by (cbn; now rewrite Nat.sub_0_r).
  assert (N : forall r, near (f * product_growth) (if keep r then (a r * b' r)%C else 0)
    (if keep r then leaf_term P w a b t r else 0)).
  { intros r. destruct (keep r); [|apply near_refl; auto with growth].
    unfold leaf_term, b', factor. rewrite <- Cmult_assoc. apply near_mult.
    destruct (r <=? t); [|now apply twiddled_near].
    rewrite Cmult_1_r. apply near_refl. auto with growth. }
  eapply within_trans; [apply dot_growth_ge_1|exact D| |].
  - rewrite <- sum_scale. apply sum_le. intros r _. eapply within_size, near_within, N.
  - apply within_sum. intros r _. apply near_within, N.
Qed.

Lemma leaf_product_within p (a b : nat -> C) :
  stands_for (leaf_product A p P a b ws t) (leaf_term P w a b t).
Proof. now apply (kept_terms (fun _ => true)). Qed.

Lemma leaf_square_within p (a : nat -> C) : (forall r, is_rounded (a r)) ->
  stands_for (leaf_square A p P a ws t) (leaf_term P w a a t).
Proof.
  intros Rounded. set (s := partner P t). set (term := leaf_term P w a a t).
  set (first r := if r <? s r then plus A (a r) (a r) else a r).
  set (count r := if r <=? s r then if r <? s r then 2 else 1 else 0).
  assert (E : forall r, (if r <=? s r then leaf_term P w first a t r else 0) = (count r * term r)%C).
  { intros r. unfold count, term, leaf_term, first. rewrite double_exact by easy.
    destruct (r <=? s r), (r <? s r); ring. }
  assert (Pairs : forall g : C -> R,
    sum (below P) (fun r => count r * g (term r)) = sum (below P) (fun r => g (term r))).
  { intros g. apply sum_pairs. intros r Hr.
    destruct (partner_pairs P t r t_plane Hr) as (? & S & S'). repeat split; try easy.
    unfold term, leaf_term, s. rewrite S, S'. f_equal. ring. }
  apply (within_weaken _ _ _ _ _ _ _ (kept_terms (fun r => r <=? s r) p first a eq_refl)).
  - split; [apply leaf_growth_ge_1|lra].
  - rewrite <- (Pairs Cmod). apply sum_le. intros r _. rewrite E, Cmod_mult, Cmod_real; [lra|].
    unfold count. destruct (r <=? s r), (r <? s r); lra.
  - rewrite (csum_ext _ _ _ (fun r _ => E r)), !csum_parts, <- (Pairs fst), <- (Pairs snd).
    f_equal; apply sum_ext; intros; cbn [Cmult RtoC fst snd]; ring.
Qed.

End Leaf.
