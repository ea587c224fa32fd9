//! Each forced algorithm against num-bigint, all on every input.

#![no_main]

use denary::Algorithm::{Fft, Karatsuba, Ntt, Schoolbook};
use denary_fuzz::{Operand, assert_same};

libfuzzer_sys::fuzz_target!(|input: (Operand, Option<Operand>)| {
    // Enough for the NTT to have a pass above its base blocks, even with eight lanes.
    const MOST_DIGITS: usize = 60_000;
    let (a, their_a) = input.0.expand(MOST_DIGITS);
    let (b, their_b) =
        input.1.map_or_else(|| (a.clone(), their_a.clone()), |b| b.expand(MOST_DIGITS));
    let product = a.magnitude().mul_with(b.magnitude(), Schoolbook);
    for algorithm in [Karatsuba, Fft, Ntt] {
        assert!(
            a.magnitude().mul_with(b.magnitude(), algorithm) == product,
            "{algorithm:?} disagrees"
        );
    }
    assert_same(&product.into(), &(their_a.magnitude() * their_b.magnitude()).into());
});
