//! Powers of ten. For the digits themselves, see the [`magnitude`](BigInt::magnitude).

use super::BigInt;
use crate::limit::SizeError;

impl BigInt {
    /// `self * 10^exponent`, in linear time.
    ///
    /// Panics past [`MAX_DIGITS`](crate::MAX_DIGITS).
    pub fn mul_pow10(&self, exponent: u64) -> Self {
        self.with_magnitude(self.magnitude.mul_pow10(exponent))
    }

    /// [`mul_pow10`](Self::mul_pow10), with the errors of [`try_mul`](Self::try_mul).
    pub fn try_mul_pow10(&self, exponent: u64) -> Result<Self, SizeError> {
        Ok(self.with_magnitude(self.magnitude.try_mul_pow10(exponent)?))
    }

    /// `self / 10^exponent`, rounded toward zero, in time linear in the result.
    pub fn div_pow10(&self, exponent: u64) -> Self {
        self.with_magnitude(self.magnitude.div_pow10(exponent))
    }
}
