//! [`denary`] under the name of num-bigint 0.4, for `[patch.crates-io]`.
//!
//! The types are denary's own, so a crate may also depend on denary by name, for the rest of its
//! interface and features, and pass numbers between the two.

#![no_std]

pub use denary::{
    BigInt, BigUint, ParseBigIntError, Sign, ToBigInt, ToBigUint, TryFromBigIntError, U32Digits,
    U64Digits,
};
#[cfg(feature = "rand")]
pub use denary::{RandBigInt, RandomBits, UniformBigInt, UniformBigUint};
