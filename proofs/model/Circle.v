(* The model of src/transform/fft/circle.rs: roots of unity in fixed point, from integers alone. *)

From Coq Require Import ZArith.
From Denary Require Import Transform.
Local Open Scope Z_scope.

Definition BITS : Z := 62.
Definition ONE : Z := 2 ^ BITS.
Definition HALF_PI : Z := 0x6487_ed51_10b4_611a.
Definition TERMS : nat := 24.

(* Horner's rule for so many terms of the exponential series, from the given one up. *)
Fixpoint series (angle : Z) (terms : nat) (term : Z) : Z * Z :=
  match terms with
  | O => (ONE, 0)
  | S terms =>
      let z := series angle terms (term + 1) in
      let times_angle part := Z.shiftr (part * angle) BITS in
      (ONE - Z.quot (times_angle (snd z)) term, Z.quot (times_angle (fst z)) term)
  end.

Definition fixed_root (log k : Z) : Z * Z :=
  let quarter_turns := k / 2 ^ (log - 2) in
  let angle := HALF_PI * (k mod 2 ^ (log - 2)) / 2 ^ (log - 2) in
  Nat.iter (Z.to_nat quarter_turns) (fun z => (- snd z, fst z)) (series angle TERMS 1).

(* `Circle::new(log).root(k)`, before its parts become doubles. *)
Definition circle (log : Z) : Z -> Z * Z :=
  let step := 2 ^ (log / 2) in
  let coarse := stored (Z.to_nat (2 ^ log / step)) (fun k => fixed_root log (Z.of_nat k * step)) in
  let fine := stored (Z.to_nat step) (fun k => fixed_root log (Z.of_nat k)) in
  fun k =>
    let a := coarse (Z.to_nat (k / step)) in
    let b := fine (Z.to_nat (k mod step)) in
    (Z.shiftr (fst a * fst b - snd a * snd b) BITS, Z.shiftr (fst a * snd b + snd a * fst b) BITS).
