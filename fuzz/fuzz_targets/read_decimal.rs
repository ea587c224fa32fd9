//! `read_decimal` on any bytes: what it accepts has exactly the digits of the text and is
//! no ragged table, and every encoding of a text gets the same answer.

#![no_main]

use denary::BigInt;
use denary_fuzz::{assert_same, oracle};

fn read(bytes: &[u8]) -> Result<BigInt, String> {
    BigInt::read_decimal(bytes).map_err(|error| error.to_string())
}

libfuzzer_sys::fuzz_target!(|input: (u8, &[u8])| {
    let (padding, bytes) = input;
    let result = read(bytes);
    let Ok(text) = str::from_utf8(bytes) else {
        return assert!(result.is_err() || matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]));
    };
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    let utf16: Vec<u8> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect();
    assert_eq!(read(&utf16), result);
    if padding < 8 {
        // Puts the end of the reader's first chunk inside the text.
        let padded = " ".repeat(65_535 - usize::from(padding)) + text;
        assert_eq!(read(padded.as_bytes()).ok(), result.clone().ok());
    }

    let Ok(number) = result else { return assert!(text.parse::<BigInt>().is_err()) };
    let body = text.trim_start().strip_prefix(['+', '-', '\u{2212}']).unwrap_or(text);
    assert!(
        body.chars()
            .all(|c| c.is_ascii_digit() || c.is_whitespace() || "_\\,.'\u{2019}".contains(c))
    );
    assert_ne!(body.matches('.').count(), 1);
    let digits = |part: &str| part.chars().filter(char::is_ascii_digit).collect::<String>();
    assert!(body.split([',', '.', '\'', '\u{2019}']).skip(1).all(|group| digits(group).len() == 3));
    let rows = || body.split(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']);
    if body.chars().all(|c| c.is_ascii_digit() || c.is_whitespace()) {
        // Only a block at an end of its line can have been cut short.
        let inner = rows().flat_map(|row| {
            let blocks: Vec<&str> = row.split_whitespace().skip(1).collect();
            blocks.into_iter().rev().skip(1).map(str::len)
        });
        let widths: Vec<usize> = inner.collect();
        assert!(widths.iter().all(|&width| width >= 3 && width == widths[0]));
    }
    let sign = if text.contains(['-', '\u{2212}']) { -1 } else { 1 };
    assert_same(&number, &(oracle(&digits(body)) * sign));
});
