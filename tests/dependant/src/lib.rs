//! Builds only while denary leaves num-traits' `libm` and `std` features off. Either adds `Float`
//! to the glob import, whose methods have the same names as those of `FloatCore`.

#![no_std]

use denary::BigInt;
use num_traits::float::FloatCore;
use num_traits::*;

/// The integer part of `x`.
pub fn truncated(x: f64) -> Option<BigInt> {
    let (mantissa, exponent, sign) = x.integer_decode();
    let whole = BigInt::from_u64(mantissa)? << exponent.max(0) >> (-exponent).max(0);
    x.is_finite().then(|| whole * sign)
}
