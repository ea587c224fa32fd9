//! The residues that a table of a modulus is made of.

use alloc::vec::Vec;

use crate::arith::div;
use crate::limbs;
use crate::memory::Buffer;

/// `BASE^i % m`, for each `i` from `first`.
pub fn powers_of_base(m: &[u64], first: usize) -> impl Iterator<Item = Vec<u64>> {
    let raised = |a: &[u64], places| div::remainder(&Buffer(limbs::raised(a, places)), m);
    core::iter::successors(Some(raised(&[1], first)), move |last| Some(raised(last, 1)))
}
