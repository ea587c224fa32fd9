//! Vectors of 64-bit lanes, and the choice of instruction set at run time.
//!
//! A kernel is an `#[inline(always)]` function generic over [`Lanes`]. [`vectorized!`] compiles it
//! once for each back end and runs the best one. Holding a `Lanes` value proves that the processor
//! has its instructions.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod backend;
mod lanes;
mod plain;
#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(test)]
pub use backend::on_every_backend;
pub(crate) use backend::vectorized;
pub use backend::{Backend, enter};
pub use lanes::{LOW_52, Lanes, Multiplier, ROUNDER};
pub use plain::WORDS;
#[cfg(test)]
pub use plain::{PLAIN, Plain};

/// Whether each `f64` operation rounds once, to an IEEE 754 double. The x87 unit does not.
pub const IEEE_DOUBLES: bool = !cfg!(all(target_arch = "x86", not(target_feature = "sse2")));
