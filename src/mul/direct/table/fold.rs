//! A product whose high limbs are replaced with rows of a table, before the low ones are carried.

use super::{LINE, Table};
use crate::memory::Appender;
use crate::mul::direct::{schoolbook, sums};
use crate::vector::{Backend, Lanes, vectorized};

impl Table {
    /// `x *= y`, or `x *= x`, with row `i` in the place of `BASE^(kept + i)`.
    ///
    /// `kept` is a multiple of [`Self::kept_step`], and the result must fit `x`.
    pub fn fold_product(&self, x: &mut [u64], y: Option<&[u64]>, kept: usize, scratch: &mut [u64]) {
        vectorized!(self.backend, s => self.fold(s, x, y, kept, Appender::aligned(scratch)));
    }

    pub fn kept_step() -> usize {
        Backend::current().width()
    }

    /// The words of scratch that [`Self::fold_product`] needs for operands of `len` limbs.
    pub fn fold_room(len: usize) -> usize {
        let len = len.next_multiple_of(LINE);
        14 * len + sums::room(len) + LINE
    }

    #[inline(always)]
    fn fold<S: Lanes>(
        &self,
        s: S,
        x: &mut [u64],
        y: Option<&[u64]>,
        kept: usize,
        mut scratch: Appender,
    ) {
        let (len, rows) = (x.len(), 2 * x.len() - kept);
        let room = len.next_multiple_of(LINE);
        let mut limbs = scratch.take(2 * room);
        if S::SCALAR {
            schoolbook::write_columns(limbs.reborrow(), x, y.unwrap_or(x), 0..2 * len);
            let (low, high) = limbs.written().split_at(kept);
            return self.carry_in_words(x, high, low);
        }
        let factors = sums::as_factors(s, scratch.take(2 * room), x, y.unwrap_or(x));
        let (mut product, mut sums) = (scratch.take(4 * room), scratch.take(2 * room));
        let (mut loose, mut weights) = (scratch.take(2 * room), scratch.take(2 * room));
        sums::sum_columns(s, &mut product, scratch, factors, 0..2 * len);

        // The low columns are not carried: they start off the sums.
        let (low, high) = product.written().split_at(2 * kept);
        sums::carry(s, limbs.reborrow(), loose.anew(), high, rows);
        sums::append_factors(s, &mut weights, limbs.written());
        self.add_rows(s, &mut sums, &weights.written()[..rows], len, low);
        sums::carry(s, Appender::over(x), loose, sums.written(), len);
    }
}
