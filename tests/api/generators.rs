//! The `quickcheck` and `arbitrary` features.

use arbitrary::Unstructured;
use denary::BigInt;
use num_traits::Signed;
use quickcheck::{Arbitrary, Gen};

#[test]
fn quickcheck_makes_long_numbers_of_both_signs_and_shrinks_them() {
    let mut generator = Gen::from_size_and_seed(30, 1);
    let numbers: Vec<BigInt> = (0..50).map(|_| BigInt::arbitrary(&mut generator)).collect();
    assert!(
        numbers.iter().any(|n| n.is_negative() && n.bits() > 500)
            && numbers.iter().any(Signed::is_positive)
    );
    assert!(
        numbers
            .iter()
            .all(|n| n.shrink().take(100).all(|smaller| smaller.magnitude() <= n.magnitude()))
    );
    assert_eq!(BigInt::from(-9).shrink().next(), Some(9.into()));
}

#[test]
fn arbitrary_makes_a_number_from_bytes() {
    assert_eq!(Unstructured::new(&[1, 50, 4, 2]).arbitrary(), Ok(BigInt::from(-1074)));
}
