//! Probable primes, and the Jacobi symbol.

use num_integer::Integer;

use crate::arith::{gcd, prime};
use crate::bigint::{BigInt, Sign};
use crate::biguint::BigUint;

/// Whether `n` passes trial division and the Baillie-PSW test: a strong test to base 2, and a strong
/// Lucas test with Selfridge's parameters.
///
/// `false` is always certain, and so is `true` below 2^64. Above that, **a probable prime is not a
/// proven one**, although no composite that passes is known. Nothing is random, so a number always
/// gets the same answer. This is not for keys: its time depends on `n`.
///
/// ```
/// use denary::{BigUint, number_theory::is_probable_prime};
///
/// assert!(is_probable_prime(&(BigUint::from(2u8).pow(521) - 1u8)));
/// assert!(!is_probable_prime(&(BigUint::from(2u8).pow(523) - 1u8)));
/// ```
pub fn is_probable_prime(n: &BigUint) -> bool {
    prime::is_probable(&n.limbs())
}

/// The first number above `n` that [`is_probable_prime`]. A sieve leaves few to be tested.
///
/// ```
/// use denary::{BigUint, number_theory::next_prime};
///
/// assert_eq!(next_prime(&BigUint::ZERO), BigUint::from(2u8));
/// assert_eq!(next_prime(&BigUint::from(113u8)), BigUint::from(127u8));
/// ```
pub fn next_prime(n: &BigUint) -> BigUint {
    BigUint::from_limbs(prime::next(&n.limbs()))
}

/// The Jacobi symbol of `a` over `n`: 0 if they have a common factor, and otherwise 1 or -1.
///
/// For a prime `n`, it is 1 where `a` is a square modulo `n`, other than 0.
///
/// Panics if `n` is even.
///
/// ```
/// use denary::number_theory::jacobi;
///
/// let symbols = [2, -1, 14].map(|a| jacobi(&a.into(), &7u8.into()));
/// assert_eq!(symbols, [1, -1, 0]);
/// ```
#[track_caller]
pub fn jacobi(a: &BigInt, n: &BigUint) -> i8 {
    assert!(n.is_odd(), "the Jacobi symbol needs an odd modulus, and this one is even");
    gcd::jacobi(a.sign() == Sign::Minus, &a.magnitude().limbs(), &n.limbs())
}
