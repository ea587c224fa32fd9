//! `+` and `-`.

use core::iter::Sum;
use core::ops::Add;

use num_traits::{CheckedAdd, CheckedSub};

use super::BigUint;
use crate::limbs;
use crate::operators::{Addition, Operation, Subtraction, operator, with_unsigned};

with_unsigned!(operator!(BigUint, Addition, Add::add, AddAssign::add_assign));
with_unsigned!(operator!(BigUint, Subtraction, Sub::sub, SubAssign::sub_assign));

impl Operation<BigUint> for Addition {
    #[inline]
    fn apply(a: &BigUint, b: &BigUint) -> BigUint {
        fn large(a: &BigUint, b: &BigUint) -> BigUint {
            BigUint::from_limbs(limbs::sum(&a.limbs(), &b.limbs()))
        }
        a.if_small(b, u128::checked_add).unwrap_or_else(|| large(a, b))
    }

    #[inline]
    fn assign(a: &mut BigUint, b: &BigUint) {
        fn large(a: &mut BigUint, b: &BigUint) {
            a.change(|a| limbs::add_at(a, &b.limbs(), 0));
        }
        let in_place = a.can_grow_in_place() && (b.small().is_some() || b.can_grow_in_place());
        if in_place { large(a, b) } else { *a = Self::apply(a, b) }
    }

    #[inline]
    fn apply_into(a: &BigUint, b: BigUint) -> BigUint {
        b + a
    }
}

impl Operation<BigUint> for Subtraction {
    #[inline]
    fn apply(a: &BigUint, b: &BigUint) -> BigUint {
        fn large(a: &BigUint, b: &BigUint) -> BigUint {
            assert_no_underflow(a, b);
            BigUint::from_limbs(limbs::difference(&a.limbs(), &b.limbs()))
        }
        a.if_small(b, u128::checked_sub).unwrap_or_else(|| large(a, b))
    }

    #[inline]
    fn assign(a: &mut BigUint, b: &BigUint) {
        fn large(a: &mut BigUint, b: &BigUint) {
            assert_no_underflow(a, b);
            a.change(|a| limbs::sub_at(a, &b.limbs(), 0));
        }
        if a.small().is_some() { *a = Self::apply(a, b) } else { large(a, b) }
    }

    #[inline]
    fn apply_into(a: &BigUint, mut b: BigUint) -> BigUint {
        if b.small().is_some() {
            return Self::apply(a, &b);
        }
        assert_no_underflow(a, &b);
        b.change(|b| *b = limbs::signed_difference(&a.limbs(), core::mem::take(b)).1);
        b
    }
}

fn assert_no_underflow(a: &BigUint, b: &BigUint) {
    assert!(a >= b, "attempt to subtract a larger number from a BigUint");
}

impl CheckedAdd for BigUint {
    #[inline]
    fn checked_add(&self, other: &Self) -> Option<Self> {
        Some(self + other)
    }
}

impl CheckedSub for BigUint {
    #[inline]
    fn checked_sub(&self, other: &Self) -> Option<Self> {
        (self >= other).then(|| self - other)
    }
}

impl<T> Sum<T> for BigUint
where
    Self: Add<T, Output = Self>,
{
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}
