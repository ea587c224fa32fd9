//! Scaling in vectors of doubles, with no chain from limb to limb. Lemma Scale.

use core::mem::replace;

use super::MAX_FACTOR;
use crate::limbs::BASE;
use crate::limbs::carry::{FLOOR, take_away};
use crate::memory::Rewriter;
use crate::vector::{Floats, Ints, Lanes, ROUNDER, Slide, SplitSum};

/// Adding up to four products of limbs to this rounds each to a multiple of 2^50.
const SPLITTER: f64 = (1u128 << 102) as f64;
const OVER_BASE: f64 = 1.0 / BASE as f64;

/// A factor whose quotients, times the base, are exact as doubles.
const TINY: u8 = 0;
/// A factor that needs one round of carrying.
const SMALL: u8 = 1;
/// A factor that needs two.
const ANY: u8 = 2;

/// Writes loose limbs that have the product's value, and returns whether all are in range.
#[inline(always)]
pub fn rewrite<S: Lanes, const N: usize>(s: S, pass: Rewriter, factor: [u64; N]) -> bool {
    // With a small factor so little moves from limb to limb that one round is nearly always enough.
    if const { N > 1 } || factor[0] as u128 * pass.operand_len() as u128 >= BASE as u128 / 16 {
        in_doubles::<S, N, ANY>(s, pass, factor)
    } else if factor[0] >= 1 << 18 {
        in_doubles::<S, N, SMALL>(s, pass, factor)
    } else {
        in_doubles::<S, N, TINY>(s, pass, factor)
    }
}

#[inline(always)]
fn in_doubles<S: Lanes, const N: usize, const SIZE: u8>(
    s: S,
    mut pass: Rewriter,
    factor: [u64; N],
) -> bool {
    const { assert!(N <= MAX_FACTOR) };
    let mut scaler = Scaler::<S, N, SIZE>::new(s, factor);
    // Each vector is finished a turn late. That halves the chain of operations that must wait.
    let mut loose = scaler.start(s.load_partial(pass.unread()));
    while let Some(limbs) = pass.ahead(2 * S::WIDTH) {
        let next = scaler.start(s.load(&limbs[S::WIDTH..]));
        pass.append(scaler.finish(replace(&mut loose, next)).as_slice());
    }
    let unread = pass.unread();
    let mut limbs = s.load_partial(&unread[S::WIDTH.min(unread.len())..]);
    while pass.done() + S::WIDTH < pass.operand_len() + N {
        let next = scaler.start(replace(&mut limbs, s.ints(0)));
        pass.append(scaler.finish(replace(&mut loose, next)).as_slice());
    }
    pass.append(scaler.finish(loose).as_slice());
    !s.any_negative(scaler.outside)
}

struct Scaler<S: Lanes, const N: usize, const SIZE: u8> {
    s: S,
    factor: [Floats<S>; N],
    limbs: Slide<S>,
    /// The quotients of the vector before, in each round of carrying. The last has
    /// [`ROUNDER`] added.
    quotients: [Floats<S>; 2],
    /// The top bit is set where a limb has been out of range.
    outside: Ints<S>,
}

impl<S: Lanes, const N: usize, const SIZE: u8> Scaler<S, N, SIZE> {
    /// Rounds a value from 0 to 2^52.
    const WHOLE: f64 = (1u64 << 52) as f64;

    #[inline(always)]
    fn new(s: S, limbs: [u64; N]) -> Self {
        let mut factor = [s.floats(0.0); N];
        for (factor, limb) in factor.iter_mut().zip(limbs) {
            *factor = s.to_floats(s.ints(limb));
        }
        Self {
            s,
            factor,
            limbs: Slide::new(s),
            quotients: [s.floats(0.0), s.floats(ROUNDER)],
            outside: s.ints(0),
        }
    }

    /// The next vector of the product after one round of carrying. If that is the only round, it
    /// has [`ROUNDER`] added.
    #[inline(always)]
    fn start(&mut self, limbs: Ints<S>) -> Floats<S> {
        let limbs = self.s.to_floats(limbs);
        if SIZE == ANY {
            let (high, low) = self.column(limbs);
            let quotient = high.fused_mul_add(OVER_BASE, Self::WHOLE) - Self::WHOLE;
            take_away::<S>(high, quotient) + (low + self.pass_up(0, quotient))
        } else {
            let floor = self.factor[0].fused_mul_add(OVER_BASE / 2.0, -0.5);
            let quotient = limbs.fused_mul_add(self.factor[0] * OVER_BASE, floor) + ROUNDER;
            if SIZE == TINY {
                let taken = take_away::<S>(self.s.floats(ROUNDER * BASE as f64), quotient);
                return limbs.fused_mul_add(self.factor[0], taken) + self.pass_up(1, quotient);
            }
            let high = limbs * self.factor[0];
            let low = limbs.fused_mul_add(self.factor[0], -high);
            take_away::<S>(high, quotient - ROUNDER) + (low + self.pass_up(1, quotient))
        }
    }

    #[inline(always)]
    fn finish(&mut self, mut loose: Floats<S>) -> Ints<S> {
        if SIZE == ANY {
            let quotient = (loose - FLOOR as f64).fused_mul_add(OVER_BASE, ROUNDER);
            loose = take_away::<S>(loose, quotient - ROUNDER) + self.pass_up(1, quotient);
        }
        let limbs = loose.to_bits() - ROUNDER.to_bits();
        self.outside |= limbs | (self.s.ints(BASE - 1) - limbs);
        limbs
    }

    /// The sum of the products in each column, exactly, as a multiple of 2^50 and the rest.
    #[inline(always)]
    fn column(&mut self, limbs: Floats<S>) -> (Floats<S>, Floats<S>) {
        let (windows, mut sum) =
            (self.limbs.windows::<N>(limbs), SplitSum::new(self.s, SPLITTER, 0.0));
        for (window, factor) in windows.into_iter().zip(self.factor) {
            sum.add_product(window, factor);
        }
        (sum.high - SPLITTER, sum.low)
    }

    /// The quotient of the lane below.
    #[inline(always)]
    fn pass_up(&mut self, round: usize, quotients: Floats<S>) -> Floats<S> {
        let previous = replace(&mut self.quotients[round], quotients);
        self.s.shift_floats_in(previous, quotients, 1)
    }
}
