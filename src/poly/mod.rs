//! Exact products of polynomials: [`convolve`] and [`correlate`] for machine integers, and
//! [`Polynomial`] for coefficients of any size.

mod evaluate;
mod interpolate;
mod ops;
mod polynomial;
mod product;
mod sequences;

pub use interpolate::InterpolationError;
pub use polynomial::Polynomial;
pub use sequences::{OverflowError, convolve, correlate};
