//! The floating-point FFT. `docs/error-bound.md` proves when its products are exact.

mod bottom;
mod bound;
mod circle;
mod digits;
mod integers;
mod passes;
mod points;
mod product;
mod proven;
mod rows;
#[cfg(test)]
mod tests;
mod twiddles;
mod values;

pub use digits::Width;
pub use integers::convolve;
pub use product::Spectrum;
pub(super) use product::multiply;
pub use proven::{AtMost, Operand, Proven};
pub use values::evaluate;
