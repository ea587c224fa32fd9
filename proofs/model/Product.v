(* What a product should be: that of two polynomials in x and y, modulo y^L + 1 and x^P - spill y.

   An operand is given by its coefficients: `a r j` is that of x^r y^j. Plane r is `a r`. *)

From Denary Require Import Sums Points.

(* y^p g modulo y^L + 1, for p <= L. *)
Definition times_y (L p : nat) (g : nat -> R) (j : nat) : R :=
  if p <=? j then g (j - p)%nat else - g (L + j - p)%nat.

(* f g modulo y^L + 1. *)
Definition negacyclic (L : nat) (f g : nat -> R) (j : nat) : R :=
  sum (below L) (fun p => f p * times_y L p g j).

Definition true_product (L P : nat) (spill : R) (a b : nat -> nat -> R) (t j : nat) : R :=
  sum (below P) (fun r =>
    if r <=? t then negacyclic L (a r) (b (t - r)%nat) j
    else spill * times_y L 1 (negacyclic L (a r) (b (P + t - r)%nat)) j).

Definition squared_norm (L : nat) (f : nat -> R) : R := sum (below L) (fun j => f j ^ 2).
