//! Random numbers. A seed must give what it gives with num-bigint.

use denary::BigRng010 as _;
use rand_0_10::distr::Uniform;
use rand_0_10::rngs::Xoshiro256PlusPlus;
use rand_0_10::{RngExt, SeedableRng};

use crate::support::{Both, agree, check};

#[test]
fn a_seed_gives_the_same_numbers_as_num_bigint() {
    let property = |x: Both, y: Both, seed: u64, bits: u8| {
        let rng = || Xoshiro256PlusPlus::seed_from_u64(seed);
        agree!([a = x.signed(), b = y.signed()] in lib;
            lib::BigRng010::random_biguint(&mut rng(), bits.into()),
            lib::BigRng010::random_bigint(&mut rng(), u64::from(bits % 3)),
            lib::BigRng010::random_biguint_below(&mut rng(), a.magnitude()),
            lib::BigRng010::random_biguint_range(&mut rng(), a.magnitude(), b.magnitude()),
            lib::BigRng010::random_bigint_range(&mut rng(), a, b),
            rng().sample_iter(lib::RandomBits::new(bits.into())).take(3).collect::<Vec<lib::BigInt>>(),
            rng().random_range(a.clone()..b.clone()),
            rng().random_range(a.magnitude().clone()..=b.magnitude().clone()),
            Uniform::<lib::BigInt>::new_inclusive(a, b).map(|range| rng().sample(range)),
        );
    };
    check(100, 1000, property as fn(Both, Both, u64, u8));
}

#[test]
fn the_other_names_draw_the_same_numbers() {
    let rng = || Xoshiro256PlusPlus::seed_from_u64(1);
    assert_eq!(rng().gen_bigint(500), rng().random_bigint(500));
}
