//! Code that is generic over the numeric traits.

use denary::{BigInt, BigUint, Sign};
use num_complex::Complex;
use num_rational::Ratio;

#[test]
fn ratios_reduce() {
    let telescoping: Ratio<BigInt> =
        (1..=200).map(|k| Ratio::new(BigInt::ONE, BigInt::from(k * (k + 1)))).sum();
    assert_eq!(telescoping.to_string(), "200/201");
    let harmonic: Ratio<BigInt> = (1..=100).map(|k| Ratio::new(BigInt::ONE, k.into())).sum();
    let theirs: Ratio<num_bigint::BigInt> = (1..=100).map(|k| Ratio::new(1.into(), k.into())).sum();
    assert_eq!((-harmonic).pow(-3).to_string(), (-theirs).pow(-3).to_string());
}

#[test]
fn gaussian_integers_multiply() {
    let power = Complex::new(BigInt::ONE, BigInt::ONE).powu(404);
    assert_eq!(power, Complex::new(-(BigInt::ONE << 202u8), BigInt::ZERO));
}

#[test]
fn constants_are_constant() {
    static SEVEN: BigUint = BigUint::new_const(7);
    const LOWEST: BigInt = BigInt::new_const(i32::MIN);
    assert_eq!(
        (&SEVEN, LOWEST.into_parts()),
        (&BigUint::from(7u8), (Sign::Minus, BigUint::from(1u32 << 31)))
    );
}

#[test]
fn the_types_are_small_and_serve_as_constants() {
    const SEVEN: denary::BigUint = denary::BigUint::new_const(7);
    static CONSTANTS: [&BigInt; 2] = [&BigInt::ZERO, &BigInt::NEG_ONE];
    assert!(matches!(denary::BigUint::ONE * 7u8, SEVEN) && CONSTANTS[0] > CONSTANTS[1]);
    if cfg!(target_pointer_width = "64") {
        assert_eq!((size_of::<denary::BigUint>(), size_of::<BigInt>()), (24, 32));
    }
}
