//! Residues modulo `BASE^len + 1`, where what passes the top comes back in at the bottom, negated.

use super::{BASE, add_signed, normalize};
use crate::parallel;
use crate::vector::vectorized;

/// Adds `limbs`, or subtracts it, to the loose limbs `residue`, modulo `BASE^residue.len() + 1`.
///
/// The magnitudes in `residue` end at most `1024 * BASE` above those it began with, or `BASE`.
pub fn fold(residue: &mut [u64], limbs: &[u64], subtract: bool) {
    /// Columns summed together, while they are in cache.
    const STRIP: usize = 8192;
    let len = residue.len();
    for (i, rows) in limbs.chunks(len.saturating_mul(2048)).enumerate() {
        if i > 0 {
            let carry = normalize(residue);
            residue[0] = residue[0].wrapping_sub(carry as u64);
        }
        parallel::for_each(rows.len(), residue.chunks_mut(STRIP).enumerate(), |(strip, sums)| {
            let rows = rows.get(strip * STRIP..).unwrap_or_default();
            vectorized!(_s => add_alternately(sums, rows, len, subtract));
        });
    }
}

#[inline(always)]
fn add_alternately(sums: &mut [u64], rows: &[u64], row_len: usize, mut subtract: bool) {
    for row in rows.chunks(row_len) {
        for (sum, &limb) in sums.iter_mut().zip(row) {
            *sum = if subtract { sum.wrapping_sub(limb) } else { sum.wrapping_add(limb) };
        }
        subtract = !subtract;
    }
}

/// Divides the loose limbs `residue` by `2^bits`, for `bits <= 15`.
pub fn halve(residue: &mut [u64], bits: u32) {
    vectorized!(_s => {
        // The bits shifted out of a limb are worth a whole number in the limb below.
        let passed_down = |limb: u64| (limb & ((1 << bits) - 1)) * (BASE >> bits);
        let shifted = |limb: u64| (limb as i64 >> bits) as u64;
        let (wrapped, top) = (passed_down(residue[0]), residue.len() - 1);
        for i in 0..top {
            residue[i] = shifted(residue[i]).wrapping_add(passed_down(residue[i + 1]));
        }
        residue[top] = shifted(residue[top]).wrapping_sub(wrapped);
    });
}

/// Reduces `limbs + carry * BASE^len`, for `len >= 2`, to the range from 0 to `BASE^len`.
///
/// Returns whether the result is `BASE^len` itself, in which case `limbs` is all zeros.
pub fn wrap(limbs: &mut [u64], carry: i64) -> bool {
    let carry = add_signed(limbs, -carry);
    let is_top = add_signed(limbs, -carry) != 0;
    if is_top {
        limbs.fill(0);
    }
    is_top
}

/// Adds the signed limbs of `carry` to at least as many `limbs`. Returns the carry out.
pub fn add_wide<const N: usize>(limbs: &mut [u64], carry: [i64; N]) -> i64 {
    (0..N).map(|i| add_signed(&mut limbs[i..], carry[i])).sum()
}
