//! One number in lines and blocks is read, and a table or a list of numbers is refused.

use denary::BigUint;

use crate::reading::{encodings, read};
use crate::support::two_to;

/// `len` digits that follow no pattern.
fn digits(len: usize) -> String {
    two_to(4 * len as u32).to_string()[..len].into()
}

fn cut(text: &str, width: usize) -> Vec<&str> {
    text.as_bytes().chunks(width).map(|piece| str::from_utf8(piece).unwrap()).collect()
}

fn cut_from_the_right(text: &str, width: usize) -> Vec<&str> {
    text.as_bytes().rchunks(width).rev().map(|piece| str::from_utf8(piece).unwrap()).collect()
}

/// Pieces of these widths, with `between` between them.
fn uneven(widths: &[usize], between: &str) -> String {
    widths.iter().map(|&width| digits(width)).collect::<Vec<_>>().join(between)
}

#[track_caller]
fn assert_read(text: &str) {
    let number: String = text.chars().filter(|&c| c.is_ascii_digit() || c == '-').collect();
    assert_eq!(read(text), Ok(number), "{text}");
}

#[track_caller]
fn assert_refused(text: &str) {
    let message = read(text).expect_err(text);
    assert!(message.contains("looks like a") && message.contains("list"), "{text}: {message}");
}

#[test]
fn wrapped_lines_are_one_number() {
    for len in 400..480 {
        let number = digits(len);
        for width in [3, 4, 10, 50, 64, 80] {
            for between in ["\n", " \r\n  ", "\r\n\r\n", "\\\n", "\\\r\n    "] {
                assert_read(&cut(&number, width).join(between));
                assert_read(&cut(&format!("-{number}"), width).join(between));
                assert_read(&format!("-{}", cut(&number, width).join(between)));
            }
        }
        assert_read(&cut_from_the_right(&number, 50).join("\n"));
        assert_read(&cut(&format!("RSA = {number}"), 72).join("\n")[6..]);
        assert_read(&cut(&cut_from_the_right(&number, 3).join("_"), 70).join("\n"));
        assert_read(&cut(&cut_from_the_right(&number, 3).join(","), 70).join("\n"));
    }
    assert_read(&uneven(&[1, 7, 2, 30], "\\\n"));
}

#[test]
fn blocks_with_one_ragged_end_are_one_number() {
    for len in 1..=30 {
        for width in [3, 5, 10] {
            assert_read(&cut(&digits(len), width).join(" "));
            assert_read(&cut_from_the_right(&digits(len), width).join(" "));
        }
    }
    for len in 400..420 {
        let number = digits(len);
        for width in [3, 4, 5, 8, 10, 20] {
            for blocks in [cut(&number, width), cut_from_the_right(&number, width)] {
                let lines: Vec<String> = blocks.chunks(5).map(|line| line.join("  ")).collect();
                for between in ["\n", "\n\n", " \\\n"] {
                    assert_read(&lines.join(between));
                }
                // A terminal wraps in the middle of a block.
                assert_read(&cut(&blocks.join(" "), 80).join("\n"));
            }
        }
    }
}

#[test]
fn a_few_long_paragraphs_are_one_number() {
    for widths in [&[300, 700][..], &[900, 450, 1200, 7], &[100, 200, 300, 400], &[70, 72, 69, 71]]
    {
        assert_read(&uneven(widths, "\n"));
        assert_read(&uneven(widths, "\n\n"));
        let wrapped = widths.iter().map(|&len| cut(&digits(len), 60).join("\n"));
        assert_read(&wrapped.collect::<Vec<_>>().join("\n\n"));
    }
}

#[test]
fn tables_and_lists_are_refused_with_their_place() {
    let cases = [
        ("1 2\n2 3\n3 5\n4 7\n5 11\n6 13\n", 1, 3, "table"),
        ("90 2880067194370816120", 1, 4, "table"),
        ("2\n31 12\n98765432109876543210 12345678901234567890", 2, 1, "table"),
        ("98765432109876543210 12345678901234567890", 1, 22, "table"),
        ("1074 2351\n5678 1234", 1, 6, "table"),
        ("1 2 3", 1, 3, "table"),
        ("12 345 67", 1, 4, "table"),
        ("123 456 78 901", 1, 9, "table"),
        ("100 541\n101 547\n102 557", 1, 5, "count up"),
        ("2\n3\n5\n7\n11\n13\n", 2, 1, "list"),
        ("2\n\n3\n\n5\n\n7", 3, 1, "list"),
        ("97\n101\n103", 2, 1, "list"),
        ("991\n997\n1009", 3, 1, "list"),
        ("1000\n100\n10", 2, 1, "list"),
        ("42\n123\n7", 2, 1, "list"),
        ("7\n1,234", 2, 2, "list"),
        ("1234\\\n56\n7890\\\n12", 3, 1, "list"),
        ("1_000 2_000", 1, 6, "both"),
    ];
    for (text, line, column, cause) in cases {
        for bytes in encodings(text).into_iter().chain([text.replace('\n', "\r\n").into()]) {
            let message = read(bytes).expect_err(text);
            let place = format!("line {line}, column {column}: ");
            assert!(message.starts_with(&place) && message.contains(cause), "{text:?}: {message}");
        }
    }
}

#[test]
fn sequences_of_long_numbers_are_refused() {
    let powers = |range: std::ops::Range<u32>| range.map(|n| (n, BigUint::from(3u8).pow(n)));
    for range in [0..8, 0..1385, 500..510, 500..1000] {
        let table: String =
            powers(range.clone()).map(|(n, term)| format!("{n} {term}\n")).collect();
        let mut list: Vec<String> = powers(range).map(|(_, term)| term.to_string()).collect();
        assert_refused(&table);
        for between in [" ", "\n", "\n\n"] {
            assert_refused(&list.join(between));
        }
        if list.len() > 12 {
            list.reverse();
            assert_refused(&list.join("\n"));
        }
    }
    let one_shorter = [[100; 10], [99; 10], [100; 10]].concat();
    for widths in [&[1, 500][..], &[1, 500, 500], &[500, 5, 500], &one_shorter[..]] {
        assert_refused(&uneven(widths, "\n"));
    }
}
