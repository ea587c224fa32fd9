(* The model of src/transform/fft/points.rs: all the arithmetic that the FFT does on points.

   It is written for any arithmetic. The theorems take one that rounds, and tie/ takes one that
   records each operation, to compare the model with the code. *)

From Coq Require Export List.
From Coq Require Import Arith.
Export ListNotations.

(* Each multiply-add that a product executes has a place of its own, so that an arithmetic may fuse
   some and not others. A step at place p gives its parts the places 0 :: p, 1 :: p and so on. *)
Definition place := list nat.

(* A difference is the sum with a negation, in IEEE 754 as in the reals. *)
Record arithmetic (T : Type) := {
  neg : T -> T;
  add : T -> T -> T;
  mul : T -> T -> T;
  mul_add : place -> T -> T -> T -> T;
}.

Inductive radix := Two | Four.
Definition width (r : radix) : nat := match r with Two => 2 | Four => 4 end.

Section Points.
Context {T : Type} (A : arithmetic T).
Notation point := (T * T)%type.
Notation "- x" := (neg T A x).
Infix "+" := (add T A).
Infix "*" := (mul T A).
Notation mul_add := (mul_add T A).

Definition times_i (z : point) : point := (- snd z, fst z).
Definition conjugate (z : point) : point := (fst z, - snd z).
Definition plus (a b : point) : point := (fst a + fst b, snd a + snd b).
Definition minus (a b : point) : point := (fst a + - fst b, snd a + - snd b).
Definition scaled (z : point) (factor : T) : point := (fst z * factor, snd z * factor).

Definition times (p : place) (z w : point) : point :=
  (mul_add (0 :: p) (fst z) (fst w) (- (snd z * snd w)),
   mul_add (1 :: p) (snd z) (fst w) (fst z * snd w)).

Definition plus_product (p : place) (sum a b : point) : point :=
  (mul_add (0 :: p) (fst a) (fst b) (mul_add (1 :: p) (- snd a) (snd b) (fst sum)),
   mul_add (2 :: p) (snd a) (fst b) (mul_add (3 :: p) (fst a) (snd b) (snd sum))).

(* A butterfly takes its points x 0, x 1, ... and the powers t 1, t 2, ... of its twiddle. *)
Definition two (z0 z1 : point) (c : nat) : point := match c with 0 => z0 | _ => z1 end.
Definition four (z0 z1 z2 z3 : point) (c : nat) : point :=
  match c with 0 => z0 | 1 => z1 | 2 => z2 | _ => z3 end.

Definition forward2 (p : place) (x t : nat -> point) : nat -> point :=
  let y1 := times p (x 1) (t 1) in
  two (plus (x 0) y1) (minus (x 0) y1).

Definition inverse2 (p : place) (z t : nat -> point) : nat -> point :=
  two (plus (z 0) (z 1)) (times p (minus (z 0) (z 1)) (conjugate (t 1))).

Definition forward4 (p : place) (x t : nat -> point) : nat -> point :=
  let y0 := x 0 in
  let y1 := times (1 :: p) (x 1) (t 1) in
  let y2 := times (2 :: p) (x 2) (t 2) in
  let y3 := times (3 :: p) (x 3) (t 3) in
  let even := plus y0 y2 in
  let odd := plus y1 y3 in
  let even_gap := minus y0 y2 in
  let odd_gap := times_i (minus y1 y3) in
  four (plus even odd) (minus even odd) (plus even_gap odd_gap) (minus even_gap odd_gap).

Definition inverse4 (p : place) (z t : nat -> point) : nat -> point :=
  let even := plus (z 0) (z 1) in
  let odd := minus (z 0) (z 1) in
  let even_gap := plus (z 2) (z 3) in
  let odd_gap := times_i (minus (z 2) (z 3)) in
  four (plus even even_gap)
       (times (1 :: p) (minus odd odd_gap) (conjugate (t 1)))
       (times (2 :: p) (minus even even_gap) (conjugate (t 2)))
       (times (3 :: p) (plus odd odd_gap) (conjugate (t 3))).

Definition forward_butterfly (r : radix) := match r with Two => forward2 | Four => forward4 end.
Definition inverse_butterfly (r : radix) := match r with Two => inverse2 | Four => inverse4 end.

(* In plane t of a leaf of P planes, plane r of one operand meets this plane of the other. *)
Definition partner (P t r : nat) : nat := if r <=? t then t - r else P + t - r.

(* That plane of b, times w if the pair wraps around. *)
Definition factor (p : place) (P : nat) (b : nat -> point) (w : point) (t r : nat) : point :=
  let s := partner P t r in if r <=? t then b s else times (s :: p) (b s) w.

(* Plane t of a * b modulo x^P - w. *)
Definition leaf_product (p : place) (P : nat) (a b : nat -> point) (w : point) (t : nat) : point :=
  let step sum r := plus_product (r :: t :: 1 :: p) sum (a r) (factor (0 :: p) P b w t r) in
  fold_left step (seq 1 (P - 1)) (times (0 :: t :: 1 :: p) (a 0) (b t)).

(* Plane t of a * a modulo x^P - w. Two equal terms become one. *)
Definition leaf_square (p : place) (P : nat) (a : nat -> point) (w : point) (t : nat) : point :=
  let first r := if r <? partner P t r then plus (a r) (a r) else a r in
  let step sum r :=
    if r <=? partner P t r
    then plus_product (r :: t :: 1 :: p) sum (first r) (factor (0 :: p) P a w t r)
    else sum in
  fold_left step (seq 1 (P - 1)) (times (0 :: t :: 1 :: p) (first 0) (a t)).

End Points.
