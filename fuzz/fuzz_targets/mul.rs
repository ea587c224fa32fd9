//! `*` against num-bigint.

#![no_main]

use denary_fuzz::{Operand, assert_same};

libfuzzer_sys::fuzz_target!(|input: (Operand, Option<Operand>)| {
    const MOST_DIGITS: usize = 400_000;
    let (a, their_a) = input.0.expand(MOST_DIGITS);
    let (b, their_b) =
        input.1.map_or_else(|| (a.clone(), their_a.clone()), |b| b.expand(MOST_DIGITS));
    assert!(a.magnitude().mul_plan(b.magnitude()).error_bound().is_none_or(|bound| bound < 0.5));
    assert_same(&(a * b), &(their_a * their_b));
});
