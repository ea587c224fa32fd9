//! `*` against num-bigint. Where that would be slow, the product is checked modulo a prime.

#![no_main]

use denary::BigUint;
use denary_fuzz::{Operand, assert_same};

const PRIME: u128 = (1 << 61) - 1;

fn residue(digits: &str) -> u128 {
    let append = |sum, part| {
        let part = str::from_utf8(part).unwrap();
        (sum * 10u128.pow(part.len() as u32) + part.parse::<u128>().unwrap()) % PRIME
    };
    digits.as_bytes().chunks(18).fold(0, append)
}

libfuzzer_sys::fuzz_target!(|input: (bool, Operand, Option<Operand>)| {
    let (long, a, b) = input;
    let b = b.as_ref().unwrap_or(&a);
    if long {
        let [a, b] = [&a, b].map(|operand| operand.digits(400_000));
        let [x, y]: [BigUint; 2] = [&a, &b].map(|digits| digits.parse().unwrap());
        assert!(x.mul_plan(&y).error_bound().is_none_or(|bound| bound < 0.5));
        assert_eq!(residue(&(x * y).to_string()), residue(&a) * residue(&b) % PRIME);
    } else {
        let [(a, their_a), (b, their_b)] = [&a, b].map(|operand| operand.expand(30_000));
        assert_same(&(a * b), &(their_a * their_b));
    }
});
