//! Stored data moves both ways between the two libraries, and today's formats stay readable.

use denary::{BigInt, BigUint};
use serde::{Deserialize, Serialize};

use crate::support::{Both, check, ten_to};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Decimal(
    #[serde(with = "denary::serde_decimal")] BigUint,
    #[serde(with = "denary::serde_decimal")] BigInt,
);

#[test]
fn the_format_is_num_bigints() {
    let property = |x: Both| {
        let (ours, theirs) = (
            (x.ours.clone(), x.ours.magnitude().clone()),
            (x.theirs.clone(), x.theirs.magnitude().clone()),
        );
        let (json, bytes) =
            (serde_json::to_string(&theirs).unwrap(), postcard::to_allocvec(&theirs).unwrap());
        assert_eq!(
            (serde_json::to_string(&ours).unwrap(), postcard::to_allocvec(&ours).unwrap()),
            (json.clone(), bytes.clone())
        );
        assert_eq!(
            (serde_json::from_str(&json).ok(), postcard::from_bytes(&bytes).ok()),
            (Some(ours.clone()), Some(ours))
        );
    };
    check(2_000, 300, property as fn(Both));
}

#[test]
fn the_formats_are_these_on_every_target() {
    let number = -BigInt::from(ten_to(40));
    let json = "[-1,[0,3119866112,1554300843,1663693251,29]]";
    assert_eq!(
        (serde_json::to_string(&number).unwrap(), serde_json::from_str(json).ok()),
        (json.into(), Some(number))
    );
    assert_eq!(postcard::to_allocvec(&BigInt::from(-1074)).unwrap(), [0xff, 1, 0xb2, 0x08]);
    let decimal = Decimal(1074u32.into(), (-5).into());
    assert_eq!(serde_json::to_string(&decimal).unwrap(), r#"["1074","-5"]"#);
    assert_eq!(postcard::to_allocvec(&decimal).unwrap(), b"\x041074\x02-5");
    assert_eq!(postcard::from_bytes(b"\x041074\x02-5"), Ok(decimal));
}

#[test]
fn a_claimed_length_allocates_nothing() {
    let claim = postcard::to_allocvec(&(usize::MAX / 16, 7u32)).unwrap();
    assert_eq!(
        postcard::from_bytes::<BigUint>(&claim),
        Err(postcard::Error::DeserializeUnexpectedEnd)
    );
}

#[test]
fn the_decimal_form_reads_integers_and_refuses_what_is_not_exact() {
    let read =
        |json: &str| serde_json::from_str::<Decimal>(json).map_err(|error| error.to_string());
    assert_eq!(read(r#"[7, -7]"#), Ok(Decimal(7u8.into(), (-7).into())));
    for (json, cause) in [
        ("[-1, 0]", "negative"),
        ("[1.5, 0]", "floating point"),
        ("[123456789012345678901234567890, 0]", "floating point"),
        (r#"["12x", 0]"#, "'x' at position 3"),
    ] {
        assert!(read(json).unwrap_err().contains(cause), "{json}");
    }
    assert!(serde_json::from_str::<BigInt>("[2,[1]]").unwrap_err().to_string().contains("a sign"));
}
