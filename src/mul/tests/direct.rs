//! Schoolbook and Karatsuba.

use super::*;
use crate::mul::direct::{alignment, karatsuba, schoolbook};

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
            for b in [&b, &a] {
                let first = random.below((a_len + b.len()) as u64) as usize;
                let first = first - first % alignment(Backend::current());
                let whole = product(&a, b);

                let mut part = vec![7; first];
                schoolbook::columns(&mut part, &a, b, 0);
                assert_eq!(limbs::trimmed(&part), limbs::below(&whole, first));
                part.resize(a_len + b.len() - first, 7);
                schoolbook::columns(&mut part, &a, b, first);
                assert!(oracle(limbs::above(&whole, first)) - oracle(&part) < oracle(&[0, 256]));
            }
        }
    });
}

#[test]
fn karatsuba_matches_schoolbook() {
    on_every_backend(|| {
        let mut random = Random::new(31);
        let thresholds = [KARATSUBA.get(), KARATSUBA_SQUARE.get()];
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
fn karatsuba_waits_longer_for_unequal_operands_but_takes_all_long_ones() {
    on_every_backend(|| {
        let mut random = Random::new(45);
        for excess in 0..40 {
            let least = KARATSUBA.get() + excess * KARATSUBA_UNEQUAL.get();
            for short in [least - 1, least] {
                assert_eq!(karatsuba::pays(short + excess, short, false), short == least);
                climb(&mut random, Karatsuba, Schoolbook, short + excess, short);
            }
        }
        assert!(karatsuba::pays(10_000, 6_000, false));
    });
}

#[test]
fn karatsuba_takes_every_pair_of_short_lengths() {
    on_every_backend(|| {
        let mut random = Random::new(43);
        for (a_len, b_len) in (1..28).flat_map(|a_len| (1..28).map(move |b_len| (a_len, b_len))) {
            climb(&mut random, Karatsuba, Schoolbook, a_len, b_len);
        }
    });
}

#[test]
fn karatsuba_takes_every_block_at_its_extremes() {
    on_every_backend(|| {
        let operands = (1..16).map(|places| {
            [0, 1, 2, 3].map(|i| (BASE - 1) * (places >> i & 1)).repeat(MAX_COLUMN / 4)
        });
        let operands: Vec<Vec<u64>> = operands.collect();
        for (a, b) in operands.iter().flat_map(|a| operands.iter().map(move |b| (a, b))) {
            let len = 2 * MAX_COLUMN;
            assert!(karatsuba::product(a, b, len) == schoolbook::product(a, b, len));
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
