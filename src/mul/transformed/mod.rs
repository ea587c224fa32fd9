//! The products that go through a transform: one for each of a few `moduli`, joined by their
//! `remainders`.

mod convolution;
pub mod moduli;
pub mod remainders;
pub mod wrapped;

pub use convolution::convolve;
