(* The model of a product: the fold, the tree of passes, the leaves, and the way back.

   It follows src/transform/tree.rs, and passes.rs, bottom.rs and twiddles.rs in src/transform/fft.
   It says which operations each point goes through, and not in what order memory is swept. *)

From Coq Require Import ZArith.
From Denary Require Export Points.

(* The passes of a transform are listed from the root down. It has 2^levels points. *)
Fixpoint levels (passes : list radix) : nat :=
  match passes with [] => 0 | Two :: rest => 1 + levels rest | Four :: rest => 2 + levels rest end.
Definition points (passes : list radix) : nat := 2 ^ levels passes.

(* The passes for 2^log points, for log >= MIN_LOG. *)
Definition MIN_LOG : nat := 7.
Definition passes_of (log : nat) : list radix :=
  repeat Four ((log - MIN_LOG) / 2) ++ [if Nat.even log then Four else Two; Four; Four; Four].

(* A leaf is named by the child that leads to it in each pass. *)
Definition path := list nat.

(* This is f. It keeps the first n values, so that running the model computes each of them once. *)
Definition stored {X : Type} (n : nat) (f : nat -> X) : nat -> X :=
  let values := map f (seq 0 n) in
  fun j => match nth_error values j with Some value => value | None => f j end.

(* Angles are counted in units of which `quarter` make a quarter turn. The node at angle k holds a
   polynomial modulo y^m - z, where z is the root of unity at k. Its twiddle t is at `twiddle r k`,
   and its children are at t, -t, it and -it. *)
Definition twiddle (r : radix) (k : Z) : Z := k / Z.of_nat (width r).
Definition quarter_turns (c : nat) : nat := match c with 0 => 0 | 1 => 2 | 2 => 1 | _ => 3 end.
Definition child (quarter : Z) (r : radix) (k : Z) (c : nat) : Z :=
  twiddle r k + Z.of_nat (quarter_turns c) * quarter.

Section Transform.
Context {T : Type} (A : arithmetic T).
Notation point := (T * T)%type.
(* The stored root of unity at each angle. *)
Variables (root : Z -> point) (quarter : Z).

Definition powers (r : radix) (k : Z) : nat -> point :=
  stored (width r) (fun q => root (Z.of_nat q * twiddle r k)).

(* From the points of the node at angle k to its leaves. *)
Fixpoint forward (passes : list radix) (p : place) (k : Z) (a : nat -> point) : path -> point :=
  match passes with
  | [] => let leaf := a 0 in fun _ => leaf
  | r :: rest =>
      let m := points rest in
      let t := powers r k in
      let column := stored m (fun j =>
        forward_butterfly A r (j :: 0 :: p) (fun q => a (q * m + j)) t) in
      let below := stored (width r) (fun c =>
        forward rest (c :: 1 :: p) (child quarter r k c) (fun j => column j c)) in
      fun leaf => below (hd 0 leaf) (tl leaf)
  end.

(* From its leaves back to its points, times their number. *)
Fixpoint inverse (passes : list radix) (p : place) (k : Z) (v : path -> point) : nat -> point :=
  match passes with
  | [] => let leaf := v [] in fun _ => leaf
  | r :: rest =>
      let m := points rest in
      let t := powers r k in
      let below := stored (width r) (fun c =>
        inverse rest (c :: 1 :: p) (child quarter r k c) (fun leaf => v (c :: leaf))) in
      let column := stored m (fun j =>
        inverse_butterfly A r (j :: 0 :: p) (fun c => below c j) t) in
      fun j => column (j mod m) (j / m)
  end.

(* The spill times the root of a leaf: the twiddle of the last pass, scaled and turned. *)
Fixpoint leaf_root (spill : T) (passes : list radix) (k : Z) (leaf : path) : point :=
  match passes with
  | [] => scaled A (root k) spill
  | [r] => Nat.iter (quarter_turns (hd 0 leaf)) (times_i A) (scaled A (root (twiddle r k)) spill)
  | r :: rest => leaf_root spill rest (child quarter r k (hd 0 leaf)) (tl leaf)
  end.

(* Coefficient j + N becomes the imaginary part of coefficient j, and back. *)
Definition folded (N : nat) (a : nat -> T) (j : nat) : point := (a j, a (N + j)).
Definition unfolded (N : nat) (z : nat -> point) (j : nat) : T :=
  if j <? N then fst (z j) else snd (z (j - N)).

(* Coefficient j of plane t of N times the product of a and b, each of P planes of 2N coefficients.
   A square reads a alone. The root of the tree is y^N - i, which is at a quarter turn. *)
Definition product (passes : list radix) (P : nat) (spill : T) (square : bool)
    (a b : nat -> nat -> T) : nat -> nat -> T :=
  let N := points passes in
  let fa := stored P (fun r => forward passes [r; 0] quarter (folded N (a r))) in
  let fb := stored P (fun r => forward passes [r; 1] quarter (folded N (b r))) in
  let leaves t leaf :=
    let w := leaf_root spill passes quarter leaf in
    if square then leaf_square A (leaf ++ [2]) P (fun r => fa r leaf) w t
    else leaf_product A (leaf ++ [2]) P (fun r => fa r leaf) (fun r => fb r leaf) w t in
  stored P (fun t => unfolded N (inverse passes [t; 3] quarter (leaves t))).

End Transform.
