//! The bits of a number in decimal limbs.
//!
//! 2^15 divides the base, so the low `15 k` bits depend only on the low `k` limbs.

use alloc::vec::Vec;
use core::f64::consts::LOG2_10;

use super::{div, power::power_of_two, radix};
use crate::limbs::{self, DIGITS};

/// A bound on the bits of `a`, since a limb has fewer than 50.
fn most_bits(a: &[u64]) -> u64 {
    50 * a.len() as u64
}

/// As few limbs of `a` as have the same low `bits` bits.
fn low_part(a: &[u64], bits: u64) -> &[u64] {
    limbs::below(a, usize::try_from(bits.div_ceil(DIGITS as u64)).unwrap_or(usize::MAX))
}

/// The bits of `a > 0`, up to its highest one. Only near a power of two do the low limbs count.
pub fn bits(a: &[u64]) -> u64 {
    let log = limbs::log10(a) * LOG2_10;
    let nearest = libm::round(log);
    if (log - nearest).abs() > 1e-12 + 1e-14 * log {
        return log as u64 + 1;
    }
    nearest as u64 + u64::from(limbs::compare(a, &power_of_two(nearest as u64)).is_ge())
}

/// `a >> count`.
pub fn shift_right(a: &[u64], count: u64) -> Vec<u64> {
    if count >= most_bits(a) { Vec::new() } else { div::quotient(a, &power_of_two(count)) }
}

/// Whether the bit that is worth `2^position` is set.
pub fn bit(a: &[u64], position: u64) -> bool {
    let shifted = shift_right(low_part(a, position.saturating_add(1)), position);
    shifted.first().is_some_and(|limb| limb % 2 == 1)
}

/// The run of ones, or of zeros, at the low end of `a > 0`. It looks at ever more limbs.
pub fn trailing_run(a: &[u64], ones: bool) -> u64 {
    let fill = if ones { u8::MAX } else { 0 };
    let mut known = 2 * DIGITS as u64;
    loop {
        let mut bytes = radix::to_digits(low_part(a, known), 256);
        bytes.push(0);
        let end = bytes.iter().position(|&byte| byte != fill);
        match end.map(|i| 8 * i as u64 + u64::from((bytes[i] ^ fill).trailing_zeros())) {
            Some(run) if run < known => return run,
            _ => known *= 4,
        }
    }
}

/// `a & b`. The longer operand is converted only as far as the shorter has bits.
pub fn and(a: &[u64], b: &[u64]) -> Vec<u64> {
    let bits = most_bits(a).min(most_bits(b));
    let [a, b] = [a, b].map(|limbs| radix::to_digits(low_part(limbs, bits), 256));
    let common: Vec<u8> = a.iter().zip(&b).map(|(a, b)| a & b).collect();
    radix::from_digits(&common, 256)
}
