//! Reciprocals by Newton's method.

use alloc::vec::Vec;

use super::long;
use crate::thresholds::RECIPROCAL;
use crate::{limbs, mul};

/// Lemma Reciprocal: `BASE^(d.len() + precision) / d`, with a relative error of at most
/// `4 / BASE^precision`.
pub fn reciprocal(d: &[u64], precision: usize) -> Vec<u64> {
    let d = limbs::above(d, d.len().saturating_sub(precision + 1));
    if precision <= RECIPROCAL.get() {
        return long::Estimate::new(&limbs::raised(&[1], d.len() + precision), d).quotient;
    }
    let half = precision / 2 + 1;
    let x = reciprocal(d, half);

    // x (1 + e) has about twice the precision, where e = 1 - d x.
    let one = limbs::raised(&[1], d.len() + half);
    let (negative, error) = mul::small_difference(&one, d, &x, d.len() + 1);
    let ignored = (d.len() + half).saturating_sub(precision + 1);
    let step = mul::product(&x, limbs::above(&error, ignored));
    let step = limbs::above(&step, d.len() + 2 * half - precision - ignored);

    let mut x = limbs::raised(&x, precision - half);
    if negative {
        limbs::sub_at(&mut x, step, 0)
    } else {
        limbs::add_at(&mut x, step, 0)
    }
    x
}
