//! num-bigint's format: a `BigUint` is a sequence of `u32` digits, lowest first, a `Sign` is an
//! `i8`, and a `BigInt` is a pair of the two.

use alloc::vec::Vec;
use core::{f64::consts::LOG10_2, fmt};

use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::arith::binary;
use crate::bigint::{BigInt, Sign};
use crate::biguint::BigUint;
use crate::limit::{self, MAX_DIGITS, SizeError};

impl Serialize for BigUint {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(binary::unpack(&self.words(), 32).map(|digit| digit as u32))
    }
}

impl<'de> Deserialize<'de> for BigUint {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Digits)
    }
}

struct Digits;

impl<'de> Visitor<'de> for Digits {
    type Value = BigUint;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a sequence of 32-bit digits, lowest first")
    }

    /// Memory grows with the digits that arrive. The length that the input claims is not looked at.
    fn visit_seq<A: SeqAccess<'de>>(self, mut digits: A) -> Result<BigUint, A::Error> {
        let mut arrived = Arrived::default();
        while let Some(digit) = digits.next_element()? {
            if let Err(error) = arrived.push(digit) {
                // The message needs memory too.
                drop(arrived);
                return Err(Error::custom(error));
            }
        }
        arrived.convert().map_err(Error::custom)
    }
}

/// The digits so far. Zeros on top are only counted, as they may be padding.
#[derive(Default)]
struct Arrived {
    words: Vec<u64>,
    count: u64,
}

impl Arrived {
    #[inline]
    fn push(&mut self, digit: u32) -> Result<(), SizeError> {
        const MOST: u64 = (MAX_DIGITS as f64 / LOG10_2 / 32.0) as u64;
        if self.count > MOST {
            return Err(SizeError::TooManyDigits);
        }
        let (index, bits) = ((self.count / 2) as usize, u64::from(digit) << (self.count % 2 * 32));
        if let Some(word) = self.words.get_mut(index) {
            *word |= bits;
        } else if digit != 0 {
            let zeros = index - self.words.len();
            let more = if index == 0 { 16 } else { zeros + 1 };
            self.words.try_reserve(more).map_err(|_| SizeError::OutOfMemory)?;
            self.words.extend(core::iter::repeat_n(0, zeros));
            self.words.push(bits);
        }
        self.count += 1;
        Ok(())
    }

    fn convert(self) -> Result<BigUint, SizeError> {
        if self.words.len() > 2 {
            limit::probe_conversion(self.words.len())?;
        }
        BigUint::try_from_words(&self.words)
    }
}

impl Serialize for Sign {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i8(match self {
            Self::Minus => -1,
            Self::NoSign => 0,
            Self::Plus => 1,
        })
    }
}

impl<'de> Deserialize<'de> for Sign {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match i8::deserialize(deserializer)? {
            -1 => Ok(Self::Minus),
            0 => Ok(Self::NoSign),
            1 => Ok(Self::Plus),
            other => {
                Err(Error::invalid_value(Unexpected::Signed(other.into()), &"a sign: -1, 0 or 1"))
            }
        }
    }
}

impl Serialize for BigInt {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.sign(), self.magnitude()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for BigInt {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (sign, magnitude) = Deserialize::deserialize(deserializer)?;
        Ok(Self::from_biguint(sign, magnitude))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_digit_past_the_size_limit_is_refused_as_it_arrives() {
        let last = (MAX_DIGITS as f64 / LOG10_2 / 32.0) as u64;
        let mut arrived = Arrived { words: Vec::new(), count: last };
        assert_eq!([arrived.push(0), arrived.push(1)], [Ok(()), Err(SizeError::TooManyDigits)]);
    }
}
