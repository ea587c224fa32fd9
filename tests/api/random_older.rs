//! Random numbers from rand 0.9 and 0.8. A seed must give what it gives with num-bigint.

use crate::support::{Both, agree, check};

#[test]
fn rand_0_9_draws_what_num_bigint_0_5_draws() {
    use rand_0_9::{Rng, SeedableRng, distr::Uniform, rngs::SmallRng};

    let property = |x: Both, y: Both, seed: u64, bits: u8| {
        let rng = || SmallRng::seed_from_u64(seed);
        agree!([a = x.signed(), b = y.signed()] in lib;
            lib::BigRng09::random_biguint(&mut rng(), bits.into()),
            lib::BigRng09::random_bigint(&mut rng(), u64::from(bits % 3)),
            lib::BigRng09::random_biguint_below(&mut rng(), a.magnitude()),
            lib::BigRng09::random_biguint_range(&mut rng(), a.magnitude(), b.magnitude()),
            lib::BigRng09::random_bigint_range(&mut rng(), a, b),
            rng().sample_iter(lib::RandomBits::new(bits.into())).take(3).collect::<Vec<lib::BigInt>>(),
            rng().random_range(a.clone()..b.clone()),
            rng().random_range(a.magnitude().clone()..=b.magnitude().clone()),
            Uniform::<lib::BigInt>::new_inclusive(a, b).map(|range| rng().sample(range)),
        );
    };
    check(100, 1000, property as fn(Both, Both, u64, u8));
}

#[test]
fn rand_0_8_draws_what_num_bigint_0_4_draws() {
    use num_bigint_0_4 as num_bigint;
    use rand_0_8::{Rng, SeedableRng, distributions::Uniform, rngs::SmallRng};

    let property = |x: Both, y: Both, seed: u64, bits: u8| {
        let rng = || SmallRng::seed_from_u64(seed);
        let [old_x, old_y] =
            [&x, &y].map(|n| n.ours.to_string().parse::<num_bigint::BigInt>().unwrap());
        agree!([a = (&x.ours, &old_x), b = (&y.ours, &old_y)] in lib;
            lib::RandBigInt::gen_biguint(&mut rng(), bits.into()),
            lib::RandBigInt::gen_bigint(&mut rng(), u64::from(bits % 3)),
            lib::RandBigInt::gen_biguint_below(&mut rng(), a.magnitude()),
            lib::RandBigInt::gen_biguint_range(&mut rng(), a.magnitude(), b.magnitude()),
            lib::RandBigInt::gen_bigint_range(&mut rng(), a, b),
            rng().sample_iter(lib::RandomBits::new(bits.into())).take(3).collect::<Vec<lib::BigInt>>(),
            rng().sample_iter(lib::RandomBits::new(bits.into())).take(3).collect::<Vec<lib::BigUint>>(),
            rng().gen_range(a.clone()..b.clone()),
            rng().gen_range(a.magnitude().clone()..=b.magnitude().clone()),
            rng().sample(Uniform::<lib::BigInt>::new_inclusive(a, b)),
        );
    };
    check(100, 1000, property as fn(Both, Both, u64, u8));
}
