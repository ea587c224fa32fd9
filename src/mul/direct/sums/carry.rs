//! From the sums of columns back to limbs.

use crate::limbs::{Carry, Columns};
use crate::memory::Appender;
use crate::vector::Lanes;

/// Carries the sums of `count > 0` columns into limbs.
#[inline(always)]
pub fn carry<S: Lanes>(s: S, out: Appender, mut loose: Appender, sums: &[u64], count: usize) {
    // Two short passes are faster than a long one, in which each operation waits for the last.
    let mut previous = s.ints(0);
    for halves in sums[..2 * count.next_multiple_of(S::WIDTH)].chunks_exact(2 * S::WIDTH) {
        let (quotients, remainders) =
            Columns::split(s, [s.load(halves), s.load(&halves[S::WIDTH..])]);
        loose.append((remainders + s.shift_in(previous, quotients, 1)).as_slice());
        previous = quotients;
    }
    carry_loose(s, out, loose.written());
}

/// Carries whole vectors of loose limbs, of which the last may not fit `out`.
#[inline(always)]
pub fn carry_loose<S: Lanes>(s: S, mut out: Appender, loose: &[u64]) {
    let mut carry = Carry::new(s);
    for vector in loose.chunks_exact(S::WIDTH) {
        out.append_up_to_room(carry.push(s.load(vector)).as_slice());
    }
}
