//! Conversion between limbs and the digits of any radix up to 256, by divide and conquer.
//!
//! Digits are first packed into *words*, which are digits of a power of the radix below 2^59.

use alloc::{vec, vec::Vec};

use super::div::{self, Divisor, WordDivisor};
use super::power::pow;
use crate::limbs;
use crate::mul::{self, Factor};
use crate::thresholds::RADIX;

/// The radix of the words, and the digits in one.
fn word_size(radix: u32) -> (u64, usize) {
    let digits = (1u64 << 59).ilog(radix.into());
    (u64::from(radix).pow(digits), digits as usize)
}

/// The words in the shortest parts, and the powers of `word` that parts are split at: the first
/// joins two shortest parts, and the last splits all `len` words about in half.
fn splitting_powers(word: u64, len: usize) -> (usize, Vec<Vec<u64>>) {
    let levels = len.div_ceil(RADIX).next_power_of_two().ilog2() as usize;
    let part = len.div_ceil(1 << levels).max(1);
    let mut powers: Vec<Vec<u64>> = Vec::new();
    for _ in 0..levels {
        powers.push(match powers.last() {
            None => pow(limbs::trimmed(&limbs::from_u128(word.into())), part as u64),
            Some(last) => mul::product(last, last),
        });
    }
    (part, powers)
}

/// The number with these digits, lowest first. Each is below `radix`.
pub fn from_digits(digits: &[u8], radix: u32) -> Vec<u64> {
    let digits = limbs::trimmed(digits);
    if radix == 10 {
        let text: Vec<u8> = digits.iter().rev().map(|digit| b'0' + digit).collect();
        return limbs::text::parse(&text).expect("each digit is below 10");
    }
    let (word, per_word) = word_size(radix);
    let (part, powers) = splitting_powers(word, digits.len().div_ceil(per_word));
    let short = |digits: &[u8]| {
        let mut limbs = Vec::with_capacity(2 * part);
        for digits in digits.chunks(per_word).rev() {
            let next =
                digits.iter().rfold(0, |sum, &digit| sum * u64::from(radix) + u64::from(digit));
            multiply_add(&mut limbs, word, next);
        }
        limbs
    };
    let mut parts: Vec<Vec<u64>> = digits.chunks(part * per_word).map(short).collect();
    for power in powers {
        let factor = Factor::for_products(&power, power.len());
        let join = |pair: &[Vec<u64>]| {
            let mut joined = pair.get(1).map_or(Vec::new(), |high| factor.times(high));
            limbs::add_at(&mut joined, &pair[0], 0);
            joined
        };
        parts = parts.chunks(2).map(join).collect();
    }
    parts.pop().unwrap_or_default()
}

/// `a = a * factor + carry`, for words below 2^59.
fn multiply_add(a: &mut Vec<u64>, factor: u64, mut carry: u64) {
    for limb in a.iter_mut() {
        (carry, *limb) =
            limbs::div_rem_base(u128::from(*limb) * u128::from(factor) + u128::from(carry));
    }
    a.extend(limbs::trimmed(&limbs::from_u128(carry.into())));
}

/// The digits of `a`, lowest first, without zeros on top.
pub fn to_digits(a: &[u64], radix: u32) -> Vec<u8> {
    if radix == 10 && !a.is_empty() {
        return limbs::text::print(a).bytes().rev().map(|digit| digit - b'0').collect();
    }
    let (word, per_word) = word_size(radix);
    let words = limbs::digit_count(a) as f64 / libm::log10(word as f64);
    let (part, powers) = splitting_powers(word, words as usize + 2);

    let mut parts = vec![a.to_vec()];
    for power in powers.iter().rev() {
        let shared = (parts.len() > 1).then(|| Divisor::new(power, power.len()));
        let split = |part: Vec<u64>| {
            let (high, low) =
                shared.as_ref().map_or_else(|| div::div_rem(&part, power), |d| d.div_rem(&part));
            [low, high]
        };
        parts = parts.into_iter().flat_map(split).collect();
    }

    let mut digits = vec![0; parts.len() * part * per_word];
    let divisor = WordDivisor::new(word);
    for (digits, mut part) in digits.chunks_mut(part * per_word).zip(parts) {
        for digits in digits.chunks_mut(per_word) {
            unpack(digits, divisor.divide(&mut part), radix.into());
        }
    }
    limbs::trim(&mut digits);
    digits
}

fn unpack(digits: &mut [u8], mut word: u64, radix: u64) {
    for digit in digits {
        let rest = if radix.is_power_of_two() { word >> radix.ilog2() } else { word / radix };
        (*digit, word) = ((word - rest * radix) as u8, rest);
    }
}
