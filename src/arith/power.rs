//! Powers, plain and modular.

use alloc::{vec, vec::Vec};

use super::{decimal, div::Divisor};
use crate::{limbs, mul};

/// `base^exponent`, for a result within the size limit.
pub fn pow(base: &[u64], exponent: u64) -> Vec<u64> {
    let Some(top_bit) = exponent.checked_ilog2() else { return vec![1] };
    if let Some(zeros @ 1..) = decimal::trailing_zeros(base) {
        return decimal::scale_up(
            &pow(&decimal::scale_down(base, zeros), exponent),
            zeros * exponent,
        );
    }
    let mut power = base.to_vec();
    for bit in (0..top_bit).rev() {
        power = mul::product(&power, &power);
        if exponent >> bit & 1 == 1 {
            power = mul::product(&power, base);
        }
    }
    power
}

/// `2^exponent`, for a result within the size limit.
pub fn power_of_two(exponent: u64) -> Vec<u64> {
    if exponent < 128 {
        return limbs::trimmed(&limbs::from_u128(1 << exponent)).to_vec();
    }
    let root = power_of_two(exponent / 2);
    let square = mul::product(&root, &root);
    if exponent % 2 == 1 { limbs::sum(&square, &square) } else { square }
}

/// `base^exponent % modulus`, for `modulus > 0` and the exponent's bytes, lowest first.
///
/// Each product is reduced through the reciprocal of the modulus, which works for every modulus.
pub fn modpow(base: &[u64], exponent: &[u8], modulus: &[u64]) -> Vec<u64> {
    if let Some(word) = limbs::to_u128(modulus).filter(|&modulus| modulus <= 1 << 64) {
        let base =
            limbs::to_u128(&super::div::div_rem(base, modulus).1).expect("a residue is a word");
        let power = sliding_window(base, 1 % word, exponent, |a, b| a * b % word);
        return limbs::trimmed(&limbs::from_u128(power)).to_vec();
    }
    let divisor = Divisor::new(modulus, modulus.len());
    let times = |a: &Vec<u64>, b: &Vec<u64>| divisor.div_rem(&mul::product(a, b)).1;
    sliding_window(divisor.div_rem(base).1, vec![1], exponent, times)
}

/// Squares for each bit of the exponent, and multiplies once for each window of bits that begins
/// and ends with a one.
fn sliding_window<T>(base: T, one: T, exponent: &[u8], times: impl Fn(&T, &T) -> T) -> T {
    let bit = |i: u64| usize::from(exponent[(i / 8) as usize] >> (i % 8) & 1);
    let mut remaining =
        (0..8 * exponent.len() as u64).rfind(|&i| bit(i) == 1).map_or(0, |top| top + 1);
    // A window of w bits needs 2^(w - 1) products for its table and one for every w + 1 bits.
    let width = (1..=6).min_by_key(|w| (1 << (w - 1)) + remaining / (w + 1)).unwrap_or(1);

    let mut odd_powers = vec![base];
    if width > 1 {
        let square = times(&odd_powers[0], &odd_powers[0]);
        for i in 1..1 << (width - 1) {
            odd_powers.push(times(&odd_powers[i - 1], &square));
        }
    }
    let mut power = one;
    while remaining > 0 {
        let top = remaining - 1;
        let lowest_one = (remaining.saturating_sub(width)..remaining).find(|&i| bit(i) == 1);
        let end = lowest_one.filter(|_| bit(top) == 1).unwrap_or(top);
        let mut window = 0;
        for i in (end..remaining).rev() {
            power = times(&power, &power);
            window = 2 * window + bit(i);
        }
        if window > 0 {
            power = times(&power, &odd_powers[window / 2]);
        }
        remaining = end;
    }
    power
}
