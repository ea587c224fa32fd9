//! The high limbs of a product, without the work for the low ones.

use alloc::vec::Vec;

use super::windows::MAX_LEN;
use super::{product::product, schoolbook};
use crate::limbs::{self, BASE};
use crate::memory::{self, Buffer};
use crate::thresholds::HALF_PRODUCT;

/// `a * b / BASE^dropped`, rounded down.
///
/// What is left out of an estimate is less than `MAX_LEN + 2` in the limb below the result. Unless
/// that limb is so near to passing the base, the estimate is exact.
pub fn high_product(a: &[u64], b: &[u64], dropped: usize) -> Vec<u64> {
    let len = (a.len() + b.len()).saturating_sub(dropped);
    let [a_top, b_top] = [a, b].map(|limbs| &limbs[limbs.len().saturating_sub(len + 1)..]);
    let Some(below) = (a_top.len() + b_top.len()).checked_sub(len).filter(|_| len > 0) else {
        return Vec::new();
    };

    let (longer, mut first) = (a_top.len().max(b_top.len()), 0);
    let mut estimate = Buffer(Vec::new());
    if HALF_PRODUCT.contains(&longer) && below > 3 {
        first = (below - 2) & !1;
        *estimate = memory::zeros(len + below - first);
        schoolbook::columns(&mut estimate, a_top, b_top, first);
    } else {
        *estimate = product(a_top, b_top);
    }
    let is_whole = first == 0 && below == dropped;
    if is_whole
        || estimate.get(below - first - 1).is_none_or(|&guard| guard < BASE - 2 - MAX_LEN as u64)
    {
        return memory::copy(limbs::trimmed(limbs::above(&estimate, below - first)));
    }
    memory::copy(limbs::above(&Buffer(product(a, b)), dropped))
}
