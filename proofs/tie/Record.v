(* Runs the model, and prints src/transform/fft/tests/record.txt. `cargo test` holds the code to it. *)

From Coq Require Import ZArith Floats Uint63 String DecimalString.
From Denary Require Import Digits Bound Transform Machine.
Local Open Scope Z_scope.

Notation each n f := (flat_map f (seq 0 n)).
Definition whole := Z.of_nat.
Definition flag (b : bool) : Z := if b then 1 else 0.

(* Digit j of plane r of an operand. The top plane is positive, so the digits make limbs. *)
Definition digit (operand P r j : nat) : float :=
  let i := of_Z (10000 * whole (5 * operand + r) + whole j) in
  let noise := ((i * i * i + 12345 * i) mod 1000003)%uint63 in
  if (S r =? P)%nat then of_uint63 (noise mod 499 + 1) else (of_uint63 (noise mod 999) - 499)%float.

(* Digests are taken modulo 2^63, and printed modulo a prime. *)
Definition digest (words : list int) : Z :=
  to_Z (fold_left (fun digest word => digest * 1000003 + word) words 0 mod 999999937)%uint63.

Definition word (x : float) : int :=
  if (x =? 0)%float then 0%uint63
  else ((if (x <? 0)%float then 0 - mantissa x else mantissa x) + exponent x - exponent 0.5)%uint63.

Definition outputs {T} (A : arithmetic T) root (log P : nat) spill square a b : list T :=
  let planes := product A root (2 ^ whole log) (passes_of log) P spill square a b in
  each P (fun t => map (planes t) (seq 0 (2 * 2 ^ log))).

Definition leaves : list (nat * Z) := (1%nat, 1) :: map (fun w => (planes w, digit_spill w)) widths.

(* Lengths up to 2^11 reach every kind of pass. The longer ones are run with one plane. *)
Definition shapes (columns : nat -> nat -> Z -> bool -> list Z) (log : nat) : list (list Z) :=
  flat_map (fun '(P, spill) =>
      map (fun square => [whole log; whole P; flag square] ++ columns log P spill square) [false; true])
    (if (log <? 11)%nat then leaves else firstn 1 leaves).

Definition short_logs := seq MIN_LOG (12 - MIN_LOG).

Definition points_rows := flat_map (fun log =>
  let root := machine_roots (whole log + 2) in
  shapes (fun log P spill square =>
    let run fused := digest (map word
      (outputs (machine fused) root log P (to_float spill) square (digit 0 P) (digit 1 P))) in
    [run false; run true]) log) short_logs.

Definition roundings_rows := flat_map (shapes (fun log P _ square =>
  let none := (0, 0)%uint63 in
  let counts := outputs counting (fun _ => (none, none)) log P none square
    (fun _ _ => none) (fun _ _ => none) in
  [fold_left Z.max (map (fun count => to_Z (fst count)) counts) 0;
   to_Z (fold_left Uint63.add (map snd counts) 0%uint63) mod 2 ^ 32])) short_logs.

Definition logs := seq MIN_LOG (S MAX_LOG - MIN_LOG).

Definition bounds_rows := map (fun '(P, spill) =>
  let norms operand log r := let d := digit operand P r log in (d * d + 1)%float in
  [whole P; spill; digest (map (fun log =>
     word (machine_bound log P (to_float spill) (norms 0%nat log) (norms 1%nat log))) logs)]) leaves.

Definition passes_rows := map (fun log => whole log
  :: map (fun i => whole (levels (firstn i (passes_of log)))) (seq 0 (List.length (passes_of log)))) logs.

Definition widths_rows := map (fun w => digit_radix w :: digit_spill w :: max_digits w) widths.

Local Open Scope string_scope.

Definition line (text : string) : string := text ++ String (Ascii.ascii_of_nat 10) "".
Definition table (name columns : string) (rows : list (list Z)) : string :=
  let number z := NilZero.string_of_int (Z.to_int z) in
  line "" ++ line ("# " ++ columns)
  ++ String.concat "" (map (fun row => line (String.concat " " (name :: map number row))) rows).

Definition record : string :=
  line "# What the model in proofs/ computes. `proofs/check --record` writes this file."
  ++ table "width" "radix, spill, the largest digit of each plane" widths_rows
  ++ table "bound" "planes, spill, digest of the bounds for every log" bounds_rows
  ++ table "passes" "log, the depth of each pass" passes_rows
  ++ table "roundings" "log, planes, square, the most on one term, all modulo 2^32" roundings_rows
  ++ table "points" "log, planes, square, digest of the points unfused, and fused" points_rows.

Goal True. let text := eval vm_compute in record in idtac text. Abort.
