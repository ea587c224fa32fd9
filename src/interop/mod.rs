//! The traits of other crates, each behind the feature of its name.

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "quickcheck")]
mod quickcheck;
#[cfg(feature = "rand_0_10")]
pub mod rand;
#[cfg(feature = "rand_core_0_10")]
pub mod rand_core;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "serde")]
pub mod serde_decimal;
