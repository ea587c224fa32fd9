//! Karatsuba's identity for every pair of limbs. It suits FMA, where a product takes several
//! operations and a sum only one.
//!
//! `a_i b_j + a_j b_i = (a_i + a_j)(b_i + b_j) - a_i b_i - a_j b_j`. So a column needs half its
//! products, less a run of the `a_i b_i`, which is the difference of two running totals. The whole
//! product is carried once. Lemma Pairwise.

use crate::limbs::{self, Columns};
use crate::memory::{Appender, Stack};
use crate::mul::direct::sums::{self, MAX_LEN};
use crate::vector::{Floats, Ints, Lanes, Multiplier, vectorized};

/// Two vectors of up to four lanes.
type Twin = [[u64; 4]; 2];

/// Words for each limb: its window, its total, and two columns as halves and as loose limbs.
const ROOM: usize = 8 + 4 + 2 * 3;

/// The low `count` limbs of `a * b`, for operands of 1 to [`MAX_LEN`] limbs.
#[inline(never)]
pub fn multiply(out: Appender, a: &[u64], b: &[u64], count: usize) {
    let mut stack = Stack::<{ ROOM * (MAX_LEN + 16) }>::new();
    let scratch = stack.appender();
    vectorized!(s => kernel(s, out, scratch, [a, b], count));
}

#[inline(always)]
fn kernel<S: Lanes>(s: S, out: Appender, mut scratch: Appender, [a, b]: [&[u64]; 2], count: usize) {
    if const { !matches!(S::MULTIPLIER, Multiplier::Fma) } {
        unreachable!("this form is for FMA");
    }
    let (long, short) = limbs::ordered(a, b);
    let operands = Operands::new(s, &mut scratch, long, short);
    let mut sums = scratch.take(2 * count.next_multiple_of(8));
    let mut k = 0;
    while k < count {
        // Limbs `first..end` are the lower of a pair in each of the columns from `k`.
        let first = (k + 1).saturating_sub(long.len()) & !1;
        let end = (k / 2).min(short.len().next_multiple_of(2));
        let mut columns = operands.sum(k, first, end);
        if k / 2 < short.len() {
            operands.add_middle(&mut columns, k / 2);
        }
        for (columns, run) in columns.into_iter().zip(operands.runs(k, first)) {
            let [low, high] = columns.halves();
            sums::append(&mut sums, [low - run[0], high - run[1]]);
        }
        k += 2 * S::WIDTH;
    }
    sums::carry(s, out, scratch, sums.written(), count);
}

struct Operands<'a, S: Lanes> {
    s: S,
    /// Window `i` has the limbs of each operand up to limb `i`, with zeros around them.
    windows: &'a [Twin],
    /// After a vector of zeros, the halves of each `a_0 b_0 + … + a_i b_i`.
    totals: &'a [Twin],
}

impl<'a, S: Lanes> Operands<'a, S> {
    #[inline(always)]
    fn new(s: S, scratch: &mut Appender<'a>, mut long: &[u64], mut short: &[u64]) -> Self {
        let (vectors, zeros) = (long.len().div_ceil(S::WIDTH) + 2, [s.ints(0); 2]);
        let mut windows = scratch.take(8 * S::WIDTH * vectors);
        let mut totals = scratch.take(8 * (vectors + 1));
        let (mut previous, mut total, mut below) = (zeros, zeros, [zeros; 2]);
        append(&mut totals, total);
        for _ in 0..vectors {
            let current = [next_factors(s, &mut long), next_factors(s, &mut short)];
            assert!(windows.room() >= 8 * S::WIDTH);
            for count in (0..S::WIDTH).rev() {
                append(&mut windows, shift_in(s, previous, current, count));
            }
            previous = current;

            let mut product = Columns::new(s);
            product.add_product(current[0], current[1]);
            // Each lane sums a vector's width of products, by doubling.
            let mut run = product.halves();
            for (step, below) in below[..S::WIDTH.ilog2() as usize].iter_mut().enumerate() {
                let moved = shift_in(s, core::mem::replace(below, run), run, 1 << step);
                run = [run[0] + moved[0], run[1] + moved[1]];
            }
            total = [total[0] + run[0], total[1] + run[1]];
            append(&mut totals, total);
        }
        let twins = |words: Appender<'a>| words.into_written().as_chunks().0.as_chunks().0;
        Self { s, windows: twins(windows), totals: twins(totals) }
    }

    /// Two vectors of columns from `k`, over the pairs whose lower limb is in `first..end`.
    #[inline(always)]
    fn sum(&self, k: usize, first: usize, end: usize) -> [Columns<S>; 2] {
        let mut columns = [Columns::new(self.s); 2];
        let mut lower = &self.windows[first.min(end)..end];
        let mut upper = &self.windows[..k + 2 * S::WIDTH - first];
        while let ([l0, l1, rest @ ..], Some(top)) = (lower, upper.last_chunk::<6>()) {
            self.add(&mut columns[0], [l0, l1], [&top[5 - S::WIDTH], &top[4 - S::WIDTH]], 4);
            self.add(&mut columns[1], [l0, l1], [&top[5], &top[4]], 4);
            (lower, upper) = (rest, &upper[..upper.len() - 2]);
        }
        columns
    }

    /// Adds to the columns from `2 * middle` the pairs whose limbs are both from `middle`.
    #[inline(always)]
    fn add_middle(&self, [near, far]: &mut [Columns<S>; 2], middle: usize) {
        let (w, windows) = (S::WIDTH, &self.windows[middle..][..2 * S::WIDTH]);
        self.add(near, [&windows[0], &windows[1]], [&windows[w - 1], &windows[w - 2]], 0);
        self.add(far, [&windows[0], &windows[1]], [&windows[2 * w - 1], &windows[2 * w - 2]], w);
        if w == 4 {
            self.add(far, [&windows[2], &windows[3]], [&windows[5], &windows[4]], 0);
        }
    }

    /// Adds the pairs of two neighbouring limbs, the tops of `lower`, with the limbs in `upper`. In
    /// the first lane, the first pair is at least `gap` limbs apart, and exactly that if it is below 4.
    #[inline(always)]
    fn add(&self, columns: &mut Columns<S>, lower: [&Twin; 2], upper: [&Twin; 2], gap: usize) {
        let s = self.s;
        let both = |i: usize, operand: usize| {
            Floats::from_bits(s.load(&upper[i][operand]))
                + f64::from_bits(lower[i][operand][S::WIDTH - 1])
        };
        // A limb paired with itself counts half, and a pair in the wrong order was counted before.
        let share = |i: usize| {
            Floats::from_fn(s, |lane| (gap + lane + 1).saturating_sub(2 * i).min(2) as f64 / 2.0)
        };
        columns.add_products(
            [(both(0, 0) * share(0)).to_bits(), (both(1, 0) * share(1)).to_bits()],
            [both(0, 1).to_bits(), both(1, 1).to_bits()],
        );
    }

    /// For two vectors of columns from `k`, the halves of the sum of `a_i b_i` from limb `first` to
    /// the limb that is paired with it.
    #[inline(always)]
    fn runs(&self, k: usize, first: usize) -> [[Ints<S>; 2]; 2] {
        // Where `first` is not 0, the run ends beyond the operands, where totals stay the same.
        let ends = &self.totals[(k / S::WIDTH + 1).min(self.totals.len() - 2)..][..2];
        let (before, lane) = (&self.totals[first.div_ceil(S::WIDTH)], first.wrapping_sub(1));
        let run =
            |v: usize, half: usize| self.s.load(&ends[v][half]) - before[half][lane % S::WIDTH];
        [[run(0, 0), run(0, 1)], [run(1, 0), run(1, 1)]]
    }
}

#[inline(always)]
fn next_factors<S: Lanes>(s: S, limbs: &mut &[u64]) -> Ints<S> {
    let factors = Columns::factor(s, s.load_partial(limbs));
    *limbs = limbs::above(limbs, S::WIDTH);
    factors
}

#[inline(always)]
fn shift_in<S: Lanes>(s: S, below: [Ints<S>; 2], twin: [Ints<S>; 2], count: usize) -> [Ints<S>; 2] {
    [s.shift_in(below[0], twin[0], count), s.shift_in(below[1], twin[1], count)]
}

#[inline(always)]
fn append<S: Lanes>(twins: &mut Appender, twin: [Ints<S>; 2]) {
    assert!(twins.room() >= 8);
    for vector in twin {
        (0..4 / S::WIDTH).for_each(|_| twins.append(vector.as_slice()));
    }
}
