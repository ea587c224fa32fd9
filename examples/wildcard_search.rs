//! Prints each byte offset, from 0, at which a pattern occurs in a file. A `?` matches any one
//! byte.
//!
//! A window matches when the sum of `(pattern[j] - window[j])^2`, over the places that are not
//! wildcards, is zero. Multiplied out, that sum is a constant and two correlations.

mod support;

use std::io::Write;
use std::process::ExitCode;

use denary::poly::correlate;

fn main() -> ExitCode {
    support::run(search)
}

fn search(arguments: Vec<String>, out: &mut dyn Write) -> support::Outcome {
    let [pattern, path] = &arguments[..] else {
        return Err("usage: wildcard_search PATTERN FILE".into());
    };
    if pattern.is_empty() {
        return Err("the pattern is empty".into());
    }
    let text = std::fs::read(path).map_err(|error| format!("{path}: {error}"))?;

    let text_to = |power| text.iter().map(|&byte| i64::from(byte).pow(power)).collect::<Vec<_>>();
    let pattern_to = |power| {
        let term = |byte| if byte == b'?' { 0 } else { i64::from(byte).pow(power) };
        pattern.bytes().map(term).collect::<Vec<_>>()
    };
    let constant = i128::from(pattern_to(2).iter().sum::<i64>());
    let products = correlate(&text_to(1), &pattern_to(1))?;
    let squares = correlate(&text_to(2), &pattern_to(0))?;

    for (offset, (product, square)) in products.into_iter().zip(squares).enumerate() {
        if constant - 2 * product + square == 0 {
            writeln!(out, "{offset}")?;
        }
    }
    Ok(())
}
