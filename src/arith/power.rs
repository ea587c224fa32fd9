//! Powers.

use alloc::{vec, vec::Vec};

use super::decimal;
use crate::memory::{self, Buffer};
use crate::mul;

/// `base^exponent`, for a result within the size limit.
pub fn pow(base: &[u64], exponent: u64) -> Vec<u64> {
    let Some(top_bit) = exponent.checked_ilog2() else { return vec![1] };
    if let Some(zeros @ 1..) = decimal::trailing_zeros(base) {
        return decimal::scale_up(
            &pow(&decimal::scale_down(base, zeros), exponent),
            zeros * exponent,
        );
    }
    let mut power = Buffer(memory::copy(base));
    for bit in (0..top_bit).rev() {
        power = Buffer(mul::product(&power, &power));
        if exponent >> bit & 1 == 1 {
            power = Buffer(mul::product(&power, base));
        }
    }
    power.into_vec()
}
