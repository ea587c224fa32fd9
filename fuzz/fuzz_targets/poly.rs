//! Convolution, correlation and polynomials against their definitions.

#![no_main]

use denary::BigInt;
use denary::poly::{Polynomial, convolve, correlate};
use num_traits::ToPrimitive;

/// Each run repeats a value so many times, with some bits shifted out, in signs that may alternate.
type Runs = Vec<(i64, u8, u8, bool)>;

fn expand(runs: &Runs, most: usize) -> Vec<i64> {
    let run = |&(value, count, shift, alternate): &(i64, u8, u8, bool)| {
        let value = value >> (shift % 64);
        [value, if alternate { !value } else { value }]
            .into_iter()
            .cycle()
            .take(usize::from(count).pow(2) / 16 + 1)
    };
    runs.iter().flat_map(run).take(most).collect()
}

/// The sum of the products, with the halves of each added apart so that nothing overflows.
fn dot<'a>(pairs: impl Iterator<Item = (&'a i64, &'a i64)>) -> BigInt {
    let products = pairs.map(|(&a, &b)| i128::from(a) * i128::from(b));
    let (high, low) = products.fold((0, 0), |(high, low), product| {
        (high + (product >> 64), low + i128::from(product as u64))
    });
    (BigInt::from(high) << 64u8) + low
}

fn narrowed(sums: &[BigInt]) -> Result<Vec<i128>, usize> {
    sums.iter().enumerate().map(|(i, sum)| sum.to_i128().ok_or(i)).collect()
}

libfuzzer_sys::fuzz_target!(|input: (Runs, Runs)| {
    let (a, b) = (expand(&input.0, 5_000), expand(&input.1, 300));
    if a.is_empty() || b.is_empty() {
        return assert_eq!([convolve(&a, &b), correlate(&a, &b)], [Ok(Vec::new()), Ok(Vec::new())]);
    }
    let column = |k: usize| {
        let first = (k + 1).saturating_sub(b.len());
        dot(a[first..].iter().zip(b[..=k - first].iter().rev()))
    };
    let columns: Vec<BigInt> = (0..a.len() + b.len() - 1).map(column).collect();
    let windows: Vec<BigInt> =
        a.windows(b.len()).map(|window| dot(window.iter().zip(&b))).collect();
    assert!(convolve(&a, &b).map_err(|error| error.index()) == narrowed(&columns));
    assert!(correlate(&a, &b).map_err(|error| error.index()) == narrowed(&windows));
    let x = BigInt::from(b[0]);
    let value = a.iter().rfold(BigInt::ZERO, |value, term| value * &x + term);
    assert!(Polynomial::new(a.clone()).evaluate(&x) == value);
    assert!(Polynomial::new(a) * Polynomial::new(b) == Polynomial::new(columns));
});
