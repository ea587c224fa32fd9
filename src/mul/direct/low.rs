//! The low half of a product, by the faster of the two direct methods.

use alloc::vec::Vec;

use super::{karatsuba, schoolbook};
use crate::limbs::{below, ordered};

/// `a * b` modulo `BASE^len`. At most [`MAX_LEN`](super::MAX_LEN) limbs of each lie below `len`.
#[inline]
pub fn low_product(a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
    let (long, short) = ordered(below(a, len), below(b, len));
    if karatsuba::pays(long.len(), short.len(), core::ptr::eq(long, short)) {
        karatsuba::product(long, short, len)
    } else {
        schoolbook::product(long, short, len)
    }
}
