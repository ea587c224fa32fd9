(* The model of src/transform/fft/bound.rs, under the same names. *)

From Coq Require Import List QArith Arith.

Definition TWIDDLE : Q := 0.78.
Definition PRODUCT : Q := 2.42.
Definition PLANE : Q := 2.83.
Definition MARGIN : Q := 1.001.
Definition MAX_LOG : nat := 27.
Definition MAX_PLANES : nat := 5.

(* What the formula is made of. The theorems take doubles as reals, and tie/ takes the machine's. *)
Record calculator (T : Type) := {
  literal : Q -> T;
  sum_of : T -> T -> T;
  product_of : T -> T -> T;
  root_of : T -> T;
  larger_of : T -> T -> T;
}.

Section Bound.
Context {T : Type} (K : calculator T).
Notation "[ x ]" := (literal T K x).
Infix "+" := (sum_of T K).
Infix "*" := (product_of T K).

Definition count (n : nat) : T := [inject_Z (Z.of_nat n)].

Definition transform_error (log : nat) : T :=
  count log + count ((log + 1) / 2)%nat * ([PRODUCT] + [TWIDDLE]).

Definition leaf_error (planes : nat) : T := ([TWIDDLE] + [1] + [PRODUCT]) + [PLANE] * count planes.

(* The bound for 2^log points, given the squared norms a and b of the operands' planes. *)
Definition product_bound (log planes : nat) (spill : T) (a b : nat -> T) : T :=
  let a r := root_of T K (a r) in
  let b r := root_of T K (b r) in
  let term t r := if r <=? t then a r * b (t - r)%nat else spill * a r * b (planes + t - r)%nat in
  let weight t := fold_left (sum_of T K) (map (term t) (seq 0 planes)) [0] in
  let heaviest := fold_left (larger_of T K) (map weight (seq 0 planes)) [0] in
  heaviest * ([3] * transform_error log + leaf_error planes) * [1 # 2 ^ 53] * [MARGIN].

End Bound.
