(* The model of the steps in doubles of field.rs and crt.rs in src/transform/ntt, in one lane. *)

From Coq Require Import Reals.
From Denary Require Import Doubles Limbs.

(* `Field::times` with FMA, and the ratio that `Field::twiddle` prepares. *)
Definition field_times (p x w : R) : R :=
  let high := rnd (x * w) in
  let quotient := round_product true x (rnd (w * rnd (/ p))) in
  rnd (fma quotient (- p) high + fma x w (- high)).

(* `Field::reduce` with FMA. *)
Definition field_reduce (p x : R) : R := fma (round_product true x (rnd (/ p))) (- p) x.

(* The sum that `Crt::shares` rounds to an integer: each of n shares over its prime. *)
Fixpoint multiples (fused : nat -> bool) (share p : nat -> R) (n : nat) : R :=
  match n with
  | O => 0
  | S i => multiply_add rnd (fused i) (share i) (rnd (/ p i)) (multiples fused share p i)
  end.
