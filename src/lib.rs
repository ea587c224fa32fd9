//! Big integers on decimal limbs.

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod limbs;
mod memory;
mod mul;
#[cfg(test)]
mod testing;
mod vector;
