//! The sign of a [`BigInt`](super::BigInt).

use core::ops::{Mul, Neg};

/// Whether a number is below zero, zero, or above it.
///
/// There can be no fourth sign, so a `match` on it needs no wildcard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sign {
    /// Below zero.
    Minus,
    /// Zero.
    NoSign,
    /// Above zero.
    Plus,
}

impl Sign {
    /// The sign of a number that is not zero.
    #[inline]
    pub(crate) const fn of_nonzero(negative: bool) -> Self {
        if negative { Self::Minus } else { Self::Plus }
    }
}

impl Neg for Sign {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self * Self::Minus
    }
}

impl Mul for Sign {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        match (self, other) {
            (Self::NoSign, _) | (_, Self::NoSign) => Self::NoSign,
            _ => Self::of_nonzero(self != other),
        }
    }
}
