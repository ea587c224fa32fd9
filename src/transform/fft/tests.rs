//! The claims of `docs/error-bound.md`, put to the test.

use alloc::{vec, vec::Vec};

use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive};

use super::bound::TWIDDLE;
use super::circle::Circle;
use super::product::Product;
use super::{Operand, Proven, Width};
use crate::limbs;
use crate::testing::Random;
use crate::transform::{MIN_LEN, Second, Transform};
use crate::vector::{Backend, IEEE_DOUBLES, on_every_backend};

/// Bits after the point in the reference roots.
const BITS: u32 = 200;

/// `exp(2 pi i / 2^log)` for each `log` from 2 up, by the half-angle formulas. No value of pi is
/// used.
fn reference_roots(count: usize) -> Vec<[BigInt; 2]> {
    let one = BigInt::from(1) << BITS;
    let halved = |[cos, _]: &[BigInt; 2]| {
        Some([&one + cos, &one - cos].map(|part| (part << (BITS - 1)).sqrt()))
    };
    core::iter::successors(Some([BigInt::ZERO, one.clone()]), halved).take(count).collect()
}

#[test]
fn twiddles_are_as_accurate_as_lemma_twiddle_claims() {
    let roots = reference_roots(28);
    let mut random = Random::new(20);
    for log in [9, 12, 17, 22, 29] {
        let circle = Circle::new(log);
        for sample in 0..4096 {
            let k = if log <= 12 { sample % (1 << log) } else { random.below(1 << log) };
            let mut exact = [BigInt::from(1 - 2 * (k >> (log - 1)) as i32) << BITS, BigInt::ZERO];
            for bit in (0..log - 1).filter(|bit| k >> bit & 1 == 1) {
                let ([a, b], [c, d]) = (&exact, &roots[(log - 2 - bit) as usize]);
                exact = [(a * c - b * d) >> BITS, (a * d + b * c) >> BITS];
            }
            let in_units = |part: f64, exact: &BigInt| {
                let error = BigInt::from_f64(part * 2f64.powi(BITS as i32)).unwrap() - exact;
                error.to_f64().unwrap() / 2f64.powi(BITS as i32 - 53)
            };
            let root = circle.root(k);
            let error = in_units(root.re, &exact[0]).hypot(in_units(root.im, &exact[1]));
            assert!(error <= TWIDDLE, "root {k} of 2^{log} is off by {error} units");
        }
    }
}

/// The sign of each digit, from its limb and its place among all digits.
type Shape = fn(usize, usize, &mut Random) -> bool;

const SHAPES: [Shape; 5] = [
    |_, _, _| true,
    |_, _, _| false,
    |_, digit, _| digit % 2 == 0,
    |limb, _, _| limb % 2 == 0,
    |_, _, random| random.below(2) == 0,
];

/// `count` limbs whose balanced digits are all `fraction` of their largest magnitude, less 1.
fn operand(
    width: Width,
    count: usize,
    fraction: f64,
    shape: Shape,
    random: &mut Random,
) -> Vec<u64> {
    let (planes, radix) = (width.leaf().planes, 10i64.pow(width as u32));
    let mut limb = |i: usize| {
        (0..planes).rev().fold(0, |limb, plane| {
            let size = (width.max_digits()[plane] * fraction) as i64 - 1;
            limb * radix + if shape(i, i * planes + plane, random) { size } else { -size }
        })
    };
    let mut limbs: Vec<u64> = (0..count).map(|i| limb(i) as u64).collect();
    limbs::normalize(&mut limbs);
    limbs
}

/// Checks a product against the NTT. Returns the furthest that a point was from its true value.
fn observed_error(proven: Proven, a: &[u64], b: &[u64]) -> f64 {
    let (len, words) = (proven.len(), proven.len() * proven.width().leaf().planes);
    let (mut out, mut expected, mut scratch) = (vec![0; len], vec![0; len], vec![0; 2 * words]);
    let carry =
        Product::new(Backend::current(), proven).run(&mut scratch, &mut out, a, Second::Limbs(b));
    assert_eq!(limbs::wrap(&mut out, carry), Transform::Ntt.multiply(&mut expected, a, b));
    assert!(out == expected, "{proven:?} gives a wrong product");
    let points = scratch[..words].iter().map(|&bits| f64::from_bits(bits) / (len / 2) as f64);
    let error = points.map(|point| (point - point.round()).abs()).fold(0.0, f64::max);
    assert!(error < proven.bound() && proven.bound() < 0.5, "{proven:?} is off by {error}");
    error
}

/// The most limbs that two operands of any shape may have.
fn longest_accepted(width: Width, len: usize) -> usize {
    let accepts =
        |count| Proven::new(width, len, Operand::AtMost(count), Operand::AtMost(count)).is_some();
    (0..=len.ilog2()).rev().fold(0, |count, bit| {
        let more = count + (1 << bit);
        if more <= len && accepts(more) { more } else { count }
    })
}

/// Prints a row of the table in the docs for each length at which the operands fill a fair share.
fn try_worst_shapes(logs: core::ops::Range<u32>) {
    for (width, len) in Width::WIDEST_FIRST
        .into_iter()
        .flat_map(|width| logs.clone().map(move |log| (width, 1 << log)))
    {
        let count = longest_accepted(width, len);
        if count < len / 4 {
            continue;
        }
        let proven =
            Proven::new(width, len, Operand::AtMost(count), Operand::AtMost(count)).unwrap();
        let mut random = Random::new(21);
        let errors = SHAPES.map(|shape| {
            let [a, b] = [(); 2].map(|()| operand(width, count, 1.0, shape, &mut random));
            observed_error(proven, &a, &b)
        });
        let (digits, worst) =
            (count as u64 * limbs::DIGITS as u64, errors.into_iter().fold(0.0, f64::max));
        std::println!(
            "| {} | 2^{} | {digits} | {:.5} | {worst:.5} |",
            width as u32,
            len.ilog2(),
            proven.bound()
        );
    }
}

#[test]
fn worst_shapes_stay_under_the_bound() {
    on_every_backend(|| try_worst_shapes(MIN_LEN.ilog2()..18));
}

#[test]
#[ignore = "takes a minute, and gigabytes"]
fn worst_shapes_stay_under_the_bound_at_the_longest_lengths() {
    try_worst_shapes(18..27);
}

#[test]
fn measured_norms_admit_smaller_digits_and_no_larger() {
    on_every_backend(|| {
        let (width, len, mut random) = (Width::Five, 1 << 14, Random::new(22));
        let count = 2 * longest_accepted(width, len);
        let prove = |a: &[u64]| Proven::new(width, len, Operand::Limbs(a), Operand::Limbs(a));
        assert_eq!(prove(&random.limbs(count)).is_some(), IEEE_DOUBLES);
        for shape in SHAPES.into_iter().filter(|_| IEEE_DOUBLES) {
            assert!(prove(&operand(width, count, 0.71, shape, &mut random)).is_none());
            let a = operand(width, count, 0.70, shape, &mut random);
            observed_error(prove(&a).unwrap(), &a, &a);
        }
    });
}

#[test]
fn digits_stay_within_the_limits_of_lemma_split() {
    let half = limbs::BASE / 2;
    on_every_backend(|| {
        for width in Width::WIDEST_FIRST {
            let ties = (0..width.leaf().planes as u32)
                .map(|plane| 10u64.pow(width as u32 * plane) / 2 % half);
            for limb in ties.flat_map(|tie| [tie, half + tie, half - tie, half - tie - 1]) {
                for below in [0, half] {
                    // The second limb adds its own digits, and may lend 1 to a third.
                    let with = width.squared_norms(&[below, limb], MIN_LEN);
                    let without = width.squared_norms(&[below], MIN_LEN);
                    for (plane, most) in width.max_digits().into_iter().enumerate() {
                        assert!(
                            with[plane] - without[plane] <= most * most + 1.0,
                            "{width:?}: {limb}"
                        );
                    }
                }
            }
        }
    });
}
