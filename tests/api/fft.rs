//! The public transform against its definition.

use std::f64::consts::TAU;

use denary::fft::{Complex64, evaluate, interpolate};
use quickcheck::Gen;

use crate::support::below;

fn norm(points: impl Iterator<Item = Complex64>) -> f64 {
    points.map(|point| point.norm_sqr()).sum::<f64>().sqrt()
}

#[test]
fn evaluate_matches_the_definition_and_interpolate_undoes_it() {
    let mut g = Gen::from_size_and_seed(1, 6);
    for log in 0..=17 {
        let len = 1usize << log;
        let mut part = || below(&mut g, 2001) as f64 - 1000.0;
        let coefficients: Vec<Complex64> =
            (0..len).map(|_| Complex64::new(part(), part())).collect();
        let angles = (0..len).map(|k| TAU * k as f64 / len as f64);
        let roots: Vec<Complex64> = angles.map(|a| Complex64::new(a.cos(), a.sin())).collect();
        let mut points = coefficients.clone();
        evaluate(&mut points).unwrap();
        for k in (0..len).step_by(len / 512 * 7 + 1) {
            let value: Complex64 = coefficients
                .iter()
                .enumerate()
                .map(|(j, c)| c * roots[j.wrapping_mul(k) % len])
                .sum();
            assert!((points[k] - value).norm_sqr().sqrt() < 1e-6, "value {k} of {len}");
        }

        // There and back is within twice the documented bound.
        interpolate(&mut points).unwrap();
        let bound = (2.61 * f64::from(log.max(7)) + 1.61) * f64::EPSILON / 2.0
            * (128.0 / len as f64).max(1.0).sqrt();
        let error = norm(points.iter().zip(&coefficients).map(|(a, b)| a - b));
        assert!(error <= 2.0 * bound * norm(coefficients.into_iter()), "{len} points");
    }
}

#[test]
fn a_wrong_length_names_the_next_valid_one_and_changes_nothing() {
    for (len, next) in [(0, 1), (3, 4), (1025, 2048)] {
        let mut points = vec![Complex64::I; len];
        for transform in [evaluate, interpolate] {
            let error = transform(&mut points).unwrap_err();
            assert!(
                error.next_valid_len() == next
                    && error.to_string().ends_with(&format!("is {next}"))
            );
        }
        assert_eq!(points, vec![Complex64::I; len]);
    }
}
