//! Prints 2^p - 1. The prime for p = 136279841 has 41,024,320 digits.

mod support;

use std::io::Write;
use std::process::ExitCode;

use denary::BigUint;

fn main() -> ExitCode {
    support::run(mersenne)
}

fn mersenne(arguments: Vec<String>, out: &mut dyn Write) -> support::Outcome {
    let [p] = &arguments[..] else { return Err("usage: mersenne EXPONENT".into()) };
    let p: u64 = p.parse().map_err(|error| format!("{p:?} is not an exponent: {error}"))?;
    Ok(writeln!(out, "{}", BigUint::ONE.try_shl(p)? - 1u8)?)
}
