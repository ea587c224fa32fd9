//! A number from its residues modulo `BASE^len + 1`, for several powers of two `len`, and from its
//! lowest limbs.
//!
//! Each modulus is 2 modulo every shorter one, so the Chinese remainder theorem needs only sums and
//! halvings. This is integer arithmetic on finished residues, and adds no rounding error.

use alloc::vec::Vec;

use super::moduli::Moduli;
use crate::memory::{self, Buffer};
use crate::mul::direct::low_product;
use crate::{limbs, parallel};

/// `a * b - c`, modulo the product of the moduli.
///
/// `residue(out)` gives `a * b` modulo `BASE^out.len() + 1`, as [`limbs::wrap`] does. So only the
/// lowest limbs of the operands are read here.
pub fn assemble(
    moduli: Moduli,
    [a, b, c]: [&[u64]; 3],
    residue: impl Fn(&mut [u64]) -> bool + Sync,
) -> Vec<u64> {
    // Each residue is followed by a limb that says whether it is the top one. The first has room
    // to grow into the result.
    let first = moduli.longest();
    let room = |len| if len == first { moduli.total() } else { len };
    let mut residues: Vec<Vec<u64>> =
        moduli.iter().map(|len| memory::zeros(room(len) + 1)).collect();
    // Even a single piece goes to the threads here, so that they need not wake for each step.
    parallel::for_each(moduli.words(), residues.iter_mut().zip(moduli.iter()), |(out, len)| {
        out[len] = residue(&mut out[..len]).into();
    });

    let mut x = residues.remove(0);
    if !c.is_empty() {
        correct(&mut x[..=first], &[c], 0);
    }
    // x is right modulo the moduli so far. Add the multiple of their product that suits the next.
    let mut done = first;
    for mut step in residues {
        correct(&mut step, &[c, &x[..=done]], done.count_ones());
        add_multiple(&mut x, done, &step);
        done += step.len() - 1;
    }
    // The product of the moduli is 1 in the low limbs.
    if let low @ 1.. = moduli.low() {
        let mut step = Buffer(low_product(a, b, low));
        step.resize(low, 0);
        limbs::sub_assign(&mut step, limbs::below(c, low));
        limbs::sub_assign(&mut step, &x[..low]);
        add_multiple(&mut x, done, &step);
    }
    limbs::trim(&mut x);
    x
}

/// `c - a * b` as `(is_negative, magnitude)`, for a magnitude below `BASE^(total - 1)`.
pub fn small_difference(
    moduli: Moduli,
    operands: [&[u64]; 3],
    residue: impl Fn(&mut [u64]) -> bool + Sync,
) -> (bool, Vec<u64>) {
    let mut x = assemble(moduli, operands, residue);
    if x.len() < moduli.total() {
        return (!x.is_empty(), x);
    }
    // The difference is the modulus less x.
    x.resize(moduli.total() + 1, 0);
    limbs::negate(&mut x);
    for exponent in modulus_exponents(moduli.transformed()) {
        limbs::add_signed(&mut x[exponent + moduli.low()..], 1);
    }
    limbs::trim(&mut x);
    (false, x)
}

/// Adds `step` times the product of the moduli whose lengths are the set bits of `total`.
fn add_multiple(x: &mut [u64], total: usize, step: &[u64]) {
    for exponent in modulus_exponents(total) {
        limbs::add_assign(&mut x[exponent..], step);
    }
}

/// `residue = (residue - sum of known) / 2^halvings`. The residue's last limb is 0 or 1.
fn correct(residue: &mut [u64], known: &[&[u64]], halvings: u32) {
    let (top, residue) = residue.split_last_mut().expect("a residue has limbs");
    residue[0] = residue[0].wrapping_sub(*top);
    for known in known {
        limbs::fold(residue, known, true);
    }
    limbs::halve(residue, halvings);
    let carry = limbs::normalize(residue);
    *top = limbs::wrap(residue, carry).into();
}

/// The product of the moduli for the set bits of `total` is the sum of `BASE^e`, over the numbers
/// `e` that are made of some of those bits.
fn modulus_exponents(total: usize) -> impl Iterator<Item = usize> {
    core::iter::successors(Some(total), move |&e| Some(e.checked_sub(1)? & total))
}
