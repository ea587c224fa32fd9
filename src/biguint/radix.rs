//! Bytes, binary words and the digits of other radixes. Each is a radix conversion.

use alloc::vec::Vec;

use num_traits::{FromBytes, ToBytes, Zero};

use super::BigUint;
use crate::arith::radix;

impl BigUint {
    /// The number with these digits in base 2^32, lowest first.
    pub fn new(digits: Vec<u32>) -> Self {
        Self::from_slice(&digits)
    }

    /// The number with these digits in base 2^32, lowest first.
    pub fn from_slice(digits: &[u32]) -> Self {
        if digits.len() <= 4 {
            return Self::from_small(
                digits.iter().rfold(0, |value, &digit| value << 32 | u128::from(digit)),
            );
        }
        Self::from_bytes_le(
            &digits.iter().flat_map(|digit| digit.to_le_bytes()).collect::<Vec<u8>>(),
        )
    }

    /// Replaces `self` with [`from_slice`](Self::from_slice).
    pub fn assign_from_slice(&mut self, digits: &[u32]) {
        *self = Self::from_slice(digits);
    }

    /// The number with these bytes, highest first.
    ///
    /// ```
    /// use denary::BigUint;
    ///
    /// assert_eq!(BigUint::from_bytes_be(&[4, 50]), BigUint::from(1074u32));
    /// ```
    pub fn from_bytes_be(bytes: &[u8]) -> Self {
        Self::from_bytes_le(&reversed(bytes.to_vec()))
    }

    /// The number with these bytes, lowest first.
    pub fn from_bytes_le(bytes: &[u8]) -> Self {
        match bytes.len() {
            ..=16 => Self::from_small(u128::from_le_bytes(padded(bytes))),
            _ => Self::from_limbs(radix::from_digits(bytes, 256)),
        }
    }

    /// [`from_radix_le`](Self::from_radix_le), with the highest digit first.
    pub fn from_radix_be(digits: &[u8], radix: u32) -> Option<Self> {
        Self::from_radix_le(&reversed(digits.to_vec()), radix)
    }

    /// The number with these digit values, lowest first, or `None` if one is not below `radix`.
    ///
    /// Panics unless `radix` is from 2 to 256.
    pub fn from_radix_le(digits: &[u8], radix: u32) -> Option<Self> {
        assert_radix(radix);
        let valid = digits.iter().all(|&digit| u32::from(digit) < radix);
        valid.then(|| Self::from_limbs(radix::from_digits(digits, radix)))
    }

    /// The bytes, highest first. Zero has one.
    pub fn to_bytes_be(&self) -> Vec<u8> {
        reversed(self.to_bytes_le())
    }

    /// The bytes, lowest first. Zero has one.
    pub fn to_bytes_le(&self) -> Vec<u8> {
        self.to_radix_le(256)
    }

    /// The digits in base 2^32, lowest first. Zero has none.
    pub fn to_u32_digits(&self) -> Vec<u32> {
        self.to_words(u32::from_le_bytes)
    }

    /// The digits in base 2^64, lowest first. Zero has none.
    pub fn to_u64_digits(&self) -> Vec<u64> {
        self.to_words(u64::from_le_bytes)
    }

    fn to_words<W, const N: usize>(&self, word: fn([u8; N]) -> W) -> Vec<W> {
        let bytes = if self.is_zero() { Vec::new() } else { self.to_bytes_le() };
        bytes.chunks(N).map(|bytes| word(padded(bytes))).collect()
    }

    /// [`to_radix_le`](Self::to_radix_le), with the highest digit first.
    pub fn to_radix_be(&self, radix: u32) -> Vec<u8> {
        reversed(self.to_radix_le(radix))
    }

    /// The digit values in `radix`, lowest first. Zero has one.
    ///
    /// Panics unless `radix` is from 2 to 256.
    pub fn to_radix_le(&self, radix: u32) -> Vec<u8> {
        assert_radix(radix);
        match self.small() {
            Some(0) => alloc::vec![0],
            Some(value) if radix == 256 => {
                value.to_le_bytes()[..=value.ilog2() as usize / 8].to_vec()
            }
            _ => radix::to_digits(&self.limbs(), radix),
        }
    }
}

fn assert_radix(radix: u32) {
    assert!((2..=256).contains(&radix), "the radix must be from 2 to 256, not {radix}");
}

fn reversed(mut digits: Vec<u8>) -> Vec<u8> {
    digits.reverse();
    digits
}

/// `bytes`, and zeros after them.
fn padded<const N: usize>(bytes: &[u8]) -> [u8; N] {
    let mut word = [0; N];
    word[..bytes.len()].copy_from_slice(bytes);
    word
}

impl FromBytes for BigUint {
    type Bytes = [u8];

    fn from_be_bytes(bytes: &[u8]) -> Self {
        Self::from_bytes_be(bytes)
    }

    fn from_le_bytes(bytes: &[u8]) -> Self {
        Self::from_bytes_le(bytes)
    }
}

impl ToBytes for BigUint {
    type Bytes = Vec<u8>;

    fn to_be_bytes(&self) -> Vec<u8> {
        self.to_bytes_be()
    }

    fn to_le_bytes(&self) -> Vec<u8> {
        self.to_bytes_le()
    }
}
