//! The floating-point FFT. `docs/error-bound.md` proves when its products are exact.

mod bottom;
mod bound;
mod circle;
mod digits;
mod integers;
mod passes;
mod points;
mod product;
#[cfg(test)]
mod tests;
mod twiddles;
mod values;

pub use bound::{Operand, Proven};
pub use digits::Width;
pub use integers::convolve;
pub(super) use product::{multiply, spectrum};
pub use values::evaluate;
