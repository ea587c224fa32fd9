//! Results that are too large.

use denary::{BigInt, BigUint, MAX_DIGITS, SizeError};
use num_traits::{CheckedMul, Pow};

use crate::support::{panic_message, ten_to};

#[test]
fn past_the_limit_the_try_forms_fail_and_the_operators_panic_with_the_same_message() {
    let (a, minus) = (ten_to(100) + 1u8, -BigInt::from(ten_to(100)));
    let just_over = (MAX_DIGITS as f64 * std::f64::consts::LOG2_10) as u64 + 2;
    assert_eq!(
        [a.try_pow(u32::MAX), a.try_shl(u64::MAX), BigUint::ONE.try_shl(just_over)],
        [const { Err(SizeError::TooManyDigits) }; 3]
    );
    assert_eq!(
        [minus.try_pow(u32::MAX), minus.try_shl(u64::MAX)],
        [const { Err(SizeError::TooManyDigits) }; 2]
    );
    let messages = [
        panic_message(|| BigUint::pow(&a, u32::MAX)),
        panic_message(|| Pow::pow(&minus, &a)),
        panic_message(|| Pow::pow(BigUint::from(2u8), u64::MAX)),
        panic_message(|| &a << u128::MAX),
        panic_message(|| &minus << just_over),
        panic_message(|| a.mul_pow10(u64::MAX)),
        panic_message(|| BigUint::ONE.mul_pow10(MAX_DIGITS)),
        panic_message(|| a.clone().set_bit(u64::MAX, true)),
    ];
    assert_eq!(
        messages,
        [(); 8].map(|()| format!("the number would have more than {MAX_DIGITS} digits"))
    );
}

#[test]
fn the_checked_forms_give_none_past_the_limit() {
    assert_eq!(BigInt::NEG_ONE.try_mul_pow10(MAX_DIGITS), Err(SizeError::TooManyDigits));
    assert_eq!(BigInt::ZERO.try_mul_pow10(u64::MAX), Ok(BigInt::ZERO));
    // Its zeros are never touched, so it takes only address space.
    let Ok(half) = BigInt::NEG_ONE.try_mul_pow10(MAX_DIGITS / 2 + 1) else {
        return eprintln!("skipped: there is not enough address space");
    };
    assert!(half.checked_mul(&half).is_none());
    assert!(CheckedMul::checked_mul(half.magnitude(), half.magnitude()).is_none());
    assert_eq!(half.checked_mul(&BigInt::ZERO), Some(BigInt::ZERO));
}

#[test]
fn within_the_limit_the_try_forms_give_the_result() {
    assert_eq!(BigInt::from(-10).try_pow(101), Ok(-BigInt::from(ten_to(101))));
    assert_eq!(
        [BigUint::ONE.try_pow(u32::MAX), BigUint::ZERO.try_shl(u64::MAX)],
        [Ok(BigUint::ONE), Ok(BigUint::ZERO)]
    );
}

#[test]
#[cfg(target_pointer_width = "32")]
fn a_product_past_the_limit_is_refused() {
    let half = BigUint::ONE.mul_pow10(MAX_DIGITS / 2 + 1);
    assert_eq!(half.try_mul(&half), Err(SizeError::TooManyDigits));
    let mut top = BigInt::from(9).mul_pow10(MAX_DIGITS - 1);
    let copy = top.clone();
    assert_eq!(panic_message(|| top += &copy), panic_message(|| top *= 2));
    assert!(top == copy);
    assert!(top.checked_add(&copy).is_none() && top.checked_sub(&-copy).is_none());
    assert!(num_traits::CheckedAdd::checked_add(top.magnitude(), top.magnitude()).is_none());
}
