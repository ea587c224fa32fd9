(* The model of the steps in doubles of src/transform/fft/digits.rs, in one lane. *)

From Coq Require Import Reals.
From Denary Require Import Points Doubles Limbs.

(* A `Width`. It has a plane for each of its `max_digits`. *)
Record digit_width := { digit_radix : Z; digit_spill : Z; max_digits : list Z }.

Definition widths : list digit_width := [
  {| digit_radix := 100000; digit_spill := 1; max_digits := [50000; 50000; 50000] |};
  {| digit_radix := 10000; digit_spill := 10; max_digits := [5000; 5000; 5000; 500] |};
  {| digit_radix := 1000; digit_spill := 1; max_digits := [500; 500; 500; 500; 500] |}
]%Z.

Definition planes (w : digit_width) : nat := length (max_digits w).

(* The number with these digits, lowest first. *)
Definition value (radix : R) (digits : list R) : R := fold_right (fun d v => d + radix * v) 0 digits.

(* `Splitter::next`, from the balanced limb v on. *)
Fixpoint split_digits (fused : place -> bool) (radix : R) (steps : nat) (v : R) : list R :=
  match steps with
  | O => [v]
  | S steps =>
      let q := round_product (fused [steps; 0]%nat) v (rnd (/ radix)) in
      multiply_add rnd (fused [steps; 1]%nat) q (- radix) v :: split_digits fused radix steps q
  end.

(* The first loop of `join`, over the rounded sums of the planes from `plane` on. *)
Fixpoint join_estimate (fused : place -> bool) (radix : R) (plane : nat) (sums : list R) (so_far : R) :=
  match sums with
  | [] => so_far
  | sum :: sums => join_estimate fused radix (S plane) sums
      (multiply_add rnd (fused [plane; 0]%nat) sum (rnd (radix ^ plane / BASE)) so_far)
  end.

(* Its `quotients`, which have ROUNDER added. *)
Definition join_quotient (fused : place -> bool) (radix : R) (sums : list R) : R :=
  rnd (join_estimate fused radix 0 sums (- / 2) + ROUNDER).

(* Its `low`, from the top plane down to `plane`. *)
Fixpoint join_low (fused : place -> bool) (radix : R) (plane : nat) (sums : list R) (high : R) :=
  match sums with
  | [] => 0
  | [top] => multiply_add rnd (fused [plane; 1]%nat) high (rnd (- BASE / radix ^ plane)) top
  | sum :: sums =>
      multiply_add rnd (fused [plane; 1]%nat) (join_low fused radix (S plane) sums high) radix sum
  end.

(* What a limb keeps, and what it passes up. *)
Definition join (fused : place -> bool) (radix : R) (sums : list R) : R * R :=
  let high := rnd (join_quotient fused radix sums - ROUNDER) in
  (join_low fused radix 0 sums high, high).
