//! Multiplication of limb slices. Passing the same slice twice takes the cheaper squaring route.

mod chunks;
mod convolution;
mod factor;
mod high;
mod karatsuba;
mod lengths;
mod pieces;
mod plan;
mod polynomial;
mod product;
mod registers;
mod route;
mod schoolbook;
mod table;
#[cfg(test)]
mod tests;
mod unrolled;
mod windows;
mod wrapped;

pub use convolution::convolve;
pub use factor::{Factor, small_difference};
pub use high::high_product;
pub use plan::Plan;
pub use product::{peak_words, product, product_with};
pub use route::Algorithm;
pub use table::Table;
pub use unrolled::of_arrays;
pub use windows::MAX_LEN as MAX_COLUMN;
