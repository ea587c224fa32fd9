(* Lemma Join: the rounded planes of a point are put together into a loose limb exactly. *)

From Denary Require Export Quotient Digits.

(* A plane of this weight passes the top of a limb at an even number, of at least 1000. *)
Definition cuts (weight : R) : Prop :=
  integer weight /\ 1 <= weight <= 10 ^ 12 /\ integer (BASE / weight / 2).

Lemma cut_exact fused fused' weight c : cuts weight -> integer c -> - 2 ^ 46 <= c <= 2 ^ 46 ->
  let above := round_product fused c (rnd (weight / BASE)) in
  let kept := multiply_add rnd fused' above (rnd (- BASE / weight)) c in
  integer above /\ integer kept /\ kept * weight + BASE * above = c * weight
  /\ - 2 ^ 37 <= above <= 2 ^ 37 /\ - (BASE / 2) <= kept * weight <= BASE / 2.
Proof.
  intros (W & Range & Half) C Size. set (d := BASE / weight) in *.
  assert (E : d * weight = BASE) by (unfold d; field; lra).
  assert (D : 1000 <= d <= 2 ^ 50) by (unfold BASE in E; nra).
  assert (integer d) by (replace d with (2 * (d / 2)) by lra; integers).
  replace (weight / BASE) with (/ d) by (unfold d, BASE; field; lra).
  replace (- BASE / weight) with (- d) by (unfold d; lra).
  rewrite (rnd_integer (- d)) by (integers || lra). cbv zeta.
  destruct (divide_exactly fused fused' c d) as (Q & Rest & ->); try (easy || lra).
  set (q := round_product _ _ _) in *. rewrite <- E. clearbody q d.
  split; [easy|]. split; [integers|]. split; [ring|]. split; nra.
Qed.

(* The sums after n planes have been cut. *)
Definition so_far (n : nat) (low high : R) : Prop := integer low /\ integer high
  /\ - (2 ^ 46 + INR n * (BASE / 2)) <= low <= 2 ^ 46 + INR n * (BASE / 2)
  /\ - (INR n * 2 ^ 37) <= high <= INR n * 2 ^ 37.

Lemma join_steps fused radix sums : Forall (fun c => integer c /\ Rabs c <= 2 ^ 46) sums ->
  forall n low high, (n + length sums <= 4)%nat ->
  (forall plane, (0 < plane <= n + length sums)%nat -> cuts (radix ^ plane)) -> so_far n low high ->
  let (low', high') := join_from fused radix (S n) sums low high in
  so_far 4 low' high' /\ low' + BASE * high' = low + BASE * high + radix ^ S n * value radix sums.
Proof.
  induction 1 as [|c sums [C Size%Raux.Rabs_le_inv] _ IH]; cbn [length join_from];
    intros n low high N Cuts (Low & High & LowSize & HighSize);
    assert (INR n <= INR 4) by (apply le_INR; lia).
  - split; [|cbn; ring]. do 2 (split; [easy|]). unfold BASE in *. lra.
  - assert (Cut := Cuts (S n) ltac:(lia)). cbv zeta.
    destruct (cut_exact (fused [S n; 0]%nat) (fused [S n; 1]%nat) _ c Cut C Size)
      as (Above & Kept & Value & AboveSize & KeptSize).
    set (above := round_product _ _ _) in *. set (kept := multiply_add _ _ above _ _) in *.
    destruct Cut as [Weight _]. cbn [INR] in *.
    rewrite multiply_add_exact by (easy || (unfold BASE in *; lra)).
    replace (if S n =? 1 then _ else _) with (high + above)
      by (rewrite rnd_integer by (integers || lra); destruct n; cbn in *; lra).
    specialize (IH (S n) (kept * radix ^ S n + low) (high + above) ltac:(lia)
      ltac:(intros; apply Cuts; lia)).
    destruct (join_from _ _ _ _ _ _) as [low' high'], IH as [? ->].
    + do 2 (split; [integers|]). rewrite S_INR. lra.
    + split; [easy|]. unfold value. cbn [fold_right pow] in *. lra.
Qed.

Lemma widths_cut w plane : In w widths -> (0 < plane < planes w)%nat ->
  cuts (IZR (digit_radix w) ^ plane).
Proof.
  intros W Plane. split; [integers|].
  destruct W as [<-|[<-|[<-|[]]]], plane as [|[|[|[|[|]]]]]; cbn in Plane; try lia;
    cbn [digit_radix]; (split; [lra|]);
    match goal with |- integer (BASE / IZR ?radix ^ ?plane / 2) =>
      let k := eval vm_compute in (10 ^ 15 / radix ^ Z.of_nat plane / 2)%Z in exists k
    end; unfold BASE; lra.
Qed.

Theorem join_exact fused w sums : In w widths -> length sums = planes w ->
  Forall (fun c => integer c /\ Rabs c <= 2 ^ 46) sums ->
  let radix := IZR (digit_radix w) in
  let (low, high) := join fused radix sums in
  low + BASE * high = value radix sums /\ integer low /\ integer high /\ Rabs high <= 2 ^ 39
  /\ forall passed_up, integer passed_up -> Rabs passed_up <= 2 ^ 39 ->
     to_int (rnd (low + passed_up)) = low + passed_up /\ Rabs (low + passed_up) <= 2 ^ 51.
Proof.
  intros W Length Sums radix.
  assert (3 <= planes w <= 5)%nat by (destruct W as [<-|[<-|[<-|[]]]]; cbn; lia).
  destruct Sums as [|c sums [C Size%Raux.Rabs_le_inv] Sums]; cbn [length] in Length; [lia|].
  assert (Steps := join_steps fused radix sums Sums 0 c 0 ltac:(lia)
    ltac:(intros; apply widths_cut; easy || lia)).
  unfold join. cbn [hd tl]. destruct (join_from _ _ _ _ _ _) as [low high].
  destruct Steps as [(Low & High & LowSize & HighSize) ->].
  { do 2 (split; [integers|]). cbn [INR]. lra. }
  cbn [INR] in *. split; [unfold value; cbn [fold_right]; ring|]. do 2 (split; [easy|]).
  split; [apply Rabs_le; lra|]. intros up Up UpSize%Raux.Rabs_le_inv. unfold BASE in *.
  split; [|apply Rabs_le; lra]. rewrite rnd_integer, to_int_exact; integers || lra.
Qed.
