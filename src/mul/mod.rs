//! Multiplication of limb slices. Passing the same slice twice takes the cheaper squaring route.

mod chunks;
mod convolution;
mod factor;
mod karatsuba;
mod lengths;
mod pieces;
mod plan;
mod product;
mod route;
mod schoolbook;
mod short;
#[cfg(test)]
mod tests;
mod wrapped;

pub use convolution::convolve;
pub use factor::{Factor, small_difference};
pub use plan::Plan;
pub use product::{peak_words, product, product_with};
pub use route::Algorithm;
pub use short::three_by_three;
