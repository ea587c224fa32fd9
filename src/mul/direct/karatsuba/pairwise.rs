//! Karatsuba's identity for every pair of limbs. It suits FMA, where a product takes several
//! operations and a difference only one.
//!
//! `a_i b_j + a_j b_i = (a_i - a_j)(b_j - b_i) + a_i b_i + a_j b_j`. So a column needs half its
//! products, and a run of the `a_i b_i`, which is the difference of two running totals. The whole
//! product is carried once. Lemma Pairwise.

use core::mem::replace;

use crate::limbs::{self, Columns};
use crate::memory::{Appender, Stack};
use crate::mul::direct::sums::sweep::{
    QUAD, SUM_WORDS, WINDOW_WORDS, append_windows, splat, steps, sweep_pairs,
};
use crate::mul::direct::sums::{self, MAX_LEN};
use crate::vector::{Floats, Ints, Lanes, Multiplier, Slide, vectorized};

/// The words of both operands' windows, for each limb.
const TWIN_WORDS: usize = 2 * WINDOW_WORDS;
/// Words for each limb: its windows, and two columns as sums and as loose limbs.
const ROOM: usize = TWIN_WORDS + 2 * (SUM_WORDS + 1);

/// The low `count` limbs of `a * b`, for operands of 1 to [`MAX_LEN`] limbs that have so many together.
#[inline(never)]
pub fn multiply(mut out: Appender, a: &[u64], b: &[u64], count: usize) {
    let mut stack = Stack::<{ ROOM * (MAX_LEN + 2 * QUAD) }>::new();
    vectorized!(s => kernel(s, out.reborrow(), stack.appender(), [a, b], count));
}

#[inline(always)]
fn kernel<S: Lanes>(s: S, out: Appender, mut scratch: Appender, [a, b]: [&[u64]; 2], count: usize) {
    if const { !matches!(S::MULTIPLIER, Multiplier::Fma) } {
        unreachable!("this form is for FMA");
    }
    let (steps, vectors) = (steps::<S>(a.len().max(b.len())), count.div_ceil(S::WIDTH));
    let mut windows = scratch.take(TWIN_WORDS * S::WIDTH * steps);
    let mut sums = scratch.take(SUM_WORDS * S::WIDTH * steps.max(vectors));

    // The sums start as the runs. While every quad reaches a column, its run is from the first limb.
    let (mut operands, mut slides) = ([a, b], [Slide::new(s), Slide::new(s)]);
    let mut totals = Totals::new(s);
    for _ in 0..steps {
        let [a, b] = [next_factors(s, &mut operands[0]), next_factors(s, &mut operands[1])];
        append_windows(&mut windows, &mut slides[0], Floats::from_bits(a));
        append_windows(&mut windows, &mut slides[1], Floats::from_bits(b));
        sums::append(&mut sums, totals.add_products(a, b));
    }
    // Then one quad after another drops out of it.
    for late in 0..vectors.saturating_sub(steps) {
        let dropped = (late * S::WIDTH / QUAD + 1) * QUAD;
        let (low, high) = sums.written()[SUM_WORDS * (dropped - S::WIDTH)..].split_at(S::WIDTH);
        let run = [totals.halves[0] - low[S::WIDTH - 1], totals.halves[1] - high[S::WIDTH - 1]];
        sums::append(&mut sums, run);
    }

    let halves = &mut sums.written_mut()[..SUM_WORDS * S::WIDTH * vectors];
    for i in (0..a.len().min(b.len())).step_by(QUAD) {
        let Some(halves) = halves.get_mut(SUM_WORDS * 2 * i..) else { break };
        add_pairs(s, halves, &windows.written()[TWIN_WORDS * i..]);
    }
    sums::carry(s, out, scratch, sums.written(), count);
}

/// Adds the pairs whose lower limb is in the first quad of `windows`.
#[inline(always)]
fn add_pairs<S: Lanes>(s: S, sums: &mut [u64], windows: &[u64]) {
    // The step that ends with the quad has its limbs, from the last, in the top lanes.
    let last = &windows[TWIN_WORDS * (QUAD - S::WIDTH)..][..TWIN_WORDS * S::WIDTH];
    let a_quad = splat(s, |t| last[(QUAD - t) * S::WIDTH - 1]);
    sweep_pairs(
        s,
        sums,
        windows,
        #[inline(always)]
        |t, [a, b]| {
            // The registers have no room for a second quad, so each step reads it again.
            let b_limb = s.floats(f64::from_bits(last[(2 * QUAD - t) * S::WIDTH - 1]));
            // Only the second operand of a difference can stay in memory, and negating is free.
            [a_quad[t] - a, -(b_limb - b)]
        },
    );
}

#[inline(always)]
fn next_factors<S: Lanes>(s: S, limbs: &mut &[u64]) -> Ints<S> {
    let factors = Columns::factor(s, s.load_partial(limbs));
    *limbs = limbs::above(limbs, S::WIDTH);
    factors
}

/// In each lane, the sum of the products up to its own.
struct Totals<S: Lanes> {
    s: S,
    halves: [Ints<S>; 2],
    /// The last vector of products, and of sums of two.
    below: [[Ints<S>; 2]; 2],
}

impl<S: Lanes> Totals<S> {
    #[inline(always)]
    fn new(s: S) -> Self {
        Self { s, halves: [s.ints(0); 2], below: [[s.ints(0); 2]; 2] }
    }

    /// Takes the next vector of each operand, and gives the next totals.
    #[inline(always)]
    fn add_products(&mut self, a: Ints<S>, b: Ints<S>) -> [Ints<S>; 2] {
        let mut product = Columns::new(self.s);
        product.add_product(a, b);
        for (half, mut run) in product.halves().into_iter().enumerate() {
            // Each lane sums a vector's width of products, by doubling.
            for (step, below) in self.below[..S::WIDTH.ilog2() as usize].iter_mut().enumerate() {
                run += self.s.shift_in(replace(&mut below[half], run), run, 1 << step);
            }
            self.halves[half] += run;
        }
        self.halves
    }
}
