//! The moduli that a product of any length is found by: `BASE^len + 1` for a few powers of two
//! `len`, and a short power of the base.

use crate::thresholds::{LOW_PRODUCT_PERCENT, PIECE_COST, PIECE_PERCENT};
use crate::transform::{MIN_LEN, ntt};

/// The most transforms in one product.
const MAX_PIECES: u32 = 3;
/// The most by which the first may be longer than the last.
const MAX_RATIO: usize = 64;

/// The set bits of the total from [`MIN_LEN`] up are the lengths of the transforms. The rest of it
/// is the number of low limbs that are found directly.
#[derive(Clone, Copy)]
pub struct Moduli {
    total: usize,
}

/// The time that one wrapped product takes, in an arbitrary unit.
pub fn cost(len: usize) -> u64 {
    (len as u64 + 64) * u64::from(len.ilog2() + 8)
}

impl Moduli {
    /// The cheapest lengths that total at least `len`.
    pub fn covering(len: usize) -> Self {
        let len = len.max(MIN_LEN);
        let finest = MIN_LEN.max((1 << len.ilog2()) / MAX_RATIO);
        let steps = finest.ilog2()..=len.ilog2() + 1;
        let rounded = steps.map(|step| ((len - 1) | ((1 << step) - 1)) + 1);
        (rounded.chain([len]).map(|total| Self { total }))
            .filter(|moduli| moduli.transformed().count_ones() <= MAX_PIECES)
            .filter(|moduli| moduli.longest() as u64 <= ntt::MAX_LEN)
            .min_by_key(|moduli| moduli.cost())
            .expect("no number within the size limit needs a longer transform")
    }

    pub fn total(self) -> usize {
        self.total
    }

    /// About how many words the longest transform works on.
    pub fn words(self) -> usize {
        self.longest().saturating_mul(3)
    }

    /// The sum of the transforms' lengths.
    pub fn transformed(self) -> usize {
        self.total - self.low()
    }

    pub fn low(self) -> usize {
        self.total % MIN_LEN
    }

    pub fn longest(self) -> usize {
        1 << self.total.ilog2()
    }

    /// The transforms' lengths, longest first.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        let mut rest = self.transformed();
        core::iter::from_fn(move || {
            let len = 1 << rest.checked_ilog2()?;
            rest -= len;
            Some(len)
        })
    }

    pub fn cost(self) -> u64 {
        let (later, low) = (u64::from(self.transformed().count_ones() - 1), self.low() as u64);
        let transforms =
            self.iter().map(cost).sum::<u64>() * (100 + PIECE_PERCENT.get_u64() * later) / 100;
        transforms
            + PIECE_COST.get_u64() * later
            + low * (low + 48) * LOW_PRODUCT_PERCENT.get_u64() / 100
    }
}
