//! Column sums with FMA: a [`sweep`] for each quad of the second operand.

use core::ops::Range;

use super::sweep::{
    QUAD, SUM_WORDS, WINDOW_WORDS, append_windows, splat, steps, sweep, sweep_pairs,
};
use super::{Factors, append};
use crate::limbs::above;
use crate::memory::Appender;
use crate::vector::{Floats, Lanes, Slide};

#[inline(always)]
pub fn sum_columns<S: Lanes>(
    s: S,
    sums: &mut Appender,
    scratch: Appender,
    [a, b]: [Factors; 2],
    vectors: Range<usize>,
) {
    let (windows, first) = (windows(s, scratch, a), vectors.start * S::WIDTH);
    for _ in vectors {
        append::<S>(sums, [s.ints(0); 2]);
    }
    let (mut sums, quads) = (sums.written_mut(), b.words.as_chunks().0);
    if core::ptr::eq(a.words, b.words) && first == 0 {
        return add_square(s, sums, windows, quads);
    }
    // The quads below the first column start part of the way along.
    let (below, others) = quads.split_at(quads.len().min(first / QUAD));
    for (i, quad) in below.iter().enumerate() {
        add_quad(s, sums, above(windows, WINDOW_WORDS * (first - QUAD * i)), quad);
    }
    for quad in others {
        add_quad(s, sums, windows, quad);
        let Some(rest) = sums.get_mut(SUM_WORDS * QUAD..) else { return };
        sums = rest;
    }
}

/// The windows of an operand of `len` limbs, for up to four lanes.
pub const fn room(len: usize) -> usize {
    WINDOW_WORDS * (len + 2 * QUAD)
}

#[inline(always)]
fn windows<'a, S: Lanes>(s: S, mut windows: Appender<'a>, operand: Factors) -> &'a [u64] {
    let mut slide = Slide::new(s);
    for vector in operand.words.chunks_exact(S::WIDTH) {
        append_windows(&mut windows, &mut slide, Floats::from_bits(s.load(vector)));
    }
    for _ in operand.words.len() / S::WIDTH..steps::<S>(operand.len) {
        append_windows(&mut windows, &mut slide, s.floats(0.0));
    }
    windows.into_written()
}

#[inline(always)]
fn add_quad<S: Lanes>(s: S, sums: &mut [u64], windows: &[u64], quad: &[u64; QUAD]) {
    let quad = splat(s, |t| quad[t]);
    sweep(
        s,
        sums,
        windows,
        #[inline(always)]
        |t, [window]| [quad[t], window],
    );
}

#[inline(always)]
fn add_square<S: Lanes>(s: S, sums: &mut [u64], windows: &[u64], quads: &[[u64; QUAD]]) {
    for (i, quad) in (0..).step_by(QUAD).zip(quads) {
        let Some(sums) = sums.get_mut(SUM_WORDS * 2 * i..) else { return };
        let quad = splat(s, |t| quad[t]);
        sweep_pairs(
            s,
            sums,
            &windows[WINDOW_WORDS * i..],
            #[inline(always)]
            |t, [window]| [quad[t] * 2.0, window],
        );
    }
}
