//! Published digits, and the cases that big-integer libraries have been known to get wrong.

use denary::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{CheckedDiv, CheckedEuclid, Pow, ToPrimitive};

use crate::support::{sha256, ten_to, two_to, uint};

#[test]
fn mersenne_primes_have_their_published_digits() {
    for (p, digits, hash) in [
        (216_091, 65_050, "c428d203b8259898fd49c8de9f47067be795318d5652b7f101f00e7a8f71f422"),
        (3_021_377, 909_526, "71c00609aea6b81d0b357f460603d3c8003d52b138ed61163527a6d9677507d9"),
    ] {
        let prime = two_to(p) - 1u8;
        assert_eq!((prime.digit_count(), sha256(&prime.to_string())), (digits, hash.into()));
        assert_eq!((prime.bits(), prime.trailing_ones()), (p.into(), p.into()));
    }
}

#[test]
fn a_factorial_has_its_known_length_and_zeros() {
    let factorial: BigUint = (1..=1_000_000u32).product();
    assert_eq!(
        (factorial.digit_count(), factorial.trailing_decimal_zeros()),
        (5_565_709, Some(249_998))
    );
    // Wilson's theorem for the prime p = 1000003 gives 2 (p - 3)! = -1.
    assert_eq!(factorial * 2u8 % 1_000_003u32, BigUint::from(1_000_002u32));
}

#[test]
fn squares_of_sparse_numbers() {
    assert_eq!(uint("1074") * uint("2351"), uint("2524974"));
    let one = num_bigint::BigUint::from(1u8);
    for theirs in [&one << 100_000u32, (&one << 132_048u32) - 3u8] {
        let ours = uint(&theirs.to_string());
        assert_eq!((&ours * &ours).to_string(), (&theirs * &theirs).to_string());
    }
}

#[test]
fn division_with_the_largest_and_smallest_remainders() {
    for power in [two_to, ten_to] {
        let lengths =
            [(4159, 4096), (4159, 4159), (4159, 2 * 4159), (4159, 4 * 4159), (45_000, 45_000)];
        for (d, q) in lengths.map(|(d, q)| (power(d) + 1u8, power(q) - 1u8)) {
            for r in [BigUint::ZERO, BigUint::ONE, &d - 1u8] {
                let a = &d * &q + &r;
                assert_eq!((&a / &d, a.div_rem(&d)), (q.clone(), (q.clone(), r)));
            }
        }
    }
}

#[test]
fn checked_division_by_zero_is_none() {
    fn all<T: CheckedDiv + CheckedEuclid>(zero: T) -> [bool; 4] {
        let (quotient, both) = (zero.checked_div(&zero), zero.checked_div_rem_euclid(&zero));
        [
            quotient.is_none(),
            both.is_none(),
            zero.checked_div_euclid(&zero).is_none(),
            zero.checked_rem_euclid(&zero).is_none(),
        ]
    }
    assert_eq!([all(BigUint::ZERO), all(BigInt::ZERO)], [[true; 4]; 2]);
}

#[test]
fn roots_and_gcds_with_extreme_operands() {
    assert_eq!((uint("2147483645").pow(24u32) - 1u8).nth_root(24), uint("2147483644"));
    assert_eq!(ten_to(100_000).nth_root(u32::MAX), BigUint::ONE);
    assert_eq!(
        [two_to(50_000) - 1u8, two_to(50_000)].map(|a| a.nth_root(50_000)),
        [uint("1"), uint("2")]
    );
    assert_eq!(ten_to(1_000_000).gcd(&uint("10")), uint("10"));
    assert_eq!(BigUint::ZERO.gcd(&BigUint::ZERO), BigUint::ZERO);
}

#[test]
fn modular_powers_and_inverses_at_the_edges() {
    let modpow = |base: i32, exponent: i32, modulus: i32| {
        BigInt::from(base).modpow(&exponent.into(), &modulus.into())
    };
    assert_eq!([modpow(-1, 2, 10), modpow(5, 1, 3), modpow(2, 0, 1)], [1, 2, 0].map(BigInt::from));
    for modulus in [two_to(300), ten_to(100), uint("5").pow(99u32)] {
        assert_eq!(uint("3").modpow(&uint("1000"), &modulus), uint("3").pow(1000u32) % modulus);
    }
    for (a, modulus) in [(-3, 1), (3, -1), (-3, -1), (0, 1)] {
        assert_eq!(BigInt::from(a).modinv(&modulus.into()), Some(BigInt::ZERO));
    }
}

#[test]
fn huge_counts_on_small_values_answer_at_once() {
    assert_eq!(
        [BigInt::NEG_ONE >> 1u8, -BigInt::from(ten_to(50)) >> u128::MAX],
        [BigInt::NEG_ONE; 2]
    );
    assert_eq!(
        [uint("5").bit(u64::MAX), ten_to(99).bit(u64::MAX), BigInt::NEG_ONE.bit(u64::MAX)],
        [false, false, true]
    );
    assert_eq!(
        [
            BigUint::ZERO << u128::MAX,
            BigUint::ZERO.mul_pow10(u64::MAX),
            ten_to(99).div_pow10(u64::MAX)
        ],
        [BigUint::ZERO; 3]
    );
    assert_eq!(
        [ten_to(50), ten_to(50) + 1u8].map(|e| Pow::pow(BigInt::NEG_ONE, e)),
        [BigInt::ONE, BigInt::NEG_ONE]
    );
}

#[test]
fn floats_round_once_to_nearest_even() {
    let two = |exponent: u32| f64::from_bits(u64::from(1023 + exponent) << 52);
    assert_eq!((two_to(120) + two_to(67) + 1u8).to_f64(), Some(two(120) + two(68)));
    assert_eq!((two_to(120) + two_to(67)).to_f64(), Some(two(120)));
    assert_eq!((two_to(128) + two_to(75) + 2u8).to_f64(), Some(two(128) + two(76)));
    for top in 60..1024 {
        let (tie, step) = (two_to(top) + two_to(top - 53), two(top - 52));
        let cases = [&tie - 1u8, tie.clone(), &tie + 1u8, &tie + two_to(top - 52)];
        assert_eq!(
            cases.map(|n| n.to_f64().unwrap()),
            [0.0, 0.0, step, 2.0 * step].map(|above| two(top) + above)
        );
    }
    let overflow = two_to(1024) - two_to(970);
    assert_eq!(
        [(&overflow - 1u8).to_f64(), overflow.to_f64()],
        [Some(f64::MAX), Some(f64::INFINITY)]
    );
    assert_eq!((two_to(100) + two_to(76) + 1u8).to_f32(), Some((two(100) + two(77)) as f32));
}
