//! A number times one limb, in place.

use alloc::vec::Vec;

use super::{Carry, Columns, trim};
use crate::vector::{Lanes, vectorized};

/// `a *= factor`, for a factor below the base.
pub fn scale(a: &mut Vec<u64>, factor: u64) {
    a.push(0);
    vectorized!(s => kernel(s, a, factor));
    trim(a);
}

#[inline(always)]
fn kernel<S: Lanes>(s: S, a: &mut [u64], factor: u64) {
    let factor = Columns::factor(s, s.ints(factor));
    let mut carry = Carry::new(s);
    for limbs in a.chunks_mut(S::WIDTH) {
        let mut columns = Columns::new(s);
        columns.add_product(Columns::factor(s, s.load_partial(limbs)), factor);
        s.store_partial(limbs, carry.push_split(columns.split()));
    }
}
