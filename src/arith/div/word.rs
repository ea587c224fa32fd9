//! Division by a number of up to 128 bits, without a machine division for each limb.

use alloc::vec::Vec;

use num_traits::{AsPrimitive, PrimInt, WrappingAdd, WrappingMul, WrappingSub};

use crate::limbs::{self, BASE, BaseDivisor, DIGITS};
use crate::memory;
use crate::thresholds::REMAINDER_BY_POWERS;

/// `a /= d`, for `d > 0`. Returns the remainder.
#[inline(always)]
pub fn divide(a: &mut Vec<u64>, d: u128) -> u128 {
    let Some(d) = base_divisor(d) else { return divide_by_any(a, d) };
    let remainder = d.remainder(a);
    d.divide(a);
    remainder as u128
}

/// `(a / d, a % d)`, for `d > 0`.
#[inline(always)]
pub fn div_rem(a: &[u64], d: u128) -> (Vec<u64>, u128) {
    if let Some(d) = base_divisor(d) {
        return (d.quotient(a), d.remainder(a) as u128);
    }
    let mut quotient = memory::copy(a);
    let remainder = divide_by_any(&mut quotient, d);
    (quotient, remainder)
}

/// `a % d`, for `d > 0`.
#[inline(never)]
pub fn remainder(a: &[u64], d: u128) -> u128 {
    match base_divisor(d) {
        Some(d) => d.remainder(a) as u128,
        None if a.len() >= REMAINDER_BY_POWERS.get() => remainder_by_any(a, d),
        None if d < const { limit_for(2) } => remainder_by_parts::<2>(a, d as u64) as u128,
        None if d < const { limit_for(3) } => remainder_by_parts::<3>(a, d as u64) as u128,
        None => remainder_by_any(a, d),
    }
}

#[inline(always)]
fn base_divisor(d: u128) -> Option<BaseDivisor> {
    if d <= BASE as u128 { BaseDivisor::new(d as u64) } else { None }
}

/// `d / BASE`, if that is whole. The powers of ten beyond the base are among these.
#[inline(always)]
fn over_base(d: u128) -> Option<u128> {
    if !d.is_multiple_of(1 << DIGITS) {
        return None;
    }
    let [0, middle, high] = limbs::from_u128(d) else { return None };
    Some(wide(high, BASE) + middle as u128)
}

#[inline]
fn divide_by_any(a: &mut Vec<u64>, d: u128) -> u128 {
    #[inline(never)]
    fn by_long(a: &mut Vec<u64>, d: u128) -> u128 {
        match (over_base(d), u64::try_from(d)) {
            (Some(d), _) if !a.is_empty() => {
                let lowest = a.remove(0);
                divide(a, d) * u128::from(BASE) + u128::from(lowest)
            }
            (_, Ok(d)) => divide_by_u64(a, d).into(),
            (_, Err(_)) => Reciprocal::new(d).divide(a),
        }
    }
    if d < BASE as u128 { divide_by_u64(a, d as u64) as u128 } else { by_long(a, d) }
}

fn divide_by_u64(a: &mut Vec<u64>, d: u64) -> u64 {
    Reciprocal::new(d).divide(a)
}

#[inline(never)]
fn remainder_by_any(a: &[u64], d: u128) -> u128 {
    match (over_base(d), u64::try_from(d)) {
        (Some(d), _) if !a.is_empty() => {
            remainder(&a[1..], d) * u128::from(BASE) + u128::from(a[0])
        }
        (_, Ok(d)) if a.len() >= REMAINDER_BY_POWERS.get() => remainder_by_powers(a, d).into(),
        (_, Ok(d)) => Reciprocal::new(d).remainder(a).into(),
        (_, Err(_)) => Reciprocal::new(d).remainder(a),
    }
}

#[inline(always)]
fn wide(x: u64, y: u64) -> u128 {
    x as u128 * y as u128
}

#[inline(always)]
pub fn high(x: u64, y: u64) -> u64 {
    (wide(x, y) >> 64) as u64
}

/// The divisors that [`remainder_by_parts`] takes are below this, so that its word cannot overflow.
pub const fn limit_for(parts: usize) -> u128 {
    (((1 << 64) - BASE as u128) >> 64usize.div_ceil(parts)) / parts as u128
}

/// Horner's rule on a word that is reduced only at the end. Each part of it has a weight below `d`.
#[inline(always)]
fn remainder_by_parts<const PARTS: usize>(a: &[u64], d: u64) -> u64 {
    let ([rest @ .., top], bits) = (a, 64usize.div_ceil(PARTS)) else { return 0 };
    let mut weights = [BASE % d; PARTS];
    for i in 1..PARTS {
        weights[i] = (weights[i - 1] << bits) % d;
    }
    let part = |x: u64, i: usize| (x >> (i * bits)) % (1 << bits) * weights[i];
    rest.iter().rfold(*top, |x, &limb| (0..PARTS).fold(limb, |sum, i| sum + part(x, i))) % d
}

/// Sums the limbs times the residues of the base's powers, a block at a time.
fn remainder_by_powers(a: &[u64], d: u64) -> u64 {
    const BLOCK: usize = 8;
    /// The sum so far is below 2^118, and joins the next block in three parts of so many bits.
    const PART: u32 = 40;
    let reciprocal = Reciprocal::new(d);
    let mut powers = [1 % d; BLOCK + 1];
    for i in 0..BLOCK {
        powers[i + 1] = reciprocal.step(powers[i] << reciprocal.shift, 0).1 >> reciprocal.shift;
    }
    let raised = |weight: u64| ((u128::from(weight) << PART) % u128::from(d)) as u64;
    let weights = [powers[BLOCK], raised(powers[BLOCK]), raised(raised(powers[BLOCK]))];

    let dot = |limbs: &[u64]| limbs.iter().zip(powers).map(|(&x, y)| wide(x, y)).sum::<u128>();
    let (blocks, top) = a.as_chunks::<BLOCK>();
    let sum = blocks.iter().rfold(dot(top), |sum, block| {
        let part = |i: usize| wide((sum >> (i as u32 * PART)) as u64 % (1 << PART), weights[i]);
        dot(block) + part(0) + part(1) + part(2)
    });
    (sum % u128::from(d)) as u64
}

/// `u64` or `u128`.
trait Word: PrimInt + WrappingAdd + WrappingSub + WrappingMul + From<u64> + AsPrimitive<u64> {
    /// The highest 64 bits.
    #[inline(always)]
    fn top(self) -> u64 {
        (self >> (8 * size_of::<Self>() - 64)).as_()
    }
}

impl Word for u64 {}
impl Word for u128 {}

/// Bits after the point in an estimate of a quotient limb.
const FRACTION: u32 = 12;

/// A divisor that needs a `W`. It and all remainders are shifted until its top bit is set.
#[derive(Clone, Copy)]
struct Reciprocal<W> {
    shifted: W,
    shift: usize,
    /// `2^(64 + FRACTION) * BASE / shifted.top()`, below 2^63.
    base_over_d: u64,
    /// `2^64 / d`, or one less.
    one_over_d: u64,
}

impl<W: Word> Reciprocal<W> {
    #[inline]
    fn new(d: W) -> Self {
        let shift = d.leading_zeros() as usize % 64;
        let shifted = d << shift;
        let base_over_d = (u128::from(BASE) << (64 + FRACTION)) / u128::from(shifted.top());
        let one_over_d = d.to_u64().map_or(0, |d| u64::MAX / d);
        Self { shifted, shift, base_over_d: base_over_d as u64, one_over_d }
    }

    #[inline]
    fn divide(self, a: &mut Vec<u64>) -> W {
        let mut remainder = W::zero();
        for limb in a.iter_mut().rev() {
            (*limb, remainder) = self.step(remainder, *limb);
        }
        limbs::trim(a);
        remainder >> self.shift
    }

    #[inline]
    fn remainder(self, a: &[u64]) -> W {
        a.iter().rfold(W::zero(), |remainder, &limb| self.step(remainder, limb).1) >> self.shift
    }

    /// Lemma Word: the quotient and the remainder of `remainder * BASE + limb`.
    #[inline(always)]
    fn step(self, remainder: W, limb: u64) -> (u64, W) {
        let word = <W as From<u64>>::from;
        let lower = high(limb << FRACTION, self.one_over_d) + 4;
        let estimate = high(remainder.top(), self.base_over_d) + lower;
        let (quotient, fraction) = (estimate >> FRACTION, estimate % (1 << FRACTION));
        let dividend =
            remainder.wrapping_mul(&word(BASE)).wrapping_add(&(word(limb) << self.shift));
        let left = dividend.wrapping_sub(&self.shifted.wrapping_mul(&word(quotient)));
        // The estimate is high by less than 5. Under that fraction, the top bit of `left` is a
        // sign.
        if (fraction.wrapping_sub(5) & left.top()) >> 63 == 1 {
            limbs::rarely();
            return (quotient - 1, left.wrapping_add(&self.shifted));
        }
        (quotient, left)
    }
}
