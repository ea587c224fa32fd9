//! Powers of ten, which decimal limbs multiply and divide by in linear time.

use alloc::vec::Vec;

use super::div::WordDivisor;
use crate::limbs::{self, DIGITS};
use crate::memory;

/// `10^exponent` as whole limbs and a factor below the base. The limbs saturate.
fn split(exponent: u64) -> (usize, u64) {
    let limbs = usize::try_from(exponent / DIGITS as u64).unwrap_or(usize::MAX);
    (limbs, 10u64.pow((exponent % DIGITS as u64) as u32))
}

/// `a * 10^exponent`, for a result within the size limit.
pub fn scale_up(a: &[u64], exponent: u64) -> Vec<u64> {
    let (limbs, factor) = split(exponent);
    if a.is_empty() {
        return Vec::new();
    }
    let mut scaled = memory::zeros(limbs + a.len() + 1);
    scaled[limbs..][..a.len()].copy_from_slice(a);
    scaled.pop();
    limbs::scale(&mut scaled, factor);
    scaled
}

/// `a / 10^exponent`.
pub fn scale_down(a: &[u64], exponent: u64) -> Vec<u64> {
    let (limbs, factor) = split(exponent);
    let mut quotient = limbs::above(a, limbs).to_vec();
    WordDivisor::new(factor).divide(&mut quotient);
    quotient
}

/// The digit that is worth `10^position`.
pub fn digit(a: &[u64], position: u64) -> u8 {
    let (limb, factor) = split(position);
    a.get(limb).map_or(0, |limb| (limb / factor % 10) as u8)
}

/// The zeros at the end of the decimal digits, unless `a` is zero.
pub fn trailing_zeros(a: &[u64]) -> Option<u64> {
    let limb = a.iter().position(|&limb| limb != 0)?;
    let within = (1..DIGITS as u32).take_while(|&k| a[limb].is_multiple_of(10u64.pow(k))).count();
    Some(limb as u64 * DIGITS as u64 + within as u64)
}
