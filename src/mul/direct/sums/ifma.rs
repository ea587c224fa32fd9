//! Column sums with IFMA, where the multiplier is the limit. Whole vectors meet, so no product is
//! wasted, and the many registers hold a sum for each lane of the second operand.

use core::ops::Range;

use super::{append, partners};
use crate::limbs::Columns;
use crate::memory::Appender;
use crate::vector::{Ints, Lanes};

const LANES: usize = 8;

#[inline(always)]
pub fn sum_columns<S: Lanes>(
    s: S,
    sums: &mut Appender,
    a: &[u64],
    b: &[u64],
    vectors: Range<usize>,
) {
    let (a, b) = (a.as_chunks().0, b.as_chunks().0);
    let square = core::ptr::eq(a, b) && a.len() > 2;
    let mut below = Rows::new(s);
    for k in vectors.start.saturating_sub(1)..vectors.end {
        let ([a, b], mut rows) = (partners(a, b, k), Rows::new(s));
        if square {
            let (half, rest) = (a.len() / 2, a.len().div_ceil(2));
            rows.add(s, &a[rest..], &a[..half]);
            rows.0.iter_mut().for_each(|row| row.add(*row));
            rows.add(s, &a[half..rest], &a[half..rest]);
        } else {
            rows.add(s, a, b);
        }
        if k >= vectors.start {
            append::<S>(sums, rows.total(s, &below));
        }
        below = rows;
    }
}

/// Row `i` sums vectors of one operand times lane `i` of their partners. It belongs `i` columns
/// further up, and is moved there only once it is complete.
struct Rows<S: Lanes>([Columns<S>; LANES]);

impl<S: Lanes> Rows<S> {
    #[inline(always)]
    fn new(s: S) -> Self {
        Self([Columns::new(s); LANES])
    }

    #[inline(always)]
    fn add(&mut self, s: S, mut a: &[[u64; LANES]], mut b: &[[u64; LANES]]) {
        while let ([a_rest @ .., vector], [factors, b_rest @ ..]) = (a, b) {
            for (row, &factor) in self.0.iter_mut().zip(factors) {
                row.add_product(s.ints(factor), s.load(vector));
            }
            (a, b) = (a_rest, b_rest);
        }
    }

    /// The halves of a vector of columns, into which the rows of the vector `below` reach.
    #[inline(always)]
    fn total(&self, s: S, below: &Self) -> [Ints<S>; 2] {
        let mut total = self.0[0].halves();
        for i in 1..LANES {
            for (half, total) in total.iter_mut().enumerate() {
                *total += s.shift_in(below.0[i].halves()[half], self.0[i].halves()[half], i);
            }
        }
        total
    }
}
