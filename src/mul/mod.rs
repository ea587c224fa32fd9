//! Multiplication of limb slices. Passing the same slice twice takes the cheaper squaring route.

// The layers, from the bottom. Each imports only from those before it.

mod algorithm;
mod lopsided;

mod direct;

mod transformed;

mod choice;

mod product;

mod partial;

mod factor;

#[cfg(test)]
mod tests;

pub use algorithm::Algorithm;
pub use choice::Plan;
pub use direct::{MAX_LEN as MAX_COLUMN, Table, unrolled::of_arrays};
pub use factor::Factor;
pub use partial::{high_product, small_difference};
pub use product::{peak_words, product, product_with};
pub use transformed::convolve;
