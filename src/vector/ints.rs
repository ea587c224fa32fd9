//! A vector of words.

#![allow(unsafe_code)]

use core::ops::Index;
use core::ops::{
    Add, AddAssign, BitAnd, BitOr, BitOrAssign, BitXor, Mul, Shl, Shr, Sub, SubAssign,
};
use core::{ptr, slice};

use super::Instructions;

/// A word in each lane. They wrap, so they hold signed values in two's complement too. On the right
/// of an operator, a `u64` stands for that value in every lane.
#[derive(Clone, Copy)]
pub struct Ints<S: Instructions>(pub(super) S::I, pub(super) S);

impl<S: Instructions> Ints<S> {
    #[inline(always)]
    pub(super) fn load(s: S, words: &[u64]) -> Self {
        // SAFETY: a register is any `WIDTH` words, and the slice has so many.
        Self(unsafe { words[..S::WIDTH].as_ptr().cast::<S::I>().read_unaligned() }, s)
    }

    #[inline(always)]
    pub(super) fn store(self, words: &mut [u64]) {
        // SAFETY: as above.
        unsafe { words[..S::WIDTH].as_mut_ptr().cast::<S::I>().write_unaligned(self.0) }
    }

    #[inline(always)]
    pub fn as_slice(&self) -> &[u64] {
        // SAFETY: a register is `WIDTH` aligned words.
        unsafe { slice::from_raw_parts(ptr::from_ref(&self.0).cast(), S::WIDTH) }
    }

    #[inline(always)]
    pub fn from_fn(s: S, lane: impl Fn(usize) -> u64) -> Self {
        let (mut words, mut i) = ([0; 8], 0);
        while i < S::WIDTH {
            (words[i], i) = (lane(i), i + 1);
        }
        Self::load(s, &words)
    }

    /// All ones in each lane that is negative, and zero in the others.
    #[inline(always)]
    pub fn signs(self) -> Self {
        Self(self.1.signs(self.0), self.1)
    }
}

impl<S: Instructions> Index<usize> for Ints<S> {
    type Output = u64;

    #[inline(always)]
    fn index(&self, lane: usize) -> &u64 {
        &self.as_slice()[lane]
    }
}

macro_rules! operators {
    ($($Trait:ident $name:ident),*) => {$(
        impl<S: Instructions> $Trait for Ints<S> {
            type Output = Self;

            #[inline(always)]
            fn $name(self, other: Self) -> Self {
                Self(self.1.$name(self.0, other.0), self.1)
            }
        }

        impl<S: Instructions> $Trait<u64> for Ints<S> {
            type Output = Self;

            #[inline(always)]
            fn $name(self, other: u64) -> Self {
                Self(self.1.$name(self.0, self.1.splat(other)), self.1)
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, BitAnd bitand, BitOr bitor, BitXor bitxor);

macro_rules! shifts {
    ($($Trait:ident $name:ident),*) => {$(
        impl<S: Instructions> $Trait<u32> for Ints<S> {
            type Output = Self;

            #[inline(always)]
            fn $name(self, count: u32) -> Self {
                debug_assert!(count < 64);
                Self(self.1.$name(self.0, count), self.1)
            }
        }
    )*};
}
shifts!(Shl shl, Shr shr);

macro_rules! assignments {
    ($($Trait:ident $name:ident $operator:ident),*) => {$(
        impl<S: Instructions> $Trait for Ints<S> {
            #[inline(always)]
            fn $name(&mut self, other: Self) {
                self.0 = self.1.$operator(self.0, other.0);
            }
        }
    )*};
}
assignments!(AddAssign add_assign add, SubAssign sub_assign sub, BitOrAssign bitor_assign bitor);
