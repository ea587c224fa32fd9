//! `/` and `%`.

use num_traits::{CheckedDiv, CheckedEuclid, Euclid, Zero};

use super::BigUint;
use crate::arith::div::{self, WordDivisor};
use crate::operators::{
    Division, Operation, Remainder, form, operator, with_integers, with_unsigned,
};

with_unsigned!(operator!(BigUint, Division, Div::div, DivAssign::div_assign));
with_unsigned!(operator!(BigUint, Remainder, Rem::rem, RemAssign::rem_assign));

impl Operation<BigUint> for Division {
    #[inline]
    fn apply(a: &BigUint, d: &BigUint) -> BigUint {
        fn large(a: &BigUint, d: &BigUint) -> BigUint {
            d.assert_divisor();
            BigUint::from_limbs(div::quotient(&a.limbs(), &d.limbs()))
        }
        a.if_small(d, u128::checked_div).unwrap_or_else(|| large(a, d))
    }

    #[inline]
    fn assign(a: &mut BigUint, d: &BigUint) {
        match (a.small(), d.small()) {
            (None, Some(d @ 1..=WordDivisor::MAX)) => {
                a.change(|a| _ = WordDivisor::new(d as u64).divide(a))
            }
            _ => *a = Self::apply(a, d),
        }
    }
}

impl Operation<BigUint> for Remainder {
    #[inline]
    fn apply(a: &BigUint, d: &BigUint) -> BigUint {
        fn large(a: &BigUint, d: &BigUint) -> BigUint {
            match d.small() {
                Some(d @ 1..=WordDivisor::MAX) => {
                    WordDivisor::new(d as u64).remainder(&a.limbs()).into()
                }
                _ => a.divide(d).1,
            }
        }
        a.if_small(d, u128::checked_rem).unwrap_or_else(|| large(a, d))
    }

    #[inline]
    fn assign(a: &mut BigUint, d: &BigUint) {
        if *a >= *d {
            *a = Self::apply(a, d);
        }
    }
}

impl BigUint {
    #[inline]
    pub(crate) fn assert_divisor(&self) {
        assert!(!self.is_zero(), "attempt to divide by zero");
    }

    /// The quotient and the remainder.
    pub(crate) fn divide(&self, d: &Self) -> (Self, Self) {
        d.assert_divisor();
        if let (Some(a), Some(d)) = (self.small(), d.small()) {
            return (Self::from_small(a / d), Self::from_small(a % d));
        }
        let (quotient, remainder) = div::div_rem(&self.limbs(), &d.limbs());
        (Self::from_limbs(quotient), Self::from_limbs(remainder))
    }
}

/// `primitive %= big`. A divisor that does not fit a `u128` leaves any primitive as it is.
macro_rules! primitive_remainder {
    ($T:ty $(, $P:ty)*) => {$(
        form!(RemAssign::rem_assign(a: &mut $P, d: $T) assigns { *a %= &d });
        form!(RemAssign::rem_assign(a: &mut $P, d: &$T) assigns {
            d.assert_divisor();
            let magnitude = a.abs_diff(0) as u128;
            let remainder = d.small().map_or(magnitude, |d| magnitude % d) as $P;
            *a = if *a > 0 { remainder } else { remainder.wrapping_neg() };
        });
    )*};
}
with_integers!(primitive_remainder!(BigUint));

impl CheckedDiv for BigUint {
    #[inline]
    fn checked_div(&self, d: &Self) -> Option<Self> {
        (!d.is_zero()).then(|| self / d)
    }
}

impl Euclid for BigUint {
    fn div_euclid(&self, d: &Self) -> Self {
        self / d
    }

    fn rem_euclid(&self, d: &Self) -> Self {
        self % d
    }

    fn div_rem_euclid(&self, d: &Self) -> (Self, Self) {
        self.divide(d)
    }
}

impl CheckedEuclid for BigUint {
    fn checked_div_euclid(&self, d: &Self) -> Option<Self> {
        self.checked_div(d)
    }

    fn checked_rem_euclid(&self, d: &Self) -> Option<Self> {
        (!d.is_zero()).then(|| self % d)
    }

    fn checked_div_rem_euclid(&self, d: &Self) -> Option<(Self, Self)> {
        (!d.is_zero()).then(|| self.divide(d))
    }
}
