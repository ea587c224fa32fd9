// Programs that shift, mask, and take numbers in and out as bytes or hexadecimal.

use super::N;
use super::arithmetic::{check, number, small};
use crate::libraries::Number;
use crate::programs::{Calls, Program};

pub const ALL: &[Program] = &[
    ("Collatz from 100 digits by `& 1` and `>>= 1`", || collatz_by_shifts(100)),
    ("Collatz from 100 digits by `trailing_zeros`", || collatz_by_runs(100)),
    ("bytes in and out around a product, 256 bits", || bytes_around_a_product(77)),
    ("bytes in and out around a product, 2,048 bits", || bytes_around_a_product(616)),
    ("hexadecimal round trip, 256 bits", || hexadecimal(77)),
    ("hexadecimal round trip, 4,096 bits", || hexadecimal(1_233)),
    ("multiply and mask, 256 bits", || check(&multiply_and_mask(256))),
    ("fixed point by shifts, 200 bits", || check(&fixed_point(200))),
    ("fixed point by shifts, 2,000 bits", || check(&fixed_point(2_000))),
];

fn collatz_by_shifts(digits: usize) -> String {
    let (mut n, one, mut steps) = (number(digits, 1), small(1), 0);
    while n != one {
        if N::from(&n & &one) == one {
            n = n * 3u32 + 1u32;
        } else {
            n >>= 1u32;
        }
        steps += 1;
    }
    steps.to_string()
}

fn collatz_by_runs(digits: usize) -> String {
    let (mut n, one, mut steps) = (number(digits, 1) * 2u32 + 1u32, small(1), 0);
    while n != one {
        n = n * 3u32 + 1u32;
        let run = n.low_zero_bits();
        n >>= run;
        steps += run + 1;
    }
    steps.to_string()
}

fn bytes_around_a_product(digits: usize) -> String {
    let (modulus, factor) = (number(digits, 1), number(digits, 2));
    let step = |bytes: Vec<u8>, _| (N::from_bytes(&bytes) * &factor % &modulus).bytes();
    format!("{:?}", &(0..200).fold(factor.bytes(), step)[..8])
}

fn hexadecimal(digits: usize) -> String {
    let step = |text: String, _| format!("{:x}", N::from_hex(&text) + 1u32);
    (0..200).fold(format!("{:x}", number(digits, 1)), step)
}

/// A linear congruential generator.
fn multiply_and_mask(bits: u32) -> N {
    let mask = (small(1) << bits) - 1u32;
    let factor = number(bits as usize * 3 / 10, 1) * 4u32 + 1u32;
    (0..500).fold(small(1), |x, _| (x * &factor + 1u32) & &mask)
}

/// The logistic map.
fn fixed_point(bits: u32) -> N {
    let one = small(1) << bits;
    (0..500).fold(one.clone() / 7u32, |x, _| ((N::from(&one - &x) * x) >> bits) * 39u32 / 10u32)
}
