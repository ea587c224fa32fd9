//! The products that multiply limb by limb.

pub mod karatsuba;
mod low;
mod pairs;
pub mod registers;
pub mod schoolbook;
mod sums;
mod table;
pub mod unrolled;

pub use low::low_product;
pub use sums::{MAX_LEN, alignment};
pub use table::Table;
