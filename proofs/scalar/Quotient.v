(* Dividing by way of a rounded reciprocal: how near the quotient is, and when the rest is exact. *)

From Denary Require Export Rounding Limbs.

Lemma rnd_relative x : exists e, - U <= e <= U /\ rnd x = x * (1 + e).
Proof.
  destruct (Req_dec x 0) as [->|X].
  - exists 0. rewrite rnd_integer by (integers || lra). unfold U. lra.
  - exists ((rnd x - x) / x). split; [|now field]. apply Raux.Rabs_le_inv.
    apply Rmult_le_reg_r with (Rabs x); [now apply Rabs_pos_lt|]. rewrite <- Rabs_mult.
    replace (_ / x * x) with (rnd x - x) by now field. apply rnd_error.
Qed.

Lemma product_range x y X Y : - X <= x <= X -> - Y <= y <= Y -> - (X * Y) <= x * y <= X * Y.
Proof. nra. Qed.

Lemma quotient_near fused x d K : - K <= x / d <= K -> K <= 2 ^ 51 - 1 ->
  let q := round_product fused x (rnd (/ d)) in
  integer q /\ - (/ 2 + 2.01 * U * K) <= q - x / d <= / 2 + 2.01 * U * K.
Proof.
  intros X Limit. destruct (rnd_relative (/ d)) as (e & E & ->).
  assert (Off := product_range _ _ _ _ X E).
  destruct (round_product_near fused x (/ d * (1 + e)) (K * (1 + U))) as [Q D];
    [..|split; [easy|]]; unfold U in *; lra.
Qed.

(* An integer over an even d leaves a remainder of at most d / 2, fused or not. *)
Lemma divide_exactly fused fused' x d : integer x -> - 2 ^ 50 <= x <= 2 ^ 50 ->
  integer (d / 2) -> 2 <= d <= 2 ^ 50 ->
  let q := round_product fused x (rnd (/ d)) in
  integer q /\ - (d / 2) <= x - q * d <= d / 2 /\ multiply_add rnd fused' q (- d) x = x - q * d.
Proof.
  intros X Size Half D q. assert (integer d) by (replace d with (2 * (d / 2)) by lra; integers).
  assert (One : d * / d = 1) by (field; lra). assert (0 < / d <= / 2) by nra.
  destruct (quotient_near fused x d (2 ^ 50 / d)) as [Q Near]; [nra|lra|]. fold q in Q, Near.
  assert (Rest := product_range _ d _ d Near ltac:(lra)).
  replace ((q - x / d) * d) with (q * d - x) in Rest by (field; lra). unfold U in Rest.
  assert (- (d / 2) <= x - q * d <= d / 2) by (split; apply integer_le; integers || lra).
  do 2 (split; [easy|]). rewrite multiply_add_exact; integers || lra.
Qed.

Lemma to_int_exact x : integer x -> - 2 ^ 51 <= x <= 2 ^ 51 -> to_int x = x.
Proof. intros. unfold to_int, ROUNDER. rewrite rnd_integer; integers || lra. Qed.

Lemma integer_BASE : integer BASE.
Proof. unfold BASE. integers. Qed.

Lemma integer_ROUNDER : integer ROUNDER.
Proof. unfold ROUNDER. integers. Qed.

#[export] Hint Resolve integer_BASE integer_ROUNDER : integer.

Lemma take_away_exact x q : integer x -> integer q -> - 2 ^ 53 <= x - q * BASE <= 2 ^ 53 ->
  take_away x q = x - q * BASE.
Proof. intros. unfold take_away, fma, multiply_add. rewrite rnd_integer; integers || lra. Qed.

Lemma div_mod_real v d : (0 < d)%Z ->
  IZR v = IZR d * IZR (v / d) + IZR (v mod d) /\ 0 <= IZR (v mod d) <= IZR d - 1.
Proof.
  intros D. rewrite <- mult_IZR, <- plus_IZR, <- minus_IZR, <- Z.div_mod by lia.
  generalize (Z.mod_pos_bound v d D). repeat split; apply IZR_le; lia.
Qed.
