//! `+` and `-`.

use core::iter::Sum;
use core::ops::Add;

use num_traits::{CheckedAdd, CheckedSub};

use super::{BigInt, Sign};
use crate::biguint::BigUint;
use crate::operators::{Addition, Operation, Subtraction, operator, with_integers};

with_integers!(operator!(BigInt, Addition, Add::add, AddAssign::add_assign));
with_integers!(operator!(BigInt, Subtraction, Sub::sub, SubAssign::sub_assign));

impl Operation<BigInt> for Addition {
    #[inline]
    fn apply(a: &BigInt, b: &BigInt) -> BigInt {
        sum(a.sign, &a.magnitude, b.sign, &b.magnitude)
    }

    #[inline]
    fn assign(a: &mut BigInt, b: &BigInt) {
        *a = sum(a.sign, core::mem::take(&mut a.magnitude), b.sign, &b.magnitude);
    }

    #[inline]
    fn apply_into(a: &BigInt, b: BigInt) -> BigInt {
        b + a
    }
}

impl Operation<BigInt> for Subtraction {
    #[inline]
    fn apply(a: &BigInt, b: &BigInt) -> BigInt {
        sum(a.sign, &a.magnitude, -b.sign, &b.magnitude)
    }

    #[inline]
    fn assign(a: &mut BigInt, b: &BigInt) {
        *a = sum(a.sign, core::mem::take(&mut a.magnitude), -b.sign, &b.magnitude);
    }

    #[inline]
    fn apply_into(a: &BigInt, b: BigInt) -> BigInt {
        -b + a
    }
}

/// The sum of two signed magnitudes. The first is owned or borrowed.
#[inline]
fn sum<'b, A>(a_sign: Sign, a: A, b_sign: Sign, b: &'b BigUint) -> BigInt
where
    A: core::borrow::Borrow<BigUint>
        + Add<&'b BigUint, Output = BigUint>
        + core::ops::Sub<&'b BigUint, Output = BigUint>,
    &'b BigUint: core::ops::Sub<A, Output = BigUint>,
{
    if a_sign == b_sign {
        BigInt::from_biguint(a_sign, a + b)
    } else if a.borrow() >= b {
        BigInt::from_biguint(a_sign, a - b)
    } else {
        BigInt::from_biguint(b_sign, b - a)
    }
}

impl BigInt {
    /// `Some(self + other)`.
    pub fn checked_add(&self, other: &Self) -> Option<Self> {
        Some(self + other)
    }

    /// `Some(self - other)`.
    pub fn checked_sub(&self, other: &Self) -> Option<Self> {
        Some(self - other)
    }
}

impl CheckedAdd for BigInt {
    fn checked_add(&self, other: &Self) -> Option<Self> {
        self.checked_add(other)
    }
}

impl CheckedSub for BigInt {
    fn checked_sub(&self, other: &Self) -> Option<Self> {
        self.checked_sub(other)
    }
}

impl<T> Sum<T> for BigInt
where
    Self: Add<T, Output = Self>,
{
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}
