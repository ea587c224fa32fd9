//! Conversion between limbs and the digits of any radix up to 256, by divide and conquer.
//!
//! Digits are first packed into *words*, which are digits of a power of the radix. For a power of
//! two those are the words of [`binary`], and otherwise they are below 2^59.

use alloc::vec::Vec;

use super::div::word;
use super::power::pow;
use super::{binary, parts};
use crate::limbs;
use crate::memory::{self, Buffer};
use crate::thresholds::RADIX;

/// The radix of the words, and the digits in one.
fn word_size(radix: u32) -> (u64, usize) {
    let digits = (1u64 << 59).ilog(radix.into());
    (u64::from(radix).pow(digits), digits as usize)
}

/// How often a number of `len` words is halved, the words in each part then, and their radix.
fn halvings(word: u64, len: usize) -> (u32, usize, Vec<u64>) {
    let levels = len.div_ceil(RADIX.get()).next_power_of_two().ilog2();
    let part = len.div_ceil(1 << levels).max(1);
    let radix =
        if levels > 0 { pow(&limbs::vec_from_u128(word.into()), part as u64) } else { Vec::new() };
    (levels, part, radix)
}

/// The number with these digits, lowest first. Each is below `radix`.
pub fn from_digits(digits: &[u8], radix: u32) -> Vec<u64> {
    let digits = limbs::trimmed(digits);
    if radix == 10 {
        return from_decimal_digits(digits);
    } else if radix.is_power_of_two() {
        let words = binary::pack(digits, radix.ilog2());
        return binary::from_words(&Buffer(words));
    }
    let (word, per_word) = word_size(radix);
    let (_, part, part_radix) = halvings(word, digits.len().div_ceil(per_word));
    let short = |digits: &[u8]| {
        let mut limbs = memory::with_capacity(2 * part);
        for digits in digits.chunks(per_word).rev() {
            let next =
                digits.iter().rfold(0, |sum, &digit| sum * u64::from(radix) + u64::from(digit));
            multiply_add(&mut limbs, word, next);
        }
        limbs
    };
    parts::join(digits.chunks(part * per_word).map(short).collect(), &part_radix)
}

/// The same for radix 10.
pub fn from_decimal_digits(digits: &[u8]) -> Vec<u64> {
    let text: Vec<u8> = digits.iter().rev().map(|digit| b'0' + digit).collect();
    limbs::text::parse(&text).expect("each digit is below 10")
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
    if a.is_empty() {
        return Vec::new();
    } else if radix == 10 {
        return limbs::text::print(a).bytes().rev().map(|digit| digit - b'0').collect();
    } else if radix.is_power_of_two() {
        let words = Buffer(binary::to_words(a));
        return binary::unpack(&words, radix.ilog2()).map(|digit| digit as u8).collect();
    }
    let (word, per_word) = word_size(radix);
    // Within the size limit, the logarithms are off by far less than the word that is added.
    let words = limbs::log2(a) / limbs::log2(limbs::trimmed(&limbs::from_u128(word.into())));
    let (levels, part, part_radix) = halvings(word, words as usize + 2);
    let parts = parts::split(a, &part_radix, levels);

    let mut digits = memory::zeros_of(parts.len() * part * per_word);
    for (digits, mut part) in digits.chunks_mut(part * per_word).zip(parts) {
        for digits in digits.chunks_mut(per_word) {
            unpack(digits, word::divide(&mut part, word.into()) as u64, radix.into());
        }
    }
    limbs::trim(&mut digits);
    digits
}

fn unpack(digits: &mut [u8], mut word: u64, radix: u64) {
    for digit in digits {
        (*digit, word) = ((word % radix) as u8, word / radix);
    }
}
