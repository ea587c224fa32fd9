//! Lengths between the powers of two, as sums of a few of them.

use crate::thresholds::PIECE_PERCENT;
use crate::transform::{MIN_LEN, ntt};

/// The most pieces in one product.
const MAX_PIECES: u32 = 3;
/// The shortest piece, and the most by which the first may be longer than the last.
const MIN_PIECE: usize = 16;
const MAX_RATIO: usize = 64;

/// Distinct powers of two: the set bits of their total.
#[derive(Clone, Copy)]
pub struct Lengths {
    total: usize,
}

/// The time that one wrapped product takes, in an arbitrary unit.
pub fn cost(len: usize) -> u64 {
    match len as u64 {
        short if len < MIN_LEN => short * short / 3 + 500,
        long => (long + 64) * u64::from(len.ilog2() + 8),
    }
}

impl Lengths {
    /// The cheapest lengths that total at least `len`.
    pub fn covering(len: usize) -> Self {
        let len = len.max(MIN_LEN);
        let finest = MIN_PIECE.max((1 << len.ilog2()) / MAX_RATIO);
        let steps = finest.ilog2()..=len.ilog2() + 1;
        let rounded = steps.map(|step| Self { total: ((len - 1) | ((1 << step) - 1)) + 1 });
        rounded
            .filter(|lengths| lengths.total.count_ones() <= MAX_PIECES)
            .filter(|lengths| lengths.longest() as u64 <= ntt::MAX_LEN)
            .min_by_key(|lengths| lengths.cost())
            .expect("no number within the size limit needs a longer transform")
    }

    pub fn total(self) -> usize {
        self.total
    }

    pub fn longest(self) -> usize {
        1 << self.total.ilog2()
    }

    /// The lengths, longest first.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        let mut rest = self.total;
        core::iter::from_fn(move || {
            let len = 1 << rest.checked_ilog2()?;
            rest -= len;
            Some(len)
        })
    }

    pub fn cost(self) -> u64 {
        let percent = 100 + PIECE_PERCENT * u64::from(self.total.count_ones() - 1);
        self.iter().map(cost).sum::<u64>() * percent / 100
    }
}
