//! Prints the first probable prime above 10^n. For n = 1000 it is 10^1000 + 453.

mod support;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use denary::BigUint;
use denary::number_theory::next_prime;

fn main() -> ExitCode {
    support::run(print_prime)
}

fn print_prime(arguments: Vec<String>, out: &mut dyn Write) -> support::Outcome {
    let [n] = &arguments[..] else { return Err("usage: next_prime EXPONENT".into()) };
    let n: u64 = n.parse().map_err(|error| format!("{n:?} is not an exponent: {error}"))?;
    let start = BigUint::ONE.try_mul_pow10(n)?;
    let prime = with_progress(&format!("searching above 10^{n}"), || next_prime(&start));
    Ok(writeln!(out, "{prime}")?)
}

/// Does `work`. Meanwhile it counts the seconds on standard error, if that is a terminal.
fn with_progress<T>(label: &str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (working, done) = mpsc::channel::<()>();
    thread::scope(|scope| {
        scope.spawn(move || {
            for seconds in 0u64.. {
                let line = format!("{label}: {seconds} s");
                eprint!("{line}\r");
                if done.recv_timeout(Duration::from_secs(1)) != Err(RecvTimeoutError::Timeout) {
                    return eprint!("{}\r", " ".repeat(line.len()));
                }
            }
        });
        let _hangs_up_when_dropped = working;
        work()
    })
}
