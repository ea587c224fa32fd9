//! Each operation against num-bigint, across its thresholds and on every back end.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_integer::Integer;

use super::*;
use crate::limbs::{self, BASE};
use crate::mul::product;
use crate::testing::{Random, oracle};
use crate::thresholds::{
    COLUMN_ROOT, HALF_GCD, NEWTON, RADIX, RECIPROCAL, REMAINDER_BY_POWERS, VECTOR_REMAINDER,
};
use crate::vector::on_every_backend;

/// The shortest lengths, those around `thresholds`, and two in the transform range.
fn lengths(thresholds: &[usize]) -> Vec<usize> {
    let around = thresholds.iter().flat_map(|&threshold| threshold - 1..=threshold + 1);
    (1..=6).chain(around).chain([270, 700]).collect()
}

/// An operand whose top limb is often at one end of its range.
fn operand(random: &mut Random, len: usize) -> Vec<u64> {
    let mut limbs = random.shaped(len);
    let tops = [1, 2, (1 << 16) - 1, 1 << 16, BASE - 1, limbs[len - 1], limbs[len - 1]];
    limbs[len - 1] = tops[random.below(7) as usize];
    limbs
}

#[test]
fn division_recovers_the_quotient_and_remainder_it_was_built_from() {
    let lengths = lengths(&[VECTOR_REMAINDER, RECIPROCAL, NEWTON, 2 * NEWTON]);
    on_every_backend(|| {
        let mut random = Random::new(10);
        for (&d_len, &q_len) in lengths.iter().flat_map(|d| lengths.iter().map(move |q| (d, q))) {
            for remainder in 0..8 {
                let (d, q) = (operand(&mut random, d_len), operand(&mut random, q_len));
                let r = match remainder % 4 {
                    0 => Vec::new(),
                    1 => limbs::difference(&d, &[1]),
                    2 if d != [1] => [1].to_vec(),
                    _ => random.shaped(d_len - 1),
                };
                let a = limbs::sum(&product(&d, &q), &r);
                assert_eq!(div::quotient(&a, &d), q);
                assert_eq!(div::Divisor::new(&d[..], d_len).div_rem(&a), (q.clone(), r.clone()));
                assert_eq!(div::div_rem(&a, &d), (q, r));
            }
        }
    });
}

#[test]
fn division_by_a_word_works_at_every_size_of_word() {
    on_every_backend(|| {
        let mut random = Random::new(11);
        let noise = u128::MAX / 1074 * 997;
        let binary = (0..128).flat_map(|bits| {
            [1 << bits, u128::MAX >> bits, (1 << bits) + 1, (noise >> bits).max(1)]
        });
        let decimal = (0..38).flat_map(|zeros| [1, 3].map(|digit| digit * 10u128.pow(zeros)));
        for d in
            binary.chain(decimal).chain((0..40).map(|i| (((1 << 64) - u128::from(BASE)) >> 33) - i))
        {
            let lengths = [0, 1, 2, 3, 8, 200].into_iter();
            for len in lengths.chain(REMAINDER_BY_POWERS - 1..=REMAINDER_BY_POWERS + 1) {
                let (random_a, multiple) =
                    (random.shaped(len), product(&random.shaped(len), &limbs::vec_from_u128(d)));
                let just_under = limbs::sum(&multiple, &limbs::vec_from_u128(d - 1));
                for mut a in [random_a, multiple, just_under] {
                    let (quotient, remainder) = div::word::div_rem(&a, d);
                    assert_eq!(
                        (oracle(&quotient), remainder.into()),
                        oracle(&a).div_rem(&d.into())
                    );
                    assert_eq!(div::word::remainder(&a, d), remainder);
                    assert_eq!((div::word::divide(&mut a, d), a), (remainder, quotient));
                }
            }
        }
    });
}

#[test]
fn a_long_estimate_is_within_one_and_right_when_it_says_so() {
    let mut random = Random::new(17);
    let mut sure_count = 0;
    for (d_len, q_len) in [(3, 1), (4, 9), (40, 3), (250, 250)].into_iter().cycle().take(2000) {
        let d = operand(&mut random, d_len);
        let a = [operand(&mut random, d_len + q_len), product(&d, &random.shaped(q_len))];
        for a in a {
            let estimate = div::long::Estimate::new(&a, &d);
            let (sure, estimate) = (estimate.is_sure(), estimate.quotient);
            let gap = BigInt::from(oracle(&estimate)) - BigInt::from(oracle(&a) / oracle(&d));
            assert!(gap.bits() <= u64::from(!sure));
            sure_count += u32::from(sure);
        }
    }
    assert!(sure_count > 500);
}

#[test]
fn roots_are_right_at_and_around_perfect_powers() {
    on_every_backend(|| {
        let mut random = Random::new(12);
        for len in lengths(&[NEWTON, 2 * NEWTON, COLUMN_ROOT - 1]) {
            for n in [2, 2, 2, 3, 3, 7, 24] {
                let x = limbs::sum(&operand(&mut random, len), &[1]);
                let power = power::pow(&x, n.into());
                assert_eq!(root::root(&power, n), x);
                assert_eq!(root::root(&limbs::sum(&power, &random.shaped(len - 1)), n), x);
                assert_eq!(
                    root::root(&limbs::difference(&power, &[1]), n),
                    limbs::difference(&x, &[1])
                );
                let a = operand(&mut random, len);
                assert_eq!(oracle(&root::root(&a, n)), oracle(&a).nth_root(n));
            }
        }
    });
}

#[test]
fn square_roots_are_right_for_every_number_of_digits() {
    on_every_backend(|| {
        let mut random = Random::new(18);
        for dropped in (0..150).cycle().take(3000) {
            let a = decimal::scale_down(&random.shaped(11), dropped);
            assert_eq!(oracle(&root::root(&a, 2)), oracle(&a).sqrt());
        }
    });
}

#[test]
fn the_extended_gcd_is_a_common_divisor_and_a_combination() {
    let lengths = lengths(&[2 * HALF_GCD]);
    on_every_backend(|| {
        let mut random = Random::new(13);
        for (&a_len, &b_len) in lengths.iter().flat_map(|a| lengths.iter().map(move |b| (a, b))) {
            for common_len in [1, 1, 3, 150] {
                let common = operand(&mut random, common_len);
                let [a, b] = [a_len, b_len].map(|len| product(&operand(&mut random, len), &common));
                let gcd::Bezout { gcd, x, y, negated } = gcd::extended_gcd(&a, &b);
                assert_eq!(
                    limbs::signed_difference(&product(&x, &a), product(&y, &b)),
                    (negated, gcd.clone())
                );
                assert!(div::div_rem(&a, &gcd).1.is_empty() && div::div_rem(&b, &gcd).1.is_empty());
                assert_eq!(gcd::gcd(&a, &b), gcd);
            }
        }
    });
}

#[test]
fn the_gcd_survives_quotients_of_every_size() {
    let mut random = Random::new(14);
    for longest in [0, 1, 3, 100] {
        let gcd = random.limbs(2);
        let (mut a, mut b) = (gcd.clone(), Vec::new());
        while a.len() < 1500 {
            let len = random.below(longest + 1) as usize * usize::from(random.below(4) == 0);
            let quotient = limbs::sum(&random.shaped(len), &[1]);
            (a, b) = (limbs::sum(&product(&a, &quotient), &b), a);
        }
        assert_eq!(gcd::gcd(&a, &b), gcd);
    }
}

#[test]
fn modular_powers_match_the_oracle() {
    on_every_backend(|| {
        let mut random = Random::new(15);
        let mut moduli: Vec<Vec<u64>> = Vec::new();
        for len in lengths(&[9, 12, 15, RECIPROCAL, 120]) {
            moduli.push(operand(&mut random, len));
            moduli.push([random.shaped(len - 1), [BASE / 512 - random.below(2)].to_vec()].concat());
        }
        moduli.extend((0..=11).map(|words| binary::power_of_two(64 * words)));
        moduli.extend(
            (0..70).map(|twos| binary::shifted_left(&random.shaped(twos as usize % 13 + 1), twos)),
        );
        for near in moduli {
            for m in [limbs::difference(&near, &[1]), limbs::sum(&near, &[1]), near] {
                let Some(top) = m.len().checked_sub(1) else { continue };
                let exponent_len = if top > 100 { 1 } else { random.below(20) as usize };
                let random_exponent = oracle(&random.shaped(exponent_len));
                let sparse =
                    (oracle(&[5]) << (random.below(200) / (1 + top as u64 / 20))) + random.below(2);
                let bases = [random.shaped(2 * top + 3), limbs::difference(&m, &[1])];
                for (base, exponent) in bases.iter().zip([random_exponent, sparse]) {
                    let power = modulus::pow(base, &exponent.to_u64_digits(), &m);
                    assert_eq!(
                        modulus::Modulus::new(&m).pow(base, &exponent.to_u64_digits()),
                        power
                    );
                    assert_eq!(oracle(&power), oracle(base).modpow(&exponent, &oracle(&m)));
                }
            }
        }
    });
}

#[test]
fn radix_conversion_matches_the_oracle_both_ways() {
    on_every_backend(|| {
        let mut random = Random::new(16);
        for len in lengths(&[RADIX, RADIX + 3, 2 * RADIX + 3]) {
            for radix in [2, 3, 7, 10, 16, 36, 100, 255, 256] {
                let a = operand(&mut random, len);
                let digits = radix::to_digits(&a, radix);
                assert_eq!(digits, oracle(&a).to_radix_le(radix));
                assert_eq!(radix::from_digits(&digits, radix), a);

                let all_highest = alloc::vec![(radix - 1) as u8; 7 * len];
                assert_eq!(
                    radix::to_digits(&radix::from_digits(&all_highest, radix), radix),
                    all_highest
                );
            }
        }
    });
}
