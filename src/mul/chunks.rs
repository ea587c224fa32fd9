//! A long operand times a short one, a chunk of the long one at a time.

use alloc::vec::Vec;

use crate::limbs;

/// `out = long * short`, where `times_short(out, chunk)` sets `out = chunk * short`.
///
/// Each `out` is exactly as long as its two operands together.
pub fn multiply(
    out: &mut [u64],
    long: &[u64],
    chunk_len: usize,
    mut times_short: impl FnMut(&mut [u64], &[u64]),
) {
    let short_len = out.len() - long.len();
    let mut overlap = Vec::with_capacity(short_len);
    for (chunk, start) in long.chunks(chunk_len).zip((0..).step_by(chunk_len)) {
        let out = &mut out[start..][..chunk.len() + short_len];
        times_short(out, chunk);
        limbs::add_assign(out, &overlap);
        overlap.clear();
        overlap.extend_from_slice(&out[chunk.len()..]);
    }
}
