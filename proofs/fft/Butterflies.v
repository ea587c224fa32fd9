(* The error of one butterfly: in norm on the way down, and point by point on the way up. *)

From Denary Require Export Operations Tree.

Section Butterflies.
Context `{rounder} (fused : place -> bool).
Notation A := (rounding rounded fused).

(* The stored powers ts stand for those of t, within this growth. *)
Variables (root_growth : R) (t : C) (ts : nat -> C).
Hypothesis root_growth_ge_1 : 1 <= root_growth.
Hypothesis t_unit : Cmod t = 1.
Hypothesis ts_near : forall q, near root_growth (ts q) (t ^ q).

Definition twiddle_growth : R := root_growth * product_growth.
Definition pass_growth (r : radix) : R := twiddle_growth * sum_growth ^ levels [r].

Lemma twiddle_growth_ge_1 : 1 <= twiddle_growth.
Proof. unfold twiddle_growth. auto with growth. Qed.
Hint Resolve twiddle_growth_ge_1 : growth.

Lemma pass_growth_ge_1 r : 1 <= pass_growth r.
Proof. unfold pass_growth. auto with growth. Qed.

(* A sum stage S doubles every energy, so it passes a relative error on and adds its own. *)
Lemma sum_stage l f (S : (nat -> C) -> nat -> C) x y z :
  (forall v, energy l (S v) = 2 * energy l v) ->
  (forall v w, energy l (fun c => S v c - S w c)%C = 2 * energy l (fun c => v c - w c)%C) ->
  (forall c, In c l -> near sum_growth (x c) (S y c)) ->
  1 <= f -> close l f y z -> close l (f * sum_growth) x (S z).
Proof.
  intros E E' N F Y. apply close_trans with (S y); auto using near_close with growth.
  unfold close in *. rewrite E, E'. lra.
Qed.

Ltac doubles_energy := intros; cbn [energy sum seq]; rewrite !Cmod_sqr; cbn; ring.

Lemma twiddle_stage n (p : nat -> place) x : close (below n) twiddle_growth
  (fun q => match q with O => x O | _ => times A (p q) (x q) (ts q) end) (fun q => x q * t ^ q)%C.
Proof.
  apply near_close. intros [|q] _; [|now apply twiddled_near].
  cbn. rewrite Cmult_1_r. apply near_refl, twiddle_growth_ge_1.
Qed.

Definition sums2 (v : nat -> C) : nat -> C := two (v O + v 1%nat)%C (v O - v 1%nat)%C.
Definition first_sums (v : nat -> C) : nat -> C :=
  four (v O + v 2%nat)%C (v 1%nat + v 3%nat)%C (v O - v 2%nat)%C (Ci * (v 1%nat - v 3%nat))%C.
Definition second_sums (v : nat -> C) : nat -> C :=
  four (v O + v 1%nat)%C (v O - v 1%nat)%C (v 2%nat + v 3%nat)%C (v 2%nat - v 3%nat)%C.

Lemma forward_butterfly_close r p x : close (below (width r)) (pass_growth r)
  (forward_butterfly A r p x ts) (fun c => eval (width r) x (turn c * t)).
Proof.
  apply close_ext with (forward_butterfly A r p x ts)
    (match r with Two => sums2 | Four => fun y => second_sums (first_sums y) end
     (fun q => x q * t ^ q)%C).
  2:{ intros c Hc%in_below. split; [easy|]. rewrite eval_turned.
      generalize (fun q => x q * t ^ q)%C. intros y.
      destruct r, c as [|[|[|[|]]]]; cbn in Hc; try lia; by_parts. }
  unfold pass_growth. destruct r; cbn [levels Nat.add pow width]; rewrite Rmult_1_r.
  - eapply sum_stage; [| | | |apply (twiddle_stage 2 (fun _ => p))];
      [doubles_energy..| |auto with growth].
    intros [|c] _; [apply (plus_near fused)|apply (minus_near fused)].
  - rewrite <- Rmult_assoc. pose (y q := times A (q :: p) (x q) (ts q)).
    apply sum_stage with (four (plus A (x O) (y 2%nat)) (plus A (y 1%nat) (y 3%nat))
      (minus A (x O) (y 2%nat)) (times_i A (minus A (y 1%nat) (y 3%nat))));
      [doubles_energy..| |auto with growth|].
    + intros [|[|[|c]]] _; apply (plus_near fused) || apply (minus_near fused).
    + eapply sum_stage; [| | | |apply (twiddle_stage 4 (fun q => q :: p))];
        [doubles_energy..| |auto with growth].
      intros [|[|[|c]]] _; try (apply (plus_near fused) || apply (minus_near fused)).
      cbn [first_sums four]. rewrite times_i_exact, Cmult_comm. apply near_mult, minus_near.
Qed.

Lemma within_sum_stage f M M' x x' z z' : within f M x z -> within f M' x' z' ->
  within (f * sum_growth) (M + M') (plus A x x') (z + z')
  /\ within (f * sum_growth) (M + M') (minus A x x') (z - z').
Proof.
  split; (eapply within_near; [auto with growth|apply plus_near || apply minus_near|]);
    apply within_plus; auto using within_opp.
Qed.

Lemma within_twiddle_stage f M p q x z : within f M x z ->
  within (f * twiddle_growth) M (times A p x (conjugate A (ts q))) (z * Cconj (t ^ q)).
Proof.
  intros W. eapply within_near; [auto with growth|apply twiddled_near, near_conj, ts_near|].
  apply within_turn; [|easy]. now rewrite Cmod_conj, Cpow_unit.
Qed.

Lemma inverse_butterfly_within r p f M x z q : 1 <= f -> (q < width r)%nat ->
  (forall c, within f (M c) (x c) (z c)) ->
  within (f * pass_growth r) (sum (below (width r)) M) (inverse_butterfly A r p x ts q)
    (csum (below (width r)) (fun c => z c * Cconj ((turn c * t) ^ q))%C).
Proof.
  intros F Q W.
  destruct (within_sum_stage _ _ _ _ _ _ _ (W 0%nat) (W 1%nat)) as [Even Odd].
  destruct (within_sum_stage _ _ _ _ _ _ _ (W 2%nat) (W 3%nat)) as [EvenGap OddGap].
  apply (within_turn _ _ _ _ Ci Cmod_i) in OddGap. rewrite <- (times_i_exact fused) in OddGap.
  destruct (within_sum_stage _ _ _ _ _ _ _ Even EvenGap) as [W0 W2].
  destruct (within_sum_stage _ _ _ _ _ _ _ Odd OddGap) as [W3 W1].
  assert (T := twiddle_growth_ge_1).
  assert (1 <= f * sum_growth /\ 1 <= f * sum_growth * sum_growth) as [] by auto with growth.
  destruct r, q as [|[|[|[|]]]]; cbn in Q; try lia;
    (eapply within_weaken;
     [cbn [inverse_butterfly inverse2 inverse4 two four]; try apply within_twiddle_stage; eassumption
     |unfold pass_growth; cbn [levels Nat.add pow]; nra|cbn; lra|by_parts]).
Qed.

End Butterflies.
