//! Every operation against num-bigint, panics included.

use std::hash::{BuildHasher, RandomState};

use denary::{Algorithm, BigUint};
use num_integer::Integer;
use num_traits::{
    CheckedDiv, CheckedEuclid, CheckedSub, Euclid, FromPrimitive, Pow, Signed, ToPrimitive, Zero,
};

use crate::support::{Both, agree, check};

/// Checks a property on many short numbers and on some that reach `digits`.
fn check_pairs(digits: usize, property: fn(Both, Both)) {
    check(80, 1500, property);
    check(digits, 150, property);
}

#[test]
fn sums_differences_and_order() {
    check_pairs(3_000, |x, y| {
        agree!([a = x.signed(), b = y.signed()] in lib; a + b, a - b, -a, a.cmp(b), a == b, a.abs(), a.signum(), a.abs_sub(b));
        agree!([a = x.magnitudes(), b = y.magnitudes()] in lib; a + b, a - b, a.checked_sub(b), a.cmp(b));
        let (hasher, again) = (RandomState::new(), &x.ours + &y.ours - &y.ours);
        assert_eq!((hasher.hash_one(&again), &again), (hasher.hash_one(&x.ours), &x.ours));
    });
}

#[test]
fn products_by_every_algorithm() {
    check_pairs(40_000, |x, y| {
        agree!([a = x.signed(), b = y.signed()] in lib; a * b, a * a);
        let (a, b) = (x.ours.magnitude(), y.ours.magnitude());
        for algorithm in
            [Algorithm::Schoolbook, Algorithm::Karatsuba, Algorithm::Fft, Algorithm::Ntt]
        {
            assert_eq!(a.mul_with(b, algorithm), a * b);
        }
        assert_eq!(x.ours.try_mul(&y.ours), Ok(&x.ours * &y.ours));
    });
}

#[test]
fn sums_and_products_of_iterators() {
    let property = |numbers: Vec<Both>| {
        let (ours, theirs): (Vec<_>, Vec<_>) = numbers.iter().map(Both::signed).unzip();
        agree!([all = (&ours, &theirs)] in lib;
            all.iter().copied().sum::<lib::BigInt>(),
            all.iter().copied().product::<lib::BigInt>(),
            all.iter().filter(|n| !n.is_zero()).map(|n| n.magnitude().clone()).product::<lib::BigUint>(),
            (1..all.len() * 5).product::<lib::BigUint>(),
        );
    };
    check(100, 100, property as fn(Vec<Both>));
}

#[test]
fn division_in_every_form() {
    check_pairs(12_000, |x, y| {
        agree!([a = x.signed(), b = y.signed()] in lib;
            a / b, a % b, a.div_rem(b), (a * b + a).div_rem(b), a * b / b,
            a.div_floor(b), a.mod_floor(b), a.div_mod_floor(b), a.div_ceil(b),
            a.div_euclid(b), a.rem_euclid(b), a.div_rem_euclid(b),
            a.checked_div(b), a.checked_div_euclid(b), a.checked_rem_euclid(b),
            a.is_multiple_of(b), a.next_multiple_of(b), a.prev_multiple_of(b), a.is_even(),
        );
        agree!([a = x.magnitudes(), b = y.magnitudes()] in lib;
            a / b, a % b, a.div_rem(b), a.div_ceil(b), a.div_rem_euclid(b), a.checked_div(b),
            a.next_multiple_of(b), a.prev_multiple_of(b),
        );
    });
}

#[test]
fn gcds_and_inverses() {
    check_pairs(4_000, |x, y| {
        agree!([a = x.signed(), b = y.signed()] in lib;
            a.gcd(b), a.lcm(b), a.gcd_lcm(b), a.extended_gcd(b), a.extended_gcd(a), a.extended_gcd(&(a * 2)),
            (a * 6u8).extended_gcd_lcm(&(b * 15u8)),
            (b.magnitude().bits() != 1).then(|| a.modinv(b)),
        );
        agree!([a = x.magnitudes(), b = y.magnitudes()] in lib; a.modinv(b));
    });
}

#[test]
fn powers_and_roots() {
    let powers = |x: Both, e: Both, m: Both| {
        agree!([a = x.signed(), e = e.signed(), m = m.signed()] in lib;
            a.modpow(e, m), a.magnitude().modpow(e.magnitude(), m.magnitude()), Pow::pow(a, e.magnitude() % 9u8),
        );
    };
    check(50, 1000, powers as fn(Both, Both, Both));
    check(900, 60, powers as fn(Both, Both, Both));
    let roots = |x: Both, n: u8| {
        agree!([a = x.signed()] in lib; a.sqrt(), a.cbrt(), a.nth_root(n.into()), a.magnitude().nth_root(u32::from(n % 9)));
    };
    check(8_000, 400, roots as fn(Both, u8));
}

#[test]
fn shifts_and_bits() {
    check_pairs(3_000, |x, y| {
        let n = y.theirs.bits();
        agree!([a = x.signed(), b = y.signed()] in lib;
            a & b, a | b, a ^ b, !a, a << n, a >> n, a.bits(), a.bit(n), a.trailing_zeros(), (a << n).trailing_zeros(),
            [true, false].map(|value| { let mut a = a.clone(); a.set_bit(n, value); a }),
        );
        agree!([a = x.magnitudes(), b = y.magnitudes()] in lib;
            a & b, a | b, a ^ b, a << n, a >> n, a.bit(n), a.count_ones(), a.trailing_ones(),
            [true, false].map(|value| { let mut a = a.clone(); a.set_bit(n, value); a }),
        );
        assert_eq!(x.ours.try_shl(n), Ok(&x.ours << n));
    });
}

#[test]
fn bytes_words_and_radixes() {
    check_pairs(8_000, |x, y| {
        let (radix, bytes) = (y.theirs.bits() as u32 % 258, x.theirs.to_signed_bytes_le());
        let words = x.theirs.to_u32_digits().1;
        agree!([a = x.signed()] in lib;
            a.to_bytes_be(), a.to_bytes_le(), a.to_signed_bytes_be(), a.to_signed_bytes_le(),
            a.to_u32_digits(), a.to_u64_digits(), a.iter_u32_digits().rev().collect::<Vec<_>>(), a.iter_u64_digits().len(),
            a.to_radix_be(radix.clamp(2, 256)), a.to_str_radix(radix % 38),
            lib::BigInt::from_signed_bytes_be(&bytes), lib::BigInt::from_signed_bytes_le(&bytes),
            lib::BigUint::from_bytes_be(&bytes), lib::BigUint::from_radix_le(&bytes, radix), lib::BigUint::from_slice(&words),
            lib::BigInt::parse_bytes(a.to_str_radix(radix % 35 + 2).as_bytes(), radix % 35 + 2),
        );
    });
}

#[test]
fn digit_iterators_take_any_order_of_calls() {
    fn walk<I>(mut digits: I, calls: u64) -> Vec<(Option<I::Item>, usize)>
    where
        I: DoubleEndedIterator + ExactSizeIterator,
    {
        let call = |i: u64| match calls.checked_shr(3 * i as u32).unwrap_or(0) % 8 {
            6 => (digits.nth(2), digits.len()),
            7 => (digits.next_back(), digits.len()),
            _ => (digits.next(), digits.len()),
        };
        (0..50).map(call).collect()
    }
    let property = |x: Both, calls: u64| {
        let (ours, theirs) = x.magnitudes();
        assert_eq!(
            walk(ours.iter_u32_digits(), calls),
            walk(theirs.to_u32_digits().into_iter(), calls)
        );
        assert_eq!(
            walk(ours.iter_u64_digits(), calls),
            walk(theirs.to_u64_digits().into_iter(), calls)
        );
    };
    check(400, 5000, property as fn(Both, u64));
}

#[test]
fn primitives_and_floats() {
    check_pairs(400, |x, _| {
        agree!([a = x.signed()] in lib;
            a.to_u8(), a.to_i8(), a.to_u64(), a.to_i64(), a.to_u128(), a.to_i128(), a.to_biguint(),
            i8::try_from(a).ok(), u128::try_from(a).ok(), i128::try_from(a.clone()).map_err(|error| error.into_original()),
            i64::try_from(a.magnitude()).ok(), lib::BigUint::try_from(a).ok(),
        );
        let text = x.theirs.to_string();
        assert_eq!((x.ours.to_f64(), x.ours.to_f32()), (text.parse().ok(), text.parse().ok()));
    });
    let floats = |bits: u64, small: f32| {
        agree!([] in lib;
            lib::BigInt::from_f64(f64::from_bits(bits)), lib::BigUint::from_f64(f64::from_bits(bits)),
            lib::BigInt::from_f32(small), lib::BigUint::from_f32(small % 3.0),
        );
    };
    check(100, 2000, floats as fn(u64, f32));
}

#[test]
fn decimal_digits() {
    check_pairs(300, |x, y| {
        let (a, n) = (x.ours.magnitude(), y.theirs.bits());
        let (text, power) =
            (x.theirs.magnitude().to_string(), num_bigint::BigInt::from(10).pow(n as u32));
        let nonzero = |value: usize| (*a != BigUint::ZERO).then_some(value as u64);
        assert_eq!(
            (a.digit_count(), a.checked_ilog10()),
            (text.len() as u64, nonzero(text.len() - 1))
        );
        assert_eq!(
            a.trailing_decimal_zeros(),
            nonzero(text.len() - text.trim_end_matches('0').len())
        );
        assert_eq!(a.digit(n), text.bytes().rev().nth(n as usize).map_or(0, |digit| digit - b'0'));
        assert_eq!(x.ours.mul_pow10(n).to_string(), (&x.theirs * &power).to_string());
        assert_eq!(x.ours.div_pow10(n).to_string(), (&x.theirs / &power).to_string());
    });
}
