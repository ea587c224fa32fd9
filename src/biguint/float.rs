//! Conversion from `f64`.

use num_traits::float::FloatCore;

use super::BigUint;

/// `x` without its fraction, unless that is negative or not finite.
pub fn from_f64(x: f64) -> Option<BigUint> {
    if !x.is_finite() || x <= -1.0 {
        return None;
    }
    let (mantissa, exponent, _) = FloatCore::integer_decode(x);
    let mantissa = BigUint::from(mantissa);
    Some(if exponent < 0 { mantissa >> -exponent } else { mantissa << exponent })
}
