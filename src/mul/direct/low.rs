//! The low half of a product, by the faster of the two direct methods.

use alloc::vec::Vec;

use super::{karatsuba, schoolbook};
use crate::limbs::below;

/// `a * b` modulo `BASE^len`. At most [`MAX_LEN`](super::MAX_LEN) limbs of each lie below `len`.
#[inline]
pub fn low_product(a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
    let (a, b) = (below(a, len), below(b, len));
    if !karatsuba::pays(a.len().min(b.len()), core::ptr::eq(a, b)) {
        schoolbook::product(a, b, len)
    } else {
        karatsuba::product(a, b, len)
    }
}
