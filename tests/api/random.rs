//! Random numbers. A seed must give what it gives with num-bigint.

use std::convert::Infallible;

use denary::BigRng010 as _;
use rand_0_10::distr::Uniform;
use rand_0_10::rngs::Xoshiro256PlusPlus;
use rand_0_10::{RngExt, SeedableRng, TryRng};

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

/// Gives the bytes 1, 2, 3 and so on, and notes how many each request was for.
#[derive(Debug, Default)]
struct Counting {
    last: u8,
    requests: Vec<usize>,
}

impl TryRng for Counting {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        let mut bytes = [0; 4];
        self.try_fill_bytes(&mut bytes).map(|()| u32::from_le_bytes(bytes))
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        let mut bytes = [0; 8];
        self.try_fill_bytes(&mut bytes).map(|()| u64::from_le_bytes(bytes))
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.requests.push(bytes.len());
        bytes.fill_with(|| {
            // The period is a prime, so that no length of request sees the same bytes for ever.
            self.last = self.last % 251 + 1;
            self.last
        });
        Ok(())
    }
}

#[test]
fn a_generator_gets_the_requests_that_num_bigint_makes() {
    let mut rng = Counting::default();
    assert_eq!([(); 3].map(|()| rng.random_biguint(8)), [1u8, 2, 3].map(Into::into));

    for bits in 0..300u64 {
        agree!([] in lib; {
            let (mut rng, power) = (Counting::default(), lib::BigUint::from(1u8) << bits);
            let below = [power.clone(), &power + 1u8, power * 3u8]
                .map(|bound| lib::BigRng010::random_biguint_below(&mut rng, &bound));
            let unsigned = lib::BigRng010::random_biguint(&mut rng, bits);
            (below, unsigned, lib::BigRng010::random_bigint(&mut rng, bits), rng)
        });
    }
}

#[test]
fn a_seed_gives_the_same_numbers_draw_after_draw() {
    agree!([] in lib; {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(1074);
        (0..300).map(|bits| lib::BigRng010::random_bigint(&mut rng, bits)).collect::<Vec<_>>()
    });
}
