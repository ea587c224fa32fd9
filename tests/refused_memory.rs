//! Reading numbers under an allocator that runs out: an error must come, and not an abort.
//!
//! The limit is the whole process's, so there is no test harness, whose own thread would meet it.

use std::alloc::System;
use std::fmt::Display;

use cap::Cap;
use denary::BigUint;

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

fn main() {
    decimal_text();
    #[cfg(feature = "serde")]
    serde_digits();
}

/// What `read` gives with only `spare` more bytes to be had, unless that is too few.
fn within<E: Display>(spare: usize, read: impl Fn() -> Result<BigUint, E>) -> Option<BigUint> {
    ALLOCATOR.set_limit(ALLOCATOR.allocated() + spare).unwrap();
    let number = read();
    ALLOCATOR.set_limit(usize::MAX).unwrap();
    number.inspect_err(|error| assert!(error.to_string().contains("memory"), "{error}")).ok()
}

/// What `read` gives with the least memory that it accepts, from `spare` bytes up.
fn in_least_memory<E: Display>(spare: usize, read: impl Fn() -> Result<BigUint, E>) -> BigUint {
    let mut sizes = std::iter::successors(Some(spare), |spare| Some(spare + spare / 16 + 1));
    sizes.find_map(|spare| within(spare, &read)).unwrap()
}

fn decimal_text() {
    let paragraph = format!("{0}\n{0}\n{1}\n\n", "9".repeat(50), "9".repeat(20));
    for text in ["9".into(), paragraph.repeat(12), "9".repeat(70_000), "9".repeat(400_000)] {
        let utf16 = [0xfeff].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes);
        for bytes in [text.clone().into_bytes(), utf16.collect()] {
            let number = in_least_memory(0, || BigUint::read_decimal(&bytes[..]));
            assert!(number + 1u8 == BigUint::ONE.mul_pow10(text.matches('9').count() as u64));
        }
    }
}

#[cfg(feature = "serde")]
fn serde_digits() {
    use serde::Deserialize;
    use serde::de::value::{Error, SeqDeserializer};

    let read = |len| {
        let digits = std::iter::repeat_n(u32::MAX, len);
        BigUint::deserialize(SeqDeserializer::<_, Error>::new(digits))
    };
    assert_eq!(within(1 << 20, || read(usize::MAX)), None);

    // The digits fit each time. Each table is built by the first length that needs it.
    for len in (16..80).chain([300, 3_000, 20_000, 100_000, 500_000]) {
        let number = in_least_memory(256 + 8 * len, || read(len));
        assert!(number + 1u8 == BigUint::from(1u64 << 32).pow(len as u32));
    }
}
