//! Operands for the benchmarks.

use denary::BigUint;

/// A seeded random number of so many digits.
pub fn random(digits: usize, seed: u64) -> BigUint {
    let mut rng = fastrand::Rng::with_seed(seed);
    let text: String =
        (0..digits).map(|i| rng.char(if i == 0 { '1' } else { '0' }..='9')).collect();
    text.parse().expect("digits")
}
