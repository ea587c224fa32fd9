//! The ladder: schoolbook against num-bigint, and each other algorithm against the one below it, on
//! every back end.

use alloc::{vec, vec::Vec};

use super::Algorithm::{Fft, Karatsuba, Ntt, Schoolbook};
use super::direct::{alignment, karatsuba, schoolbook};
use super::transformed::wrapped;
use super::*;
use crate::limbs::{self, BASE};
use crate::testing::{Random, oracle};
use crate::thresholds::{CONVOLUTION, HALF_PRODUCT, LOPSIDED, Thresholds};
use crate::transform::MIN_LEN;
use crate::vector::{Backend, on_every_backend};

fn around(lengths: impl IntoIterator<Item = usize>) -> Vec<usize> {
    lengths.into_iter().flat_map(|len| len - 1..=len + 1).collect()
}

/// Checks `upper` and the free choice against `lower`, on a product and a square.
fn climb(random: &mut Random, upper: Algorithm, lower: Algorithm, a_len: usize, b_len: usize) {
    let (a, b) = (random.shaped(a_len), random.shaped(b_len));
    for (a, b, copy) in [(&a, &b, b.clone()), (&b, &b, b.clone())] {
        let expected = product_with(a, &copy, lower);
        assert!(product_with(a, b, upper) == expected, "{upper:?} at {a_len} by {b_len}");
        assert!(product(a, b) == expected, "the free choice at {a_len} by {b_len}");
    }
}

#[test]
fn schoolbook_matches_num_bigint() {
    on_every_backend(|| {
        let mut random = Random::new(30);
        let lengths: Vec<usize> = (0..=34).chain(around([48, 64, 256, 512])).collect();
        for &a_len in &lengths {
            for &b_len in &lengths {
                let (a, b) = (random.shaped(a_len), random.shaped(b_len));
                for product in [product_with(&a, &b, Schoolbook), product(&a, &b)] {
                    assert_eq!(oracle(&product), oracle(&a) * oracle(&b));
                }
                assert_eq!(product(&b, &b), product_with(&b, &b.clone(), Schoolbook));
            }
        }
    });
}

#[test]
fn a_range_of_columns_is_short_of_the_product_by_little() {
    on_every_backend(|| {
        let mut random = Random::new(37);
        for a_len in (1..40).chain([MAX_COLUMN]).cycle().take(1500) {
            let b_len = 1 + random.below(a_len as u64 + 4).min(255) as usize;
            let (a, b) = (random.shaped(a_len), random.shaped(b_len));
            let first = random.below((a_len + b_len) as u64) as usize;
            let first = first - first % alignment(Backend::current());
            let whole = product(&a, &b);

            let mut part = vec![7; first];
            schoolbook::columns(&mut part, &a, &b, 0);
            assert_eq!(limbs::trimmed(&part), limbs::below(&whole, first));
            part.resize(a_len + b_len - first, 7);
            schoolbook::columns(&mut part, &a, &b, first);
            assert!(oracle(limbs::above(&whole, first)) - oracle(&part) < oracle(&[0, 256]));
        }
    });
}

#[test]
fn high_products_are_exact_even_where_the_low_limbs_decide() {
    on_every_backend(|| {
        let mut random = Random::new(39);
        for a_len in (1..40).cycle().take(3000).chain(around([*HALF_PRODUCT.end()])) {
            let b_len = 1 + random.below(2 * a_len as u64) as usize;
            let (mut a, b) = (random.shaped(a_len), random.shaped(b_len));
            let dropped = random.below((a_len + b_len + 2) as u64) as usize;
            if random.below(2) == 0 {
                // The least `a` whose product reaches the next multiple of the dropped limbs'
                // range.
                let unit = oracle(&limbs::raised(&[1], dropped));
                let least =
                    ((oracle(&a) * oracle(&b) / &unit + 1u8) * unit - 1u8) / oracle(&b) + 1u8;
                a = limbs::text::parse(alloc::format!("{least}").as_bytes()).unwrap();
            }
            assert_eq!(high_product(&a, &b, dropped), limbs::above(&product(&a, &b), dropped));
        }
    });
}

#[test]
fn karatsuba_matches_schoolbook() {
    on_every_backend(|| {
        let mut random = Random::new(31);
        let thresholds = Thresholds::current().karatsuba;
        let lengths =
            around([2, 5].into_iter().chain(thresholds).chain(thresholds.map(|len| 2 * len)));
        for &a_len in &lengths {
            lengths
                .iter()
                .for_each(|&b_len| climb(&mut random, Karatsuba, Schoolbook, a_len, b_len));
        }
    });
}

#[test]
fn karatsuba_takes_every_block_at_its_extremes() {
    on_every_backend(|| {
        // A limb that is all ones below the cut has the largest lower piece.
        for limb in [BASE - 1, ((BASE >> 26) << 26) - 1] {
            let operands = (1..16).map(|places| {
                [0, 1, 2, 3].map(|i| limb * (places >> i & 1)).repeat(MAX_COLUMN / 4)
            });
            let operands: Vec<Vec<u64>> = operands.collect();
            for (a, b) in operands.iter().flat_map(|a| operands.iter().map(move |b| (a, b))) {
                let len = 2 * MAX_COLUMN;
                assert!(karatsuba::product(a, b, len) == schoolbook::product(a, b, len));
            }
        }
    });
}

#[test]
fn karatsuba_gives_any_number_of_low_limbs() {
    on_every_backend(|| {
        let mut random = Random::new(42);
        for a_len in (1..=MAX_COLUMN).cycle().take(1000) {
            let b_len = 1 + random.below(MAX_COLUMN as u64) as usize;
            let (a, b) = (random.shaped(a_len), random.shaped(b_len));
            let len = 1 + random.below((a_len + b_len + 2) as u64) as usize;
            for b in [&b, &a] {
                let whole = schoolbook::product(&a, b, 2 * MAX_COLUMN);
                assert_eq!(karatsuba::product(&a, b, len), limbs::below(&whole, len));
            }
        }
    });
}

#[test]
fn the_fft_matches_karatsuba() {
    on_every_backend(|| {
        let mut random = Random::new(32);
        let Thresholds { transform: [product, square], lopsided_transform: short, .. } =
            *Thresholds::current();
        let lengths = around([
            2,
            product,
            square,
            short,
            LOPSIDED * short,
            MIN_LEN / 2,
            MIN_LEN,
            8 * MIN_LEN,
        ]);
        for &a_len in &lengths {
            lengths.iter().for_each(|&b_len| climb(&mut random, Fft, Karatsuba, a_len, b_len));
        }
        // Every way to make a length from pieces.
        (512..1024).step_by(3).for_each(|len| climb(&mut random, Fft, Karatsuba, len, len - 40));
    });
}

#[test]
fn the_ntt_matches_the_fft() {
    on_every_backend(|| {
        let mut random = Random::new(33);
        let switches =
            Thresholds::current().fft_up_to.into_iter().filter(|len| (1..=1 << 16).contains(len));
        for len in
            around((6..14).map(|log| 1 << log).chain(switches)).into_iter().chain([1, 2800, 11_111])
        {
            climb(&mut random, Ntt, Fft, len, len);
            climb(&mut random, Ntt, Fft, 3 * len, len.div_ceil(7));
        }
    });
}

/// The square of a run of nines is nines, an eight, zeros and a one.
fn square_all_nines(len: usize) {
    let nines = vec![BASE - 1; len];
    let square = product_with(&nines, &nines, Ntt);
    assert_eq!((square.len(), square[0], square[len]), (2 * len, 1, BASE - 2));
    assert!(square[1..len].iter().all(|&limb| limb == 0) && square[len + 1..] == nines[1..]);
}

#[test]
fn the_ntt_takes_every_coefficient_at_its_maximum() {
    on_every_backend(|| square_all_nines(1 << 18));
}

#[test]
#[ignore = "takes many gigabytes"]
fn the_ntt_takes_every_coefficient_at_its_maximum_for_two_billion_digits() {
    square_all_nines(1 << 27);
}

#[test]
fn residues_at_the_ends_of_their_range_are_right() {
    on_every_backend(|| {
        let mut random = Random::new(34);
        for len in [MIN_LEN, 4 * MIN_LEN] {
            let minus_one = limbs::raised(&[1], len);
            let modulus = oracle(&minus_one) + 1u8;
            let operands = [
                vec![],
                vec![1],
                vec![BASE - 1; len],
                limbs::sum(&minus_one, &[1]),
                minus_one,
                random.limbs(3 * len),
            ];
            for (a, b) in operands.iter().flat_map(|a| operands.iter().map(move |b| (a, b))) {
                for forced in [Fft, Ntt] {
                    let mut residue = vec![7; len + 1];
                    residue[len] =
                        wrapped::multiply(&mut residue[..len], a, b, Some(forced)).into();
                    assert_eq!(oracle(&residue), oracle(a) * oracle(b) % &modulus);
                }
            }
        }
    });
}

#[test]
fn small_differences_come_out_whole_with_their_sign() {
    on_every_backend(|| {
        let mut random = Random::new(35);
        for len in (1..1400).step_by(37).chain(around([512, 768])) {
            let (a, b) = (random.shaped(1500), random.shaped(len.max(400)));
            let (whole, factor) = (product(&a, &b), Factor::for_differences(&b, a.len(), len));
            assert_eq!(Factor::for_products(&b, a.len() + len).times(&a), whole);
            for gap in [vec![], vec![1], vec![BASE - 1; len], random.shaped(len)] {
                for (negative, c) in
                    [(false, limbs::sum(&whole, &gap)), (true, limbs::difference(&whole, &gap))]
                {
                    let expected = (negative && !gap.is_empty(), gap.clone());
                    assert_eq!(small_difference(&c, &a, &b, len), expected);
                    assert_eq!(factor.small_difference(&c, &a, len), expected);
                }
            }
        }
    });
}

#[test]
fn short_small_differences_come_out_whole_with_their_sign() {
    on_every_backend(|| {
        let mut random = Random::new(38);
        for len in (2..20).chain(around([*HALF_PRODUCT.end()])) {
            let (a, b) = (random.shaped(len), random.shaped(len));
            for gap in [vec![], vec![1], vec![BASE - 1; len], random.shaped(len)] {
                let whole = product(&a, &b);
                assert_eq!(
                    small_difference(&limbs::sum(&whole, &gap), &a, &b, len),
                    (false, gap.clone())
                );
                let below = limbs::difference(&whole, &gap);
                assert_eq!(small_difference(&below, &a, &b, len), (!gap.is_empty(), gap));
            }
        }
    });
}

#[test]
fn folding_very_many_rows_does_not_overflow() {
    let row = [[BASE - 1; MIN_LEN], [0; MIN_LEN]].concat();
    let long = row.repeat(10_000);
    let mut residue = vec![0; MIN_LEN + 1];
    residue[MIN_LEN] = wrapped::multiply(&mut residue[..MIN_LEN], &long, &[1], None).into();
    let modulus = oracle(&limbs::raised(&[1], MIN_LEN)) + 1u8;
    assert_eq!(oracle(&residue), oracle(&row) * 10_000u32 % modulus);
}

#[test]
fn convolution_matches_its_definition() {
    on_every_backend(|| {
        let mut random = Random::new(36);
        for (a_len, b_len) in
            [(CONVOLUTION - 1, 90), (CONVOLUTION, 90), (128, 129), (700, 600), (9000, 40)]
        {
            for bits in [1, 10, 18, 19, 20, 40, 58] {
                let mut values = |len| {
                    (0..len)
                        .map(|_| random.below(2 << bits) as i64 - (1 << bits))
                        .collect::<Vec<_>>()
                };
                let (a, b) = (values(a_len), values(b_len));
                let mut expected = vec![0; a_len + b_len - 1];
                for (i, &a) in a.iter().enumerate() {
                    expected[i..]
                        .iter_mut()
                        .zip(&b)
                        .for_each(|(sum, &b)| *sum += i128::from(a) * i128::from(b));
                }
                assert!(
                    convolve(&a, &b, 0..expected.len()) == Ok(expected),
                    "{a_len} by {b_len}, {bits} bits"
                );
            }
        }
    });
}
