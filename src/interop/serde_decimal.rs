//! Stores a [`BigUint`] or a [`BigInt`] as a decimal string, in linear time.
//!
//! A human-readable format may also hold a plain integer. One too long for the format's own
//! integers arrives as a float that has lost digits, and is refused.
//!
//! ```
//! use denary::BigInt;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Account {
//!     #[serde(with = "denary::serde_decimal")]
//!     balance: BigInt,
//! }
//!
//! let account: Account = serde_json::from_str(r#"{"balance": -1074}"#)?;
//! assert_eq!(serde_json::to_string(&account)?, r#"{"balance":"-1074"}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```

use alloc::string::ToString;
use core::fmt;

use serde::de::{Deserializer, Error, Visitor};
use serde::ser::Serializer;

use crate::bigint::BigInt;
use crate::biguint::BigUint;

mod sealed {
    /// The two types that this module stores.
    pub trait Number: core::fmt::Display + TryFrom<super::BigInt> {}

    impl Number for super::BigUint {}
    impl Number for super::BigInt {}
}

/// Writes a [`BigUint`] or a [`BigInt`] as a string.
pub fn serialize<T: sealed::Number, S: Serializer>(
    number: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&number.to_string())
}

/// Reads a [`BigUint`] or a [`BigInt`] from a string or an integer.
pub fn deserialize<'de, T: sealed::Number, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    // A binary format may not be able to say what comes next, and there it is always a string.
    let number = match deserializer.is_human_readable() {
        true => deserializer.deserialize_any(Decimal)?,
        false => deserializer.deserialize_string(Decimal)?,
    };
    T::try_from(number).map_err(|_| Error::custom("the number is negative, and must not be"))
}

struct Decimal;

impl Visitor<'_> for Decimal {
    type Value = BigInt;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a string of decimal digits, or an integer that the format holds exactly")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<BigInt, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_u64<E: Error>(self, n: u64) -> Result<BigInt, E> {
        Ok(n.into())
    }

    fn visit_i64<E: Error>(self, n: i64) -> Result<BigInt, E> {
        Ok(n.into())
    }

    fn visit_u128<E: Error>(self, n: u128) -> Result<BigInt, E> {
        Ok(n.into())
    }

    fn visit_i128<E: Error>(self, n: i128) -> Result<BigInt, E> {
        Ok(n.into())
    }
}
