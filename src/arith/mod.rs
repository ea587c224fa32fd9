//! The arithmetic that rides on multiplication. `docs/algorithms.md` has the arguments.
//!
//! Every operand here is a slice of limbs without zeros on top, unless a function says otherwise.

pub mod binary;
pub mod decimal;
pub mod div;
pub mod factorial;
pub mod fibonacci;
pub mod gcd;
pub mod modulus;
mod parts;
pub mod perfect_power;
pub mod power;
pub mod prime;
pub mod radix;
pub mod root;
mod sieve;
mod tree;

#[cfg(test)]
mod tests;
