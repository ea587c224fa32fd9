//! Many threads from a cold start. This is the only test in its process, so no table is built yet.
//!
//! Stack frames are largest at opt-level 0, so `.ci/run` runs it that way too.

use std::sync::Barrier;
use std::thread;

use denary::{Algorithm, BigUint, fft, poly};
use num_complex::Complex64;
use num_integer::Integer;

const THREADS: u64 = if cfg!(unoptimized) { 2 } else { 12 };
const ALGORITHMS: [Algorithm; 4] =
    [Algorithm::Schoolbook, Algorithm::Karatsuba, Algorithm::Fft, Algorithm::Ntt];

/// Goes through every multiplier, and checks each result by another operation.
fn work(seed: u64) {
    for digits in [4_000, 30_000, 100_000, 700_000, 50, 1_500] {
        let text: String =
            (0..digits).map(|i: u64| char::from(b'1' + ((i * i / 7 + seed) % 9) as u8)).collect();
        let a: BigUint = text.parse().unwrap();
        let next = &a + 1u8;
        let product = &a * &next;
        for prime in [1_000_000_007u64, (1 << 61) - 1] {
            assert_eq!(&product % prime, (&a % prime) * (&next % prime) % prime);
        }
        if digits <= 30_000 {
            assert_eq!(
                (product.sqrt(), product.div_rem(&next).0, product.gcd(&(&a * &a))),
                (a.clone(), a.clone(), a.clone())
            );
            assert_eq!(BigUint::from_bytes_le(&a.to_bytes_le()).to_string(), text);
            for algorithm in ALGORITHMS {
                assert_eq!(a.mul_with(&next, algorithm), product);
                assert_eq!(a.mul_with(&a, algorithm) + &a, product);
            }
        }
    }
    sequences();
}

/// Goes through the transforms of sequences: small values take the FFT, and large ones the NTT.
fn sequences() {
    for value in [3, 1 << 50] {
        let sums = poly::convolve(&[value; 500], &[value; 500]).unwrap();
        assert_eq!(sums[499], 500 * i128::from(value).pow(2));
    }
    let mut points = vec![Complex64::ONE; 4096];
    fft::evaluate(&mut points).unwrap();
    assert_eq!(points[0].re.round(), 4096.0);
    fft::interpolate(&mut points).unwrap();
    assert!(points.iter().all(|point| point.re.round() == 1.0));
}

#[test]
fn threads_with_small_stacks_get_right_answers_from_a_cold_start() {
    let barrier = &Barrier::new(THREADS as usize);
    thread::scope(|scope| {
        for seed in 0..THREADS {
            let start_together = move || {
                barrier.wait();
                work(seed);
            };
            thread::Builder::new()
                .stack_size(128 << 10)
                .spawn_scoped(scope, start_together)
                .unwrap();
        }
    });

    #[cfg(feature = "parallel")]
    rayon::scope(|scope| (0..THREADS).for_each(|seed| scope.spawn(move |_| work(seed))));
}
