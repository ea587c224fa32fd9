//! Integer roots, by Newton's method at a precision that doubles.

use alloc::{vec, vec::Vec};

use super::div::{self, WordDivisor};
use super::power::pow;
use crate::limbs::{self, BASE, DIGITS};
use crate::mul;

/// Roots of up to so many limbs start from a floating-point estimate.
const SHORT: usize = 3;
/// Lemma Root: the error of [`approximate`] is below this.
const ERROR: u64 = 3;

/// The `n`-th root of `a`, rounded down, for `n >= 2` and `a > 0`.
pub fn root(a: &[u64], n: u32) -> Vec<u64> {
    if a.len().div_ceil(n as usize) <= SHORT {
        return short_root(a, n);
    }
    // One more limb of the root nearly always decides the rounding.
    let mut root = approximate(&limbs::raised(a, n as usize), n);
    let fraction = root.remove(0);
    if !(ERROR..=BASE - ERROR).contains(&fraction) {
        limbs::add_at(&mut root, &[u64::from(fraction > BASE / 2)], 0);
        if limbs::compare(&pow(&root, n.into()), a).is_gt() {
            limbs::sub_at(&mut root, &[1], 0);
        }
    }
    root
}

/// Lemma Root: takes the root `s` of the top of `a`, and adds `(a - s^n) / (n s^(n-1))`.
fn approximate(a: &[u64], n: u32) -> Vec<u64> {
    let len = a.len().div_ceil(n as usize);
    if len <= SHORT {
        return short_root(a, n);
    }
    let gained = (len - 2) / 2;
    let top = limbs::above(a, gained * n as usize);
    let s = approximate(top, n);

    let power = if n == 2 { &s } else { &pow(&s, u64::from(n) - 1) };
    let (negative, excess) = mul::small_difference(top, &s, power, power.len() + 1);
    let step = div::estimate(&limbs::raised(&excess, gained), &mul::product(power, &[n.into()]));

    let mut root = limbs::raised(&s, gained);
    if negative {
        limbs::sub_at(&mut root, &step, 0)
    } else {
        limbs::add_at(&mut root, &step, 0)
    }
    root
}

/// The exact root. From above, Newton's iteration falls until it reaches the root rounded down.
fn short_root(a: &[u64], n: u32) -> Vec<u64> {
    let mut x = upper_bound(limbs::log10(a) / f64::from(n));
    while x != [1] {
        let mut next = div::quotient(a, &pow(&x, u64::from(n) - 1));
        limbs::add_at(&mut next, &mul::product(&x, &[u64::from(n) - 1]), 0);
        WordDivisor::new(n.into()).divide(&mut next);
        if limbs::compare(&next, &x).is_ge() {
            break;
        }
        x = next;
    }
    x
}

/// An integer that is at least `10^log` rounded down, and only just, for `0 <= log <= 45`.
fn upper_bound(log: f64) -> Vec<u64> {
    let raised = usize::from(log > 30.0);
    let top = libm::exp10(log - (raised * DIGITS) as f64) * (1.0 + 1e-11);
    if top < 2.0 { vec![1] } else { limbs::raised(&limbs::from_u128(top as u128), raised) }
}
