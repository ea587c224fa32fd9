//! Conversions to and from `f64`.

use alloc::format;

use num_traits::float::FloatCore;

use super::BigUint;
use crate::limbs::{self, DIGITS};

/// The nearest double to a number of at least three limbs, with ties to even.
///
/// The number lies between its top limbs and those plus one. Rounding keeps order, so if both ends
/// round to the same double the lower limbs do not matter. The standard parser rounds correctly.
pub fn to_f64(a: &[u64]) -> f64 {
    if limbs::digit_count(a) > f64::MAX_10_EXP as u64 + 1 {
        return f64::INFINITY;
    }
    let nearest = |top: &[u64], dropped: usize| -> f64 {
        let text = format!("{}e{}", limbs::text::print(top), dropped * DIGITS);
        text.parse().expect("digits and an exponent are a float")
    };
    let dropped = a.len() - 3;
    let lower = nearest(&a[dropped..], dropped);
    if lower == nearest(&limbs::sum(&a[dropped..], &[1]), dropped) { lower } else { nearest(a, 0) }
}

/// `x` without its fraction, unless that is negative or not finite.
pub fn from_f64(x: f64) -> Option<BigUint> {
    if !x.is_finite() || x <= -1.0 {
        return None;
    }
    let (mantissa, exponent, _) = FloatCore::integer_decode(x);
    let mantissa = BigUint::from(mantissa);
    Some(if exponent < 0 { mantissa >> -exponent } else { mantissa << exponent })
}
