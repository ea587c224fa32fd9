//! num-bigint's format: a `BigUint` is a sequence of `u32` digits, lowest first, a `Sign` is an
//! `i8`, and a `BigInt` is a pair of the two.

use alloc::vec::Vec;
use core::fmt;

use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::arith::radix;
use crate::bigint::{BigInt, Sign};
use crate::biguint::BigUint;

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
        let mut bytes = Vec::new();
        while let Some(digit) = digits.next_element::<u32>()? {
            bytes.extend(digit.to_le_bytes());
        }
        BigUint::try_from_limbs(radix::from_digits(&bytes, 256)).map_err(Error::custom)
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
