//! A long operand times a short one, a chunk of the long one at a time.

use alloc::vec::Vec;

use crate::limbs;

/// `out = long * short`, where `short` has `short_len` limbs.
///
/// `times_short(rest, chunk)` writes `chunk * short` to the start of `rest`, in as many limbs as
/// the two have together. It may follow them with zeros.
pub fn multiply(
    out: &mut [u64],
    long: &[u64],
    short_len: usize,
    chunk_len: usize,
    mut times_short: impl FnMut(&mut [u64], &[u64]),
) {
    let mut overlap = Vec::with_capacity(short_len);
    for (chunk, start) in long.chunks(chunk_len).zip((0..).step_by(chunk_len)) {
        let rest = &mut out[start..];
        times_short(rest, chunk);
        limbs::add_assign(rest, &overlap);
        overlap.clear();
        overlap.extend_from_slice(&rest[chunk.len()..][..short_len]);
    }
}
