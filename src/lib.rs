//! Big integers on decimal limbs.

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod arith;
mod limbs;
mod memory;
mod mul;
mod parallel;
#[cfg(test)]
mod testing;
mod thresholds;
mod transform;
mod vector;
