(* The arithmetic of doubles, and the product in it. *)

From Coq Require Import Reals.
From Flocq Require Import Core.
From Denary Require Import Complexes Transform Circle Bound.
Open Scope R_scope.

(* To nearest at 53 bits, with ties to even. Exponents have no limit: nothing underflows. *)
Definition rnd : R -> R := round radix2 (FLX_exp 53) ZnearestE.

Definition integer (x : R) : Prop := exists k, x = IZR k.

(* The unit roundoff. *)
Definition U : R := / 2 ^ 53.

(* A multiply-add rounds once if it is fused, and otherwise twice. *)
Definition multiply_add (round : R -> R) (fused : bool) (a b c : R) : R :=
  round ((if fused then a * b else round (a * b)) + c).

Definition rounding (round : R -> R) (fused : place -> bool) : arithmetic R := {|
  neg x := - x;
  add x y := round (x + y);
  mul x y := round (x * y);
  mul_add p := multiply_add round (fused p);
|}.

(* `Circle::new(log).root(k)`. *)
Definition stored_root (log k : Z) : R * R :=
  let to_float part := rnd (rnd (IZR part) / IZR ONE) in
  (to_float (fst (circle log k)), to_float (snd (circle log k))).

(* 2^log times the product, as the FFT of 2^log points computes it, with its stored twiddles. *)
Definition product_in_doubles (fused : place -> bool) (log : nat) :=
  product (rounding rnd fused) (stored_root (Z.of_nat log + 2)) (2 ^ Z.of_nat log) (passes_of log).

(* The same steps with no rounding, and with the roots of unity themselves. *)
Definition product_in_reals (log : nat) :=
  product (rounding (fun x => x) (fun _ => true)) (unity (2 ^ Z.of_nat log)) (2 ^ Z.of_nat log)
    (passes_of log).

(* `product_bound`, as it is evaluated: with a rounding at each constant and each operation. *)
Definition bound_in_doubles := product_bound {|
  literal q := rnd (Q2R q);
  sum_of x y := rnd (x + y);
  product_of x y := rnd (x * y);
  root_of x := rnd (sqrt x);
  larger_of := Rmax;
|}.

(* `Lanes::round_product`: x * factor, rounded to an integer. *)
Definition ROUNDER : R := 3 * 2 ^ 51.
Definition round_product (fused : bool) (x factor : R) : R :=
  rnd (multiply_add rnd fused x factor ROUNDER - ROUNDER).

(* A sum of squares in doubles, added in any order, with or without fusing. `summed n exact sum`
   says that no square went through more than n roundings on its way into `sum`. *)
Inductive summed : nat -> R -> R -> Prop :=
  | one_square n x : summed n (x * x) (x * x)
  | both_sums n e e' s s' : summed n e s -> summed n e' s' -> summed n (e + e') (s + s')
  | rounded_sum n e s : summed n e s -> summed (S n) e (rnd s).
