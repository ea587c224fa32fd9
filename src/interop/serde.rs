//! num-bigint's format: a `BigUint` is a sequence of `u32` digits, lowest first, a `Sign` is an
//! `i8`, and a `BigInt` is a pair of the two.

use alloc::vec::Vec;
use core::{f64::consts::LOG10_2, fmt};

use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::arith::radix;
use crate::bigint::{BigInt, Sign};
use crate::biguint::BigUint;
use crate::limbs;
use crate::limit::{self, SizeError};

impl Serialize for BigUint {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.to_u32_digits().serialize(serializer)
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
    bytes: Vec<u8>,
    count: u64,
}

impl Arrived {
    fn push(&mut self, digit: u32) -> Result<(), SizeError> {
        limbs_of_power(4 * self.count)?;
        if digit != 0 {
            let start = 4 * self.count as usize;
            let more = start + 4 - self.bytes.len();
            self.bytes.try_reserve(more).map_err(|_| SizeError::OutOfMemory)?;
            self.bytes.resize(start, 0);
            self.bytes.extend(digit.to_le_bytes());
        }
        self.count += 1;
        Ok(())
    }

    fn convert(self) -> Result<BigUint, SizeError> {
        let bytes = limbs::trimmed(&self.bytes);
        if bytes.len() <= size_of::<u128>() {
            return Ok(BigUint::from_bytes_le(bytes));
        }
        // The conversion holds a transformed power of two beside each product, and the parts that
        // it joins. That is less than a power of twice the length takes.
        limit::probe_power(2 * limbs_of_power(bytes.len() as u64 - 1)?, 0)?;
        BigUint::try_from_limbs(radix::from_digits(bytes, 256))
    }
}

/// The most limbs in `256^bytes`, if that is within the size limit.
fn limbs_of_power(bytes: u64) -> Result<usize, SizeError> {
    limit::limbs_for(bytes as f64 * 8.0 * LOG10_2)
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
    use crate::limit::MAX_DIGITS;

    #[test]
    fn the_first_digit_past_the_size_limit_is_refused_as_it_arrives() {
        let last = (MAX_DIGITS as f64 / LOG10_2 / 32.0) as u64;
        let mut arrived = Arrived { bytes: Vec::new(), count: last };
        assert_eq!([arrived.push(0), arrived.push(1)], [Ok(()), Err(SizeError::TooManyDigits)]);
    }
}
