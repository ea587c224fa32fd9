//! Multiplies two integers, each given as digits, as a file name, or as `-` for standard input.
//!
//! `--explain` also tells the plan, its error bound and the times, on standard error.
//! `--schoolbook`, `--karatsuba`, `--fft` or `--ntt` forces that algorithm.

mod support;

use std::fs::File;
use std::io::{self, Write};
use std::process::ExitCode;
use std::time::Instant;

use denary::{Algorithm, BigInt};

const ALGORITHMS: [(&str, Algorithm); 4] = [
    ("--schoolbook", Algorithm::Schoolbook),
    ("--karatsuba", Algorithm::Karatsuba),
    ("--fft", Algorithm::Fft),
    ("--ntt", Algorithm::Ntt),
];

fn main() -> ExitCode {
    support::run(multiply)
}

fn multiply(mut arguments: Vec<String>, out: &mut dyn Write) -> support::Outcome {
    let mut take = |flag: &str| arguments.extract_if(.., |argument| argument == flag).count() > 0;
    let explain = take("--explain");
    let forced =
        ALGORITHMS.into_iter().find_map(|(flag, algorithm)| take(flag).then_some(algorithm));
    let [a, b] = &arguments[..] else {
        let flags = ALGORITHMS.map(|(flag, _)| flag).join("|");
        return Err(format!("usage: multiply [--explain] [{flags}] NUMBER|FILE NUMBER|FILE").into());
    };

    let start = Instant::now();
    let (a, b) = (operand(a)?, operand(b)?);
    let (x, y, read) = (a.magnitude(), b.magnitude(), start.elapsed());
    let product = match forced {
        None => a.try_mul(&b)?,
        Some(algorithm) => BigInt::from_biguint(a.sign() * b.sign(), x.mul_with(y, algorithm)),
    };
    let multiplied = start.elapsed() - read;

    if explain {
        let plan = forced.map_or_else(|| x.mul_plan(y), |algorithm| x.mul_plan_with(y, algorithm));
        let mut log = io::stderr();
        writeln!(log, "operands: {} and {} digits", x.digit_count(), y.digit_count())?;
        writeln!(log, "plan: {plan}")?;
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
