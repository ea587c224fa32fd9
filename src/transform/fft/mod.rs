//! The floating-point FFT. `docs/error-bound.md` proves when its products are exact.

mod bottom;
mod bound;
mod circle;
mod digits;
mod passes;
mod points;
mod product;
mod twiddles;

pub use bound::{Operand, Proven};
pub use digits::Width;
pub(super) use product::{multiply, spectrum};
