//! Measures the thresholds of multiplication for the back end in use, and prints them in the form
//! that `src/thresholds.rs` has.
//!
//! Karatsuba's method recurses by the thresholds that were compiled in, so after a large change,
//! run this again.

mod operands;

use std::hint::black_box;
use std::time::Instant;

use denary::Algorithm::{self, Fft, Karatsuba, Ntt, Schoolbook};
use denary::BigUint;
use operands::random;

const LIMB_DIGITS: usize = 15;

fn main() {
    // `cargo test --all-targets` runs this too, but without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let shapes = [Shape::Balanced, Shape::Square];
    println!("// {}", BigUint::ONE.mul_plan(&BigUint::ONE));
    println!("karatsuba: {:?},", shapes.map(|shape| threshold(Karatsuba, &[Schoolbook], shape)));
    println!(
        "transform: {:?},",
        shapes.map(|shape| threshold(Fft, &[Schoolbook, Karatsuba], shape))
    );
    println!("lopsided_transform: {},", threshold(Fft, &[Schoolbook, Karatsuba], Shape::Lopsided));
    println!(
        "fft_up_to: [{}],",
        fft_limits().map(|log| log.map_or("0".into(), |log| format!("1 << {log}"))).join(", ")
    );
}

#[derive(Clone, Copy)]
enum Shape {
    Balanced,
    Square,
    Lopsided,
}

/// The length from which `upper` saves the most time, in proportion, over the best of `lower`.
fn threshold(upper: Algorithm, lower: &[Algorithm], shape: Shape) -> usize {
    let lengths =
        std::iter::successors(Some(600), |len| Some(len * 15 / 16)).take_while(|&len| len >= 16);
    let mut gain = 0.0;
    let gains = lengths.map(|len| {
        let a = random(len * LIMB_DIGITS, 1);
        let b = match shape {
            Shape::Balanced => random(len * LIMB_DIGITS, 2),
            Shape::Square => a.clone(),
            Shape::Lopsided => random(4 * len * LIMB_DIGITS, 2),
        };
        gain += speed_up(upper, lower, &a, &b).ln();
        (len, gain)
    });
    gains.max_by(|a, b| a.1.total_cmp(&b.1)).expect("there are lengths").0
}

/// For 5, 4 and 3 digits in a point: the logarithm of the longest transform at which the FFT wins.
///
/// It stops at 2^20 limbs, beyond which the FFT would hold too much memory.
fn fft_limits() -> [Option<u32>; 3] {
    let mut limits = [None; 3];
    for log in 10..=20 {
        let [a, b] = [1, 2].map(|seed| random(LIMB_DIGITS << (log - 1), seed));
        let digits = a.mul_plan_with(&b, Fft).digits_per_point().unwrap_or(0) as usize;
        if (3..=5).contains(&digits) && speed_up(Fft, &[Ntt], &a, &b) > 1.0 {
            // Wider points would win here too, for operands that they are proven for.
            limits[..=5 - digits].fill(Some(log));
        }
    }
    limits
}

/// How many times as fast `upper` is as the best of `lower`. They take turns, and the best round
/// counts.
fn speed_up(upper: Algorithm, lower: &[Algorithm], a: &BigUint, b: &BigUint) -> f64 {
    let repeats = 1 + 100_000 / b.digit_count();
    let time = |algorithm| {
        let start = Instant::now();
        (0..repeats).for_each(|_| drop(black_box(a.mul_with(b, algorithm))));
        start.elapsed().as_secs_f64()
    };
    let (mut upper_time, mut lower_time) = (f64::MAX, f64::MAX);
    for _ in 0..if repeats > 1 { 100 } else { 15 } {
        upper_time = upper_time.min(time(upper));
        lower_time = lower.iter().copied().map(time).fold(lower_time, f64::min);
    }
    lower_time / upper_time
}
