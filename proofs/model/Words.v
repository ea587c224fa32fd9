(* The model of the steps that read an integer's bits as a double. *)

From Coq Require Import Reals.
From Flocq Require Import IEEE754.Binary IEEE754.Bits.
From Denary Require Import Doubles.

(* `f64::from_bits`, by Flocq's account of IEEE 754. *)
Definition from_bits (word : Z) : R := B2R 53 1024 (b64_of_bits word).

(* The bits of the double 2^52 * 2^e. *)
Definition units_bits (e : nat) : Z := (1075 + Z.of_nat e) * 2 ^ 52.

(* `Lanes::to_floats`. *)
Definition to_double (x : Z) : R := rnd (from_bits (x + (units_bits 0 + 2 ^ 51)) - ROUNDER).

(* `Columns::factor` with FMA. *)
Definition column_factor (x : Z) : R := rnd (from_bits (Z.lor x (units_bits 0)) - 2 ^ 52).
