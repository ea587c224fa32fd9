//! Column sums with FMA, where registers are few: each limb of one operand times a window that
//! slides over the other.

use core::ops::Range;

use super::{Factors, append};
use crate::limbs::Columns;
use crate::memory::Appender;
use crate::vector::{Ints, Lanes};

#[inline(always)]
pub fn sum_columns<S: Lanes>(
    s: S,
    sums: &mut Appender,
    scratch: Appender,
    a: Factors,
    b: Factors,
    columns: Range<usize>,
) {
    let square = core::ptr::eq(a.words, b.words) && a.len > 4 * S::WIDTH && columns.start == 0;
    let windows = Windows::new(s, scratch, a.words);
    let mut k = columns.start;
    while k < columns.end {
        // Limbs `first..end` of `b` reach the columns from `k`. They are taken in pairs.
        let end = if square { k / 2 } else { k + 2 * S::WIDTH }.min(b.len.next_multiple_of(2));
        let first = (k + 1).saturating_sub(a.len) & !1;
        let mut pair = if first < end {
            windows.sum(&b.words[first..end], k - first)
        } else {
            [Columns::new(s); 2]
        };
        if square && k < 2 * a.len {
            pair = windows.complete_square(pair, k / 2);
        }
        append::<S>(sums, pair[0].halves());
        if k + S::WIDTH < columns.end {
            append::<S>(sums, pair[1].halves());
        }
        k += 2 * S::WIDTH;
    }
}

/// The windows of an operand of `len` limbs, for up to four lanes.
pub const fn room(len: usize) -> usize {
    (len + 4 * 4) * 4
}

/// Every vector of neighbouring limbs of an operand, with zeros around it. Each is stored whole,
/// since reading one across two fresh stores, or two cache lines, would stall.
struct Windows<'a, S: Lanes> {
    s: S,
    words: &'a [u64],
}

impl<'a, S: Lanes> Windows<'a, S> {
    /// The window that starts at the operand's first limb.
    const ORIGIN: usize = 2 * S::WIDTH - 1;

    #[inline(always)]
    fn new(s: S, mut staged: Appender<'a>, operand: &[u64]) -> Self {
        let (zeros, mut previous) = (s.ints(0), s.ints(0));
        Self::append(s, &mut staged, zeros, zeros);
        for vector in operand.chunks_exact(S::WIDTH) {
            Self::append(s, &mut staged, previous, s.load(vector));
            previous = s.load(vector);
        }
        Self::append(s, &mut staged, previous, zeros);
        Self::append(s, &mut staged, zeros, zeros);
        Self { s, words: staged.into_written() }
    }

    /// The windows whose top lanes are those of `current`.
    #[inline(always)]
    fn append(s: S, staged: &mut Appender, previous: Ints<S>, current: Ints<S>) {
        assert!(staged.room() >= S::WIDTH * S::WIDTH);
        for count in (0..S::WIDTH).rev() {
            staged.append(s.shift_in(previous, current, count).as_slice());
        }
    }

    /// The sum of `factors[i]` times the two vectors from limb `start - i`.
    #[inline(always)]
    fn sum(&self, mut factors: &[u64], start: usize) -> [Columns<S>; 2] {
        let (vector, apart) = (S::WIDTH, S::WIDTH * S::WIDTH);
        let mut reach = &self.words[..(Self::ORIGIN + start + 1) * vector + apart];
        let mut sums = [Columns::new(self.s); 2];
        while let [f0, f1, f2, f3, ref rest @ ..] = *factors {
            let low = &reach[reach.len() - 4 * vector - apart..];
            self.add_pair(&mut sums, [f0, f1], [&low[2 * vector..], &low[2 * vector + apart..]]);
            self.add_pair(&mut sums, [f2, f3], [low, &low[apart..]]);
            (factors, reach) = (rest, &reach[..reach.len() - 4 * vector]);
        }
        if let [f0, f1] = *factors {
            let low = &reach[reach.len() - 2 * vector - apart..];
            self.add_pair(&mut sums, [f0, f1], [low, &low[apart..]]);
        }
        sums
    }

    /// Adds to each sum the first factor times the second of its windows, and the second times the
    /// first.
    #[inline(always)]
    fn add_pair(&self, sums: &mut [Columns<S>; 2], [f0, f1]: [u64; 2], windows: [&[u64]; 2]) {
        let (s, factors) = (self.s, [Columns::splat(self.s, f0), Columns::splat(self.s, f1)]);
        for (sum, windows) in sums.iter_mut().zip(windows) {
            sum.add_products(factors, [s.load(&windows[S::WIDTH..]), s.load(windows)]);
        }
    }

    /// Doubles the products with a limb below `middle`, and adds those of the others with each
    /// other.
    #[inline(always)]
    fn complete_square(&self, mut sums: [Columns<S>; 2], middle: usize) -> [Columns<S>; 2] {
        for sum in &mut sums {
            sum.add(*sum);
        }
        let (s, upper) = (self.s, &self.words[(Self::ORIGIN + middle) * S::WIDTH..]);
        let (below, above) = (&upper[..S::WIDTH], &upper[S::WIDTH * S::WIDTH..][..S::WIDTH]);
        let [mut low, mut high] = [s.load(below), s.load(above)];
        for (&below, &above) in below.iter().zip(above) {
            sums[0].add_product(s.ints(below), low);
            sums[1].add_products([s.ints(below), s.ints(above)], [high, low]);
            [low, high] = [s.shift_in(s.ints(0), low, 1), s.shift_in(low, high, 1)];
        }
        sums
    }
}
