//! Shifts and bit operations. Beyond 2^128 they cost a product or a radix conversion.

use core::f64::consts::LOG10_2;

use num_traits::Zero;

use super::BigUint;
use crate::arith::{binary, power};
use crate::limit::{self, SizeError};
use crate::operators::{And, Operation, Or, Xor, operator, shift, with_integers};
use crate::{limbs, mul};

operator!(BigUint, And, BitAnd::bitand, BitAndAssign::bitand_assign);
operator!(BigUint, Or, BitOr::bitor, BitOrAssign::bitor_assign);
operator!(BigUint, Xor, BitXor::bitxor, BitXorAssign::bitxor_assign);
with_integers!(shift!(BigUint, shifted_left, Shl::shl, ShlAssign::shl_assign, "left"));
with_integers!(shift!(BigUint, shifted_right, Shr::shr, ShrAssign::shr_assign, "right"));

impl Operation<BigUint> for And {
    #[inline]
    fn apply(a: &BigUint, b: &BigUint) -> BigUint {
        fn large(a: &BigUint, b: &BigUint) -> BigUint {
            BigUint::from_limbs(binary::and(&a.limbs(), &b.limbs()))
        }
        a.if_small(b, |a, b| Some(a & b)).unwrap_or_else(|| large(a, b))
    }
}

/// The bits of `b` that `a` lacks can simply be added to it.
impl Operation<BigUint> for Or {
    #[inline]
    fn apply(a: &BigUint, b: &BigUint) -> BigUint {
        a.if_small(b, |a, b| Some(a | b)).unwrap_or_else(|| a + b.without(a))
    }
}

impl Operation<BigUint> for Xor {
    #[inline]
    fn apply(a: &BigUint, b: &BigUint) -> BigUint {
        fn large(a: &BigUint, b: &BigUint) -> BigUint {
            let common = a & b;
            (a - &common) + (b - common)
        }
        a.if_small(b, |a, b| Some(a ^ b)).unwrap_or_else(|| large(a, b))
    }
}

impl BigUint {
    /// `self & !other`.
    pub(crate) fn without(&self, other: &Self) -> Self {
        self - (self & other)
    }

    /// `self << bits`, with the errors of [`try_mul`](Self::try_mul).
    ///
    /// ```
    /// use denary::{BigUint, SizeError};
    ///
    /// assert_eq!(BigUint::ONE.try_shl(10), Ok(BigUint::from(1024u32)));
    /// assert_eq!(BigUint::ONE.try_shl(u64::MAX), Err(SizeError::TooManyDigits));
    /// ```
    pub fn try_shl(&self, bits: u64) -> Result<Self, SizeError> {
        self.times_power_of_two(bits, limit::probe_power)
    }

    #[inline]
    pub(crate) fn shifted_left(&self, bits: u64) -> Self {
        match self.small() {
            Some(value) if bits <= value.leading_zeros().min(127).into() => {
                Self::from_small(value << bits)
            }
            _ => limit::or_panic(self.times_power_of_two(bits, |_, _| Ok(()))),
        }
    }

    /// `probe` is told the lengths of the power and of `self` before the work starts.
    fn times_power_of_two(
        &self,
        bits: u64,
        probe: fn(usize, usize) -> Result<(), SizeError>,
    ) -> Result<Self, SizeError> {
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        let (a, log) = (self.limbs(), bits as f64 * LOG10_2);
        limit::limbs_for(limbs::log10(&a) + log)?;
        probe(limit::limbs_for(log)?, a.len())?;
        Self::try_from_limbs(mul::product(&a, &power::power_of_two(bits)))
    }

    #[inline]
    pub(crate) fn shifted_right(&self, bits: u64) -> Self {
        match self.small() {
            Some(value) => Self::from_small(if bits < 128 { value >> bits } else { 0 }),
            None => Self::from_limbs(binary::shift_right(&self.limbs(), bits)),
        }
    }

    /// The number of bits up to the highest one that is set, or 0 for zero.
    ///
    /// It takes constant time, except very near a power of two.
    #[inline]
    pub fn bits(&self) -> u64 {
        match self.small() {
            Some(value) => (128 - value.leading_zeros()).into(),
            None => binary::bits(&self.limbs()),
        }
    }

    /// Whether the bit that is worth `2^bit` is set. The time grows with `bit`, not with `self`.
    #[inline]
    pub fn bit(&self, bit: u64) -> bool {
        match self.small() {
            Some(value) => bit < 128 && value >> bit & 1 == 1,
            None => binary::bit(&self.limbs(), bit),
        }
    }

    /// Sets or clears the bit that is worth `2^bit`.
    pub fn set_bit(&mut self, bit: u64, value: bool) {
        match (self.bit(bit), value) {
            (false, true) => *self += Self::ONE << bit,
            (true, false) => *self -= Self::ONE << bit,
            _ => {}
        }
    }

    /// The number of zero bits at the low end, or `None` for zero.
    #[inline]
    pub fn trailing_zeros(&self) -> Option<u64> {
        match self.small() {
            Some(value) => (value != 0).then(|| value.trailing_zeros().into()),
            None => Some(binary::trailing_run(&self.limbs(), false)),
        }
    }

    /// The number of one bits at the low end.
    #[inline]
    pub fn trailing_ones(&self) -> u64 {
        match self.small() {
            Some(value) => value.trailing_ones().into(),
            None => binary::trailing_run(&self.limbs(), true),
        }
    }

    /// The number of bits that are set.
    #[inline]
    pub fn count_ones(&self) -> u64 {
        match self.small() {
            Some(value) => value.count_ones().into(),
            None => self.to_bytes_le().iter().map(|byte| u64::from(byte.count_ones())).sum(),
        }
    }
}
