//! The sums of a product's columns, not yet carried: each limb of one operand times a window that
//! slides over the other.
//!
//! An operand is in the form of [`Columns::factor`], with zeros to the end of its last vector. For
//! each vector of columns, the *sums* hold one of low halves and one of high halves.

use core::ops::Range;

use fearless_simd::prelude::*;

use crate::limbs::{self, Columns};
use crate::memory::Appender;
use crate::vector::{LOW_52, Lanes, Multiplier};

/// The longest operand.
pub const MAX_LEN: usize = 256;

/// An operand, and its length without the zeros that pad it.
#[derive(Clone, Copy)]
pub struct Factors<'a> {
    pub words: &'a [u64],
    pub len: usize,
}

/// Appends the sums of `columns`, and of the rest of their last two vectors. The first is even.
///
/// The factors are below 2^51, or if they are `WIDE`, below 2^52.
#[inline(always)]
pub fn sum_columns<S: Lanes, const WIDE: bool>(
    s: S,
    sums: &mut Appender,
    scratch: Appender,
    a: Factors,
    b: Factors,
    columns: Range<usize>,
) {
    const { assert!(MAX_LEN <= Columns::<S>::MAX_TERMS) };
    debug_assert!(columns.start.is_multiple_of(2));
    if const { matches!(S::MULTIPLIER, Multiplier::Scalar) } {
        return in_words(sums, scratch, a, b, columns);
    }
    let square = core::ptr::eq(a.words, b.words) && a.len > 4 * S::WIDTH && columns.start == 0;
    let windows = Windows::<S, WIDE>::new(s, scratch, a.words);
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
        assert!(sums.room() >= 4 * S::WIDTH);
        for columns in pair {
            let [low, high] = columns.halves();
            sums.append(low.as_slice());
            sums.append(high.as_slice());
        }
        k += 2 * S::WIDTH;
    }
}

/// Four columns at a time, each in a `u128`. Here a "vector" of sums has one lane.
#[inline(always)]
fn in_words(
    sums: &mut Appender,
    mut padded: Appender,
    a: Factors,
    b: Factors,
    columns: Range<usize>,
) {
    let halves = |column: u128| [column as u64 & LOW_52, (column >> 52) as u64];
    let (a, b) = (&a.words[..a.len], &b.words[..b.len]);
    if core::ptr::eq(a, b) && a.len() > 16 {
        return columns.for_each(|k| sums.append(&halves(limbs::product_column(a, a, k))));
    }
    for part in [&[0; 3], a, &[0; 3]] {
        padded.append(part);
    }
    for k in columns.step_by(4) {
        let (first, end) = ((k + 1).saturating_sub(a.len()), b.len().min(k + 4));
        let mut four = [0; 4];
        if first < end {
            let windows = padded.written()[k + 4 - end..k + 7 - first].windows(4);
            for (&factor, window) in b[first..end].iter().rev().zip(windows) {
                for (sum, &limb) in four.iter_mut().zip(window) {
                    *sum += u128::from(factor) * u128::from(limb);
                }
            }
        }
        sums.append(four.map(halves).as_flattened());
    }
}

/// The words of scratch that [`sum_columns`] needs for a first operand of `len` limbs.
#[inline(always)]
pub const fn room(len: usize, width: usize) -> usize {
    (len + 4 * width) * width
}

/// Every vector of neighbouring limbs of an operand, with zeros around it. Each is stored whole,
/// since reading one across two fresh stores, or two cache lines, would stall.
struct Windows<'a, S: Lanes, const WIDE: bool> {
    s: S,
    words: &'a [u64],
}

impl<'a, S: Lanes, const WIDE: bool> Windows<'a, S, WIDE> {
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
    fn append(s: S, staged: &mut Appender, previous: S::u64s, current: S::u64s) {
        assert!(staged.room() >= S::WIDTH * S::WIDTH);
        for count in (0..S::WIDTH).rev() {
            staged.append(s.shift_in(previous, current, count).as_slice());
        }
    }

    /// The sum of `factors[i]` times the two vectors from limb `start - i`.
    #[inline(always)]
    fn sum(&self, factors: &[u64], start: usize) -> [Columns<S>; 2] {
        let (count, end) = (factors.len() * S::WIDTH, (Self::ORIGIN + start + 1) * S::WIDTH);
        let reach = &self.words[end - count..end + S::WIDTH * S::WIDTH];
        let (low, high) = (&reach[..count], &reach[S::WIDTH * S::WIDTH..][..count]);
        let mut sums = [[Columns::new(self.s); 2]; 2];
        let windows = low.rchunks_exact(4 * S::WIDTH).zip(high.rchunks_exact(4 * S::WIDTH));
        let (fours, rest) = factors.as_chunks();
        for (&[f0, f1, f2, f3], (low, high)) in fours.iter().zip(windows) {
            self.add_pair(&mut sums, [f0, f1], [&low[2 * S::WIDTH..], &high[2 * S::WIDTH..]]);
            self.add_pair(&mut sums, [f2, f3], [low, high]);
        }
        if let [f0, f1] = *rest {
            self.add_pair(&mut sums, [f0, f1], [low, high]);
        }
        let [[mut low, more_low], [mut high, more_high]] = sums;
        low.add(more_low);
        high.add(more_high);
        [low, high]
    }

    /// Adds to each sum the first factor times the second of its windows, and the second times the
    /// first.
    #[inline(always)]
    fn add_pair(&self, sums: &mut [[Columns<S>; 2]; 2], [f0, f1]: [u64; 2], windows: [&[u64]; 2]) {
        let (s, factors) = (self.s, [Columns::splat(self.s, f0), Columns::splat(self.s, f1)]);
        for ([sum, other], windows) in sums.iter_mut().zip(windows) {
            let windows = [s.load(&windows[S::WIDTH..]), s.load(windows)];
            if S::MULTIPLIER == Multiplier::Fma && !WIDE {
                sum.add_products(factors, windows);
            } else {
                // Two sums take turns, which hides the multiplier's latency.
                Self::add(sum, factors[0], windows[0]);
                Self::add(other, factors[1], windows[1]);
            }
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
            Self::add(&mut sums[0], s.ints(below), low);
            Self::add(&mut sums[1], s.ints(below), high);
            Self::add(&mut sums[1], s.ints(above), low);
            [low, high] = [s.shift_in(s.ints(0), low, 1), s.shift_in(low, high, 1)];
        }
        sums
    }

    #[inline(always)]
    fn add(sum: &mut Columns<S>, a: S::u64s, b: S::u64s) {
        if WIDE { sum.add_wide_product(a, b) } else { sum.add_product(a, b) }
    }
}
