//! The `try_` forms in a child process whose memory and time are capped.

#![cfg(all(target_os = "linux", feature = "std"))]

use std::process::Command;

use denary::{BigInt, BigUint, SizeError};

const CAP_KIB: u64 = 400_000;
const CAP_SECONDS: u64 = 60;

#[test]
fn running_out_of_memory_is_an_error_and_not_an_abort() {
    if std::env::vars().any(|(key, _)| key.starts_with("CARGO_TARGET_") && key.ends_with("_RUNNER"))
    {
        return eprintln!("skipped: an emulator's own memory would count against the cap");
    }
    let script = format!(
        "ulimit -v {CAP_KIB} && ulimit -t {CAP_SECONDS} && exec \"$0\" --ignored --exact under_the_cap"
    );
    let mut child = Command::new("sh");
    child.args(["-c", &script]).arg(std::env::current_exe().unwrap());
    // glibc reserves address space for each thread's arena, which would count too.
    let output = child
        .envs([("CAPPED", "1"), ("MALLOC_ARENA_MAX", "1"), ("RAYON_NUM_THREADS", "2")])
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(
        output.status.success() && report.contains("1 passed"),
        "{report}{}",
        String::from_utf8_lossy(&output.stderr)
    );
}

#[test]
#[ignore = "the test above runs it in a capped process"]
fn under_the_cap() {
    if std::env::var_os("CAPPED").is_none() {
        return eprintln!("skipped: there is no cap");
    }
    // The product would fit, but not its scratch.
    let a = BigUint::ONE.mul_pow10(95_000_000) - 1u8;
    assert_eq!(a.try_mul(&a), Err(SizeError::OutOfMemory));
    assert_eq!(a.try_pow(2), Err(SizeError::OutOfMemory));
    assert_eq!(BigInt::from(-7).try_pow(230_000_000), Err(SizeError::OutOfMemory));
    assert_eq!(BigInt::NEG_ONE.try_shl(650_000_000), Err(SizeError::OutOfMemory));
    assert_eq!(a.try_pow(u32::MAX), Err(SizeError::TooManyDigits));
    assert_eq!((a + 1u8).trailing_decimal_zeros(), Some(95_000_000));

    // Right up to the cap, whatever is accepted also finishes.
    let attempts: [fn(u64) -> Result<BigUint, SizeError>; 2] = [
        |digits| BigUint::from(7u8).try_pow(digits as u32),
        |digits| {
            let a = BigUint::ONE.mul_pow10(digits / 2);
            a.try_mul(&(&a + 1u8))
        },
    ];
    for attempt in attempts {
        let sizes = (0..).map(|step| (3e7 * 1.25f64.powi(step)) as u64);
        let finished = sizes.take_while(|&digits| attempt(digits).is_ok()).count();
        assert!(finished >= 2, "only {finished} sizes fit");
    }
}
