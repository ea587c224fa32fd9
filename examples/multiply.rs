//! Multiplies two integers, each given as digits, as a file name, or as `-` for standard input.
//!
//! `--explain` also tells the plan, its error bound and the times, on standard error.

mod support;

use std::fs::File;
use std::io::{self, Write};
use std::process::ExitCode;
use std::time::Instant;

use denary::BigInt;

fn main() -> ExitCode {
    support::run(multiply)
}

fn multiply(mut arguments: Vec<String>, out: &mut dyn Write) -> support::Outcome {
    let explain = arguments.extract_if(.., |argument| argument == "--explain").count() > 0;
    let [a, b] = &arguments[..] else {
        return Err("usage: multiply [--explain] NUMBER|FILE NUMBER|FILE".into());
    };
    let start = Instant::now();
    let (a, b) = (operand(a)?, operand(b)?);
    let read = start.elapsed();
    let product = a.try_mul(&b)?;
    let multiplied = start.elapsed() - read;
    if explain {
        let (a, b, mut log) = (a.magnitude(), b.magnitude(), io::stderr());
        writeln!(log, "operands: {} and {} digits", a.digit_count(), b.digit_count())?;
        writeln!(log, "plan: {}", a.mul_plan(b))?;
        writeln!(log, "time: {read:.2?} to read, {multiplied:.2?} to multiply")?;
    }
    Ok(writeln!(out, "{product}")?)
}

fn operand(argument: &str) -> Result<BigInt, String> {
    if argument == "-" {
        return BigInt::read_decimal(io::stdin())
            .map_err(|error| format!("standard input: {error}"));
    }
    let not_a_number = match argument.parse() {
        Ok(number) => return Ok(number),
        Err(error) => error,
    };
    match File::open(argument) {
        Ok(file) => BigInt::read_decimal(file).map_err(|error| format!("{argument}: {error}")),
        Err(no_file) => {
            Err(format!("{argument:.60} is not a number ({not_a_number}) or a file ({no_file})"))
        }
    }
}
