//! A number from its residues modulo `BASE^len + 1`, for several powers of two `len`.
//!
//! Each modulus is 2 modulo every shorter one, so the Chinese remainder theorem needs only sums and
//! halvings. This is integer arithmetic on finished residues, and adds no rounding error.

use alloc::vec::Vec;

use super::lengths::Lengths;
use crate::{limbs, memory};

/// `product - c`, modulo the product of the moduli.
///
/// `residue(out)` gives `product` modulo `BASE^out.len() + 1`, as [`limbs::wrap`] does.
pub fn assemble(
    lengths: Lengths,
    c: &[u64],
    mut residue: impl FnMut(&mut [u64]) -> bool,
) -> Vec<u64> {
    let mut x = memory::zeros(lengths.total() + 1);
    let first = lengths.longest();
    let is_top = residue(&mut x[..first]);
    x[first] = u64::from(match c.is_empty() {
        true => is_top,
        false => correction(&mut x[..first], is_top, &[c], 0),
    });

    // x is right modulo the moduli so far. Add the multiple of their product that suits the next.
    let mut done = first;
    for len in lengths.iter().skip(1) {
        let mut step = memory::zeros(len + 1);
        let is_top = residue(&mut step[..len]);
        let is_top = correction(&mut step[..len], is_top, &[c, &x[..=done]], done.count_ones());
        step[len] = u64::from(is_top);
        for exponent in modulus_exponents(done) {
            limbs::add_assign(&mut x[exponent..], &step);
        }
        done += len;
    }
    limbs::trim(&mut x);
    x
}

/// `c - product` as `(is_negative, magnitude)`, for a magnitude below `BASE^(total - 1)`.
pub fn small_difference(
    lengths: Lengths,
    c: &[u64],
    residue: impl FnMut(&mut [u64]) -> bool,
) -> (bool, Vec<u64>) {
    let mut x = assemble(lengths, c, residue);
    if x.len() < lengths.total() {
        return (!x.is_empty(), x);
    }
    // The difference is the modulus less x.
    x.resize(lengths.total() + 1, 0);
    limbs::negate(&mut x);
    for exponent in modulus_exponents(lengths.total()) {
        limbs::add_signed(&mut x[exponent..], 1);
    }
    limbs::trim(&mut x);
    (false, x)
}

/// `residue = (residue - sum of known) / 2^halvings`, in the form that [`limbs::wrap`] gives.
fn correction(residue: &mut [u64], is_top: bool, known: &[&[u64]], halvings: u32) -> bool {
    residue[0] = residue[0].wrapping_sub(u64::from(is_top));
    for known in known {
        limbs::fold(residue, known, true);
    }
    limbs::halve(residue, halvings);
    let carry = limbs::normalize(residue);
    limbs::wrap(residue, carry.into())
}

/// The product of the moduli for the set bits of `total` is the sum of `BASE^e`, over the numbers
/// `e` that are made of some of those bits.
fn modulus_exponents(total: usize) -> impl Iterator<Item = usize> {
    core::iter::successors(Some(total), move |&e| Some(e.checked_sub(1)? & total))
}
