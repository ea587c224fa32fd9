//! The default serde format under an allocator that runs out.

#![cfg(feature = "serde")]

use std::alloc::System;
use std::iter::repeat_n;

use cap::Cap;
use denary::{BigUint, SizeError};
use serde::Deserialize;
use serde::de::value::{Error, SeqDeserializer};

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

/// Reads `len` digits with only `spare` more bytes to be had.
fn read(len: usize, spare: usize) -> Result<BigUint, String> {
    let digits = SeqDeserializer::<_, Error>::new(repeat_n(u32::MAX, len));
    ALLOCATOR.set_limit(ALLOCATOR.allocated() + spare).unwrap();
    let number = BigUint::deserialize(digits);
    ALLOCATOR.set_limit(usize::MAX).unwrap();
    number.map_err(|error| error.to_string())
}

#[test]
fn running_out_of_memory_is_an_error_and_not_an_abort() {
    let out_of_memory = SizeError::OutOfMemory.to_string();
    assert_eq!(read(usize::MAX, 1 << 20), Err(out_of_memory.clone()));

    // The digits fit each time. The least memory that is accepted must do for the conversion too.
    for len in [300, 3_000, 20_000, 100_000, 500_000] {
        let mut spare = 8 * len;
        let number = loop {
            match read(len, spare) {
                Ok(number) => break number,
                Err(error) => assert_eq!(error, out_of_memory),
            }
            spare += spare / 8;
        };
        assert!(number + 1u8 == BigUint::ONE << (32 * len));
    }
}
