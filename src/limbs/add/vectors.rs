//! `a + SIGN * b` in vectors.

use super::words::add_words;
use crate::limbs::{BASE, normalize};
use crate::memory::Appender;
use crate::vector::{Ints, Lanes};

/// glibc copies more limbs than this at once by `rep movsb`. On Zen 3 that is several times as slow
/// for some pairs of addresses.
pub const COPY_LEN: usize = 256;

/// Writes loose limbs, and returns whether all are in range.
#[inline(always)]
pub fn add_vectors_into<S: Lanes, const SIGN: i64>(
    s: S,
    mut out: Appender,
    a: &[u64],
    b: &[u64],
) -> bool {
    let (mut adder, i) = (Adder::<S, SIGN>::new(s), b.len() / S::WIDTH * S::WIDTH);
    let ((a_whole, a_end), (b_whole, b_end)) = (a.split_at(i), b.split_at(i));
    for (a, b) in a_whole.chunks_exact(S::WIDTH).zip(b_whole.chunks_exact(S::WIDTH)) {
        out.append(adder.next(s.load(a), s.load(b)).as_slice());
    }
    out.append(adder.next(s.load_partial(a_end), s.load_partial(b_end)).as_slice());
    let in_range = adder.in_range();
    // The top lane of that had no limb of `b`, so it owes nothing to the rest.
    if let Some(rest) = a_end.get(S::WIDTH..) {
        if rest.len() >= COPY_LEN {
            rest.chunks(COPY_LEN).for_each(|limbs| out.append(limbs));
            out.push(0);
            return in_range;
        }
        let vectors = rest.chunks_exact(S::WIDTH);
        let last = s.load_partial(vectors.remainder());
        vectors.for_each(|limbs| out.append(limbs));
        out.append(last.as_slice());
    }
    in_range
}

/// In place. Returns whether it carried or borrowed beyond `a`.
#[inline(always)]
pub fn add_vectors<S: Lanes, const SIGN: i64>(s: S, a: &mut [u64], b: &[u64]) -> bool {
    let (mut adder, whole) = (Adder::<S, SIGN>::new(s), b.len() / S::WIDTH * S::WIDTH);
    let (low, high) = a.split_at_mut(whole);
    for (a, b) in low.chunks_exact_mut(S::WIDTH).zip(b.chunks_exact(S::WIDTH)) {
        s.store(a, adder.next(s.load(a), s.load(b)));
    }
    let carry = adder.carry() + if adder.in_range() { 0 } else { normalize(low) };
    add_words::<SIGN>(high, &b[whole..], carry.unsigned_abs())
}

/// Each lane takes its neighbour's carry at once. That leaves it out of range only where it had all
/// nines, or for a borrow all zeros.
struct Adder<S: Lanes, const SIGN: i64> {
    s: S,
    /// All ones in each lane of the last vector that carried or borrowed.
    carried: Ints<S>,
    /// The top bit is set where a limb has been out of range.
    outside: Ints<S>,
}

impl<S: Lanes, const SIGN: i64> Adder<S, SIGN> {
    #[inline(always)]
    fn new(s: S) -> Self {
        Self { s, carried: s.ints(0), outside: s.ints(0) }
    }

    #[inline(always)]
    fn next(&mut self, a: Ints<S>, b: Ints<S>) -> Ints<S> {
        let (s, previous) = (self.s, self.carried);
        let margin = if SIGN > 0 { s.ints(BASE - 1) - (a + b) } else { a - b };
        self.carried = margin.signs();
        // A sum is the nines' complement of a difference.
        let margin = margin + (self.carried & BASE) + s.shift_in(previous, self.carried, 1);
        self.outside |= margin;
        if SIGN > 0 { s.ints(BASE - 1) - margin } else { margin }
    }

    #[inline(always)]
    fn carry(&self) -> i64 {
        -SIGN * self.s.top_lane(self.carried) as i64
    }

    #[inline(always)]
    fn in_range(&self) -> bool {
        !self.s.any_negative(self.outside)
    }
}
