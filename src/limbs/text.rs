//! Decimal text to limbs and back, eight digits to a lane.

use alloc::{string::String, vec::Vec};

use fearless_simd::prelude::*;

use super::{DIGITS, trim, trimmed};
use crate::memory;
use crate::vector::{Lanes, vectorized};

/// Limbs that are staged together between their bytes and their vectors.
const BATCH: usize = 32;
/// 1 in each byte.
const BYTES: u64 = u64::MAX / 255;
const EIGHT_DIGITS: u64 = 100_000_000;

/// The value of `text`, if every byte is an ASCII digit.
pub fn parse(text: &[u8]) -> Option<Vec<u64>> {
    let (head, whole) = text.as_rchunks::<DIGITS>();
    let mut limbs = memory::zeros(whole.len() + 1);
    limbs[whole.len()] = parse_short(head)?;
    let valid = vectorized!(s => parse_whole(s, &mut limbs[..whole.len()], whole));
    trim(&mut limbs);
    valid.then_some(limbs)
}

/// The value of at most 19 ASCII digits.
#[inline]
fn parse_short(text: &[u8]) -> Option<u64> {
    let append =
        |value, byte: &u8| byte.is_ascii_digit().then(|| value * 10 + u64::from(byte - b'0'));
    text.iter().try_fold(0, append)
}

#[inline(always)]
fn parse_whole<S: Lanes>(s: S, limbs: &mut [u64], text: &[[u8; DIGITS]]) -> bool {
    let mut faults = s.ints(0);
    for (limbs, text) in limbs.chunks_mut(BATCH).zip(text.rchunks(BATCH)) {
        let [mut high, mut low] = [[0; BATCH]; 2];
        for ((high, low), bytes) in high.iter_mut().zip(&mut low).zip(text.iter().rev()) {
            let digits = |at: usize| {
                u64::from_le_bytes(core::array::from_fn(|i| bytes[at + i])) ^ (BYTES * b'0' as u64)
            };
            (*high, *low) = (digits(0) << 8, digits(DIGITS - 8));
        }
        let halves = high.chunks_exact(S::WIDTH).zip(low.chunks_exact(S::WIDTH));
        for (limbs, (high, low)) in limbs.chunks_mut(S::WIDTH).zip(halves) {
            let (high, low) = (s.load(high), s.load(low));
            // A byte above 9 sets its top bit in itself or in its sum with 118.
            faults |= high | low | (high + BYTES * 118) | (low + BYTES * 118);
            s.store_partial(limbs, gather::<S>(high) * EIGHT_DIGITS + gather::<S>(low));
        }
    }
    (faults & (BYTES << 7)).simd_eq(0).all_true()
}

/// Eight digits, the first in the lowest byte, as a number: joins pairs, then fours, then all.
#[inline(always)]
fn gather<S: Lanes>(digits: S::u64s) -> S::u64s {
    let pairs = ((digits * (10 << 8 | 1)) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = ((pairs * (100 << 16 | 1)) >> 16) & 0x0000_ffff_0000_ffff;
    (fours * (10_000 << 32 | 1)) >> 32
}

/// The inverse of [`gather`]. Each division is a product by a reciprocal that is exact in its
/// range.
#[inline(always)]
fn scatter<S: Lanes>(number: S::u64s) -> S::u64s {
    let upper = (number * 109_951_163) >> 40;
    let fours = upper | ((number - upper * 10_000) << 32);
    let upper = ((fours * 10_486) >> 20) & 0x0000_007f_0000_007f;
    let pairs = upper | ((fours - upper * 100) << 16);
    let upper = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    upper | ((pairs - upper * 10) << 8)
}

/// The digits of `limbs`, without leading zeros.
pub fn print(limbs: &[u64]) -> String {
    let Some((&top, whole)) = trimmed(limbs).split_last() else { return "0".into() };
    let head_len = top.ilog10() as usize + 1;
    let mut text = memory::zeros(head_len + whole.len() * DIGITS);
    let (head, rest) = text.split_at_mut(head_len);
    head.iter_mut().rev().fold(top, |value, byte| {
        *byte = b'0' + (value % 10) as u8;
        value / 10
    });
    vectorized!(s => print_whole(s, rest.as_chunks_mut().0, whole));
    String::from_utf8(text).expect("digits are ASCII")
}

#[inline(always)]
fn print_whole<S: Lanes>(s: S, text: &mut [[u8; DIGITS]], limbs: &[u64]) {
    for (text, limbs) in text.rchunks_mut(BATCH).zip(limbs.chunks(BATCH)) {
        let [mut high, mut low] = [[0; BATCH]; 2];
        for ((high, low), limb) in high.iter_mut().zip(&mut low).zip(limbs) {
            (*high, *low) = (limb / EIGHT_DIGITS, limb % EIGHT_DIGITS);
        }
        for half in [&mut high, &mut low] {
            for numbers in half.chunks_exact_mut(S::WIDTH) {
                s.store(numbers, scatter::<S>(s.load(numbers)) | (BYTES * b'0' as u64));
            }
        }
        for ((bytes, high), low) in text.iter_mut().rev().zip(high).zip(low) {
            bytes[..8].copy_from_slice(&(high >> 8).to_le_bytes());
            bytes[DIGITS - 8..].copy_from_slice(&low.to_le_bytes());
        }
    }
}

#[cfg(test)]
mod tests {
    use alloc::string::ToString;

    use super::*;
    use crate::testing::{Random, oracle};
    use crate::vector::on_every_backend;

    #[test]
    fn text_matches_the_oracle_both_ways() {
        on_every_backend(|| {
            let mut random = Random::new(5);
            for len in (0..100).cycle().take(500) {
                let limbs = random.shaped(len);
                let text = oracle(&limbs).to_string();
                assert_eq!(print(&limbs), text);
                assert_eq!(parse(text.as_bytes()), Some(limbs));
            }
        });
    }

    #[test]
    fn any_other_byte_is_refused_at_any_place() {
        on_every_backend(|| {
            for byte in (0..=255u8).filter(|byte| !byte.is_ascii_digit()) {
                for place in 0..140 {
                    let mut text = [b'9'; 140];
                    text[place] = byte;
                    assert_eq!(parse(&text), None, "{byte} at {place}");
                }
            }
        });
    }
}
