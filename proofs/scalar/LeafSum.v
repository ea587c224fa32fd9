(* Range Leaf in doubles: the products of a leaf are summed exactly, and reduced once. *)

From Denary Require Export Modular.

Section LeafSum.
Variables (p : R) (a b : nat -> R).
Hypotheses (P : integer p) (Modulus : 3 * 2 ^ 43 <= p <= 2 ^ 45).
Hypothesis Factors : forall i, integer (a i) /\ integer (b i) /\ Rabs (a i) <= 15 * p /\ Rabs (b i) <= p.

Lemma leaf_halves_exact n : (n <= 4)%nat -> let exact := sum (below n) (fun i => a i * b i) in
  exists h l, integer h /\ integer l /\ leaf_halves a b n = ((3 * 2 ^ 51 + h) * 2 ^ 45, l)
    /\ h * 2 ^ 45 + l = exact /\ - (INR n * 2 ^ 44) <= l <= INR n * 2 ^ 44
    /\ - (INR n * (15 * 2 ^ 45 * p)) <= exact <= INR n * (15 * 2 ^ 45 * p).
Proof.
  induction n as [|n IH]; intros N; cbv zeta in *.
  { exists 0, 0. cbn [leaf_halves sum seq INR]. unfold LEAF_SPLITTER.
    repeat split; try (integers || lra). f_equal. lra. }
  destruct IH as (h & l & H & L & Halves & Sum & Low & Size); [lia|].
  assert (Few : INR n <= INR 3) by (apply le_INR; lia). cbn [INR] in Few.
  assert (Room : INR n * p <= 3 * p) by (clear - Few Modulus; nra).
  destruct (Factors n) as (A & B & A'%Raux.Rabs_le_inv & B'%Raux.Rabs_le_inv).
  assert (Term := product_range (b n) (a n) (2 ^ 45) _ ltac:(lra) A').
  rewrite seq_S, sum_app, S_INR. cbn [leaf_halves sum Nat.add]. rewrite Halves.
  unfold fma, multiply_add.
  destruct (rnd_to_steps 45 (b n * a n + (3 * 2 ^ 51 + h) * 2 ^ 45)) as (k & K & -> & Near); [lra|].
  rewrite (rnd_multiple 45 (3 * 2 ^ 51 + h - k) (_ - _)), (rnd_integer (b n * a n + _)), rnd_integer
    by (integers || lra).
  exists (k - 3 * 2 ^ 51), (l + (b n * a n + ((3 * 2 ^ 51 + h) * 2 ^ 45 - k * 2 ^ 45))).
  repeat split; try (integers || lra). f_equal. lra.
Qed.

Theorem field_leaf_exact n : (n <= 4)%nat ->
  congruent p (field_leaf p a b n) (sum (below n) (fun i => a i * b i))
  /\ Rabs (field_leaf p a b n) <= 4 * p.
Proof.
  intros N. unfold field_leaf, LEAF_SPLITTER.
  destruct (leaf_halves_exact n N) as (h & l & H & L & -> & Sum & Low & Size).
  apply le_INR in N. cbn [INR] in N. assert (Room : INR n * p <= 4 * p) by (clear - N Modulus; nra).
  replace (_ - 3 * 2 ^ 96) with (h * 2 ^ 45) by lra.
  rewrite (rnd_multiple 45 h (h * _)) by (easy || lra).
  destruct (field_reduce_exact p (h * 2 ^ 45)) as [(k & K & Reduced) Rest]; [integers || lra..|].
  apply Raux.Rabs_le_inv in Rest. rewrite Reduced in *. rewrite rnd_integer by (integers || lra).
  split; [exists k; split; [easy|lra]|apply Rabs_le; lra].
Qed.

End LeafSum.
