//! [`BigUint`]: how it is stored. Each file beside this one gives it a family of operations.

mod add;
mod bits;
mod convert;
mod decimal;
mod div;
mod float;
mod integer;
mod iter;
mod mul;
mod power;
mod radix;
mod text;

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Deref;

pub use convert::{ToBigUint, TryFromBigIntError};
pub use iter::{U32Digits, U64Digits};
use num_traits::{ConstOne, ConstZero, One, Unsigned, Zero, bounds::LowerBounded};
pub(crate) use {convert::conversions, mul::balanced_product, text::formats};

use crate::limbs::{self, DIGITS};
use crate::limit::{self, MAX_DIGITS, SizeError};

/// An unsigned integer of any size, up to [`MAX_DIGITS`] digits.
///
/// It is stored as the coefficients of a polynomial whose value at a power of ten is the number.
/// So decimal text is read and written in linear time, while bits and bytes need a conversion.
/// Any `u128` is held without allocating.
///
/// ```
/// use denary::BigUint;
///
/// let a: BigUint = "123456789012345678901234567890".parse()?;
/// let b = BigUint::from(1_000_000_007u32);
/// assert_eq!((&a * &b).to_string(), "123456789876543201987654320198641975230");
/// assert_eq!((&a * &b + 5u8) % &b, BigUint::from(5u8));
/// # Ok::<(), denary::ParseBigIntError>(())
/// ```
#[derive(PartialEq, Eq, Hash)]
pub struct BigUint(Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    /// Every value below 2^128, as its low and high halves. A `u128` field would need padding.
    Small([u64; 2]),
    /// Every other value, as limbs with no zeros on top.
    Large(Vec<u64>),
}

/// The limbs of a [`BigUint`], with no zeros on top.
pub(crate) enum Limbs<'a> {
    Small([u64; 3]),
    Large(&'a [u64]),
}

impl Deref for Limbs<'_> {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        match self {
            Self::Small(limbs) => limbs::trimmed(limbs),
            Self::Large(limbs) => limbs,
        }
    }
}

impl BigUint {
    /// 0.
    pub const ZERO: Self = Self::from_small(0);
    /// 1.
    pub const ONE: Self = Self::from_small(1);

    /// `n`, in a form that constants can use.
    pub const fn new_const(n: u32) -> Self {
        Self::from_small(n as u128)
    }

    #[inline]
    pub(crate) const fn from_small(value: u128) -> Self {
        Self(Repr::Small([value as u64, (value >> 64) as u64]))
    }

    /// Takes limbs with no zeros on top.
    #[inline]
    pub(crate) fn try_from_limbs(mut limbs: Vec<u64>) -> Result<Self, SizeError> {
        debug_assert_ne!(limbs.last(), Some(&0));
        if limbs.len() <= 3
            && let Some(value) = limbs::to_u128(&limbs)
        {
            return Ok(Self::from_small(value));
        }
        // A short result must not keep the buffer of a long operand.
        if limbs.capacity() / 4 > limbs.len() + 8 {
            limbs.shrink_to_fit();
        }
        limit::check(&limbs).map(|()| Self(Repr::Large(limbs)))
    }

    /// Takes limbs with no zeros on top. Panics past the size limit.
    #[inline]
    pub(crate) fn from_limbs(limbs: Vec<u64>) -> Self {
        limit::or_panic(Self::try_from_limbs(limbs))
    }

    #[inline]
    pub(crate) fn small(&self) -> Option<u128> {
        match self.0 {
            Repr::Small([low, high]) => Some(u128::from(high) << 64 | u128::from(low)),
            Repr::Large(_) => None,
        }
    }

    /// The result of `operation`, if both numbers are small and it gives one.
    #[inline]
    fn if_small(
        &self,
        other: &Self,
        operation: impl FnOnce(u128, u128) -> Option<u128>,
    ) -> Option<Self> {
        operation(self.small()?, other.small()?).map(Self::from_small)
    }

    #[inline]
    pub(crate) fn limbs(&self) -> Limbs<'_> {
        match &self.0 {
            Repr::Small(_) => Limbs::Small(limbs::from_u128(self.small().unwrap_or(0))),
            Repr::Large(limbs) => Limbs::Large(limbs),
        }
    }

    /// Whether there is a buffer, and one more limb cannot pass the size limit. An operation that
    /// panics there must leave its operand as it was.
    #[inline]
    fn can_grow_in_place(&self) -> bool {
        matches!(&self.0, Repr::Large(limbs) if (limbs.len() as u64) < MAX_DIGITS / DIGITS as u64)
    }

    /// Changes the limbs in place. They must end with no zeros on top.
    fn change(&mut self, change: impl FnOnce(&mut Vec<u64>)) {
        let mut limbs = match core::mem::take(self) {
            Self(Repr::Large(limbs)) => limbs,
            small => small.limbs().to_vec(),
        };
        change(&mut limbs);
        *self = Self::from_limbs(limbs);
    }
}

impl Clone for BigUint {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        match (&mut self.0, &source.0) {
            (Repr::Large(limbs), Repr::Large(source)) => limbs.clone_from(source),
            _ => *self = source.clone(),
        }
    }
}

impl Default for BigUint {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for BigUint {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Small(_), Repr::Small(_)) => self.small().cmp(&other.small()),
            (Repr::Small(_), Repr::Large(_)) => Ordering::Less,
            (Repr::Large(_), Repr::Small(_)) => Ordering::Greater,
            (Repr::Large(a), Repr::Large(b)) => limbs::compare(a, b),
        }
    }
}

impl PartialOrd for BigUint {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Zero for BigUint {
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.small() == Some(0)
    }
}

impl One for BigUint {
    #[inline]
    fn one() -> Self {
        Self::ONE
    }
}

impl ConstZero for BigUint {
    const ZERO: Self = Self::ZERO;
}

impl ConstOne for BigUint {
    const ONE: Self = Self::ONE;
}

impl LowerBounded for BigUint {
    fn min_value() -> Self {
        Self::ZERO
    }
}

impl Unsigned for BigUint {}
