//! Parsing and printing against num-bigint: any text, around a long run of digits.

#![no_main]

use denary_fuzz::{Operand, assert_same};
use num_traits::Num;

libfuzzer_sys::fuzz_target!(|input: (Option<u8>, &str, Option<Operand>, &str)| {
    let (radix, before, digits, after) = input;
    let radix = radix.map_or(10, |radix| 2 + u32::from(radix) % 35);
    let text =
        [before, &digits.map_or(String::new(), |digits| digits.digits(5_000)), after].concat();
    let unsigned = denary::BigUint::from_str_radix(&text, radix);
    assert_eq!(unsigned.is_ok(), num_bigint::BigUint::from_str_radix(&text, radix).is_ok());
    match (
        denary::BigInt::from_str_radix(&text, radix),
        num_bigint::BigInt::from_str_radix(&text, radix),
    ) {
        (Ok(ours), Ok(theirs)) => {
            assert_same(&ours, &theirs);
            assert_eq!(ours.to_str_radix(radix), theirs.to_str_radix(radix));
        }
        (ours, theirs) => assert_eq!(ours.is_ok(), theirs.is_ok()),
    }
});
