//! `serde_decimal` where serde_json keeps every digit of a bare number.

use denary::{BigInt, BigUint, serde_decimal};
use serde_json::{Deserializer, Value};

/// Reads from the text, and from the tree that the text parses to.
fn read(json: &str) -> [Option<BigInt>; 2] {
    let tree: Value = json.parse().unwrap();
    let from_text = serde_decimal::deserialize(&mut Deserializer::from_str(json));
    [from_text.ok(), serde_decimal::deserialize(tree).ok()]
}

#[test]
fn a_bare_integer_of_any_length_is_read() {
    for digits in ["0", "-7", "18446744073709551616", "-9223372036854775809", &"9".repeat(1000)] {
        let expected = [digits.parse().ok(), digits.parse().ok()];
        assert_eq!(read(digits), expected);
        assert_eq!(read(&format!("\"{digits}\"")), expected);
    }
}

#[test]
fn fractions_exponents_and_negative_magnitudes_are_refused() {
    for json in ["1.5", "1.0", "1e3", "18446744073709551616.5"] {
        assert_eq!(read(json), [None, None], "{json}");
    }
    let mut negative = Deserializer::from_str("-18446744073709551616");
    let error = serde_decimal::deserialize::<BigUint, _>(&mut negative).unwrap_err();
    assert!(error.to_string().contains("negative"));
}
