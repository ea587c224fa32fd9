//! A vector of doubles.

#![allow(unsafe_code)]

use core::ops::{Add, Mul, Neg, Sub};
use core::ptr;

use super::{Instructions, Ints, Multiplier};

/// A double in each lane. Each operator rounds once.
#[derive(Clone, Copy)]
pub struct Floats<S: Instructions>(pub(super) S::F, pub(super) S);

/// [`Floats`], or an `f64` that stands for its value in every lane.
pub trait Operand<S: Instructions> {
    fn register(self, s: S) -> S::F;
}

impl<S: Instructions> Operand<S> for Floats<S> {
    #[inline(always)]
    fn register(self, _: S) -> S::F {
        self.0
    }
}

impl<S: Instructions> Operand<S> for f64 {
    #[inline(always)]
    fn register(self, s: S) -> S::F {
        s.splat_float(self)
    }
}

impl<S: Instructions> Floats<S> {
    const FUSES: bool = !matches!(S::MULTIPLIER, Multiplier::Scalar);

    #[inline(always)]
    pub fn from_bits(bits: Ints<S>) -> Self {
        // SAFETY: both registers have the same size, and any bits are valid in them.
        Self(unsafe { ptr::from_ref(&bits.0).cast::<S::F>().read_unaligned() }, bits.1)
    }

    #[inline(always)]
    pub fn to_bits(self) -> Ints<S> {
        // SAFETY: as above.
        Ints(unsafe { ptr::from_ref(&self.0).cast::<S::I>().read_unaligned() }, self.1)
    }

    #[inline(always)]
    pub fn from_fn(s: S, lane: impl Fn(usize) -> f64) -> Self {
        Self::from_bits(Ints::from_fn(s, |i| lane(i).to_bits()))
    }

    #[inline(always)]
    pub fn lane(self, lane: usize) -> f64 {
        f64::from_bits(self.to_bits()[lane])
    }

    /// `self * factor + term`. It rounds twice on the plain back end, and once on the others.
    #[inline(always)]
    pub fn mul_add(self, factor: impl Operand<S>, term: impl Operand<S>) -> Self {
        if Self::FUSES { self.fused_mul_add(factor, term) } else { self * factor + term }
    }

    /// The same for `self * factor - term`.
    #[inline(always)]
    pub fn mul_sub(self, factor: impl Operand<S>, term: Self) -> Self {
        if Self::FUSES { self.fused_mul_add(factor, -term) } else { self * factor - term }
    }

    /// [`Self::mul_add`] for a kernel that needs the single rounding. The plain back end panics.
    #[inline(always)]
    pub fn fused_mul_add(self, factor: impl Operand<S>, term: impl Operand<S>) -> Self {
        let s = self.1;
        Self(s.fuse(self.0, factor.register(s), term.register(s)), s)
    }
}

impl<S: Instructions> Neg for Floats<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(self.1.neg_floats(self.0), self.1)
    }
}

macro_rules! operators {
    ($($Trait:ident $name:ident $instruction:ident),*) => {$(
        impl<S: Instructions, T: Operand<S>> $Trait<T> for Floats<S> {
            type Output = Self;

            #[inline(always)]
            fn $name(self, other: T) -> Self {
                Self(self.1.$instruction(self.0, other.register(self.1)), self.1)
            }
        }
    )*};
}
operators!(Add add add_floats, Sub sub sub_floats, Mul mul mul_floats);
