//! Schoolbook multiplication of a few limbs in machine words, with a kernel for each length.

use alloc::vec::Vec;

use crate::limbs;
use crate::memory::{self, Appender};
use crate::thresholds::PAST_UNROLLED;

/// The most limbs in an operand.
const MAX_LEN: usize = 7;
const _: () = assert!(PAST_UNROLLED.most() <= MAX_LEN + 1);

/// Whether [`product`] takes these lengths. It pads the shorter operand, by up to three limbs.
#[inline(always)]
pub fn takes(long: usize, short: usize) -> bool {
    short > 1 && long <= (PAST_UNROLLED.get() - 1).min(short + 3)
}

/// `long * short`, for `MAX_LEN >= long.len() >= short.len()`.
#[inline(always)]
pub fn product(long: &[u64], short: &[u64]) -> Vec<u64> {
    #[inline(never)]
    fn padded<const N: usize>(long: &[u64], short: &[u64]) -> Vec<u64> {
        let mut padding = [0; N];
        let b = match short.first_chunk() {
            Some(b) => b,
            None => {
                for (i, limb) in padding.iter_mut().enumerate() {
                    *limb = if i < short.len() { short[i] } else { 0 };
                }
                &padding
            }
        };
        of_arrays::<N>(long.first_chunk().expect("it has N limbs"), b)
    }
    match long.len() {
        2 => padded::<2>(long, short),
        3 => padded::<3>(long, short),
        4 => padded::<4>(long, short),
        5 => padded::<5>(long, short),
        6 => padded::<6>(long, short),
        _ => padded::<MAX_LEN>(long, short),
    }
}

/// `a * b`.
#[inline(always)]
pub fn of_arrays<const N: usize>(a: &[u64; N], b: &[u64; N]) -> Vec<u64> {
    let mut product = memory::with_capacity(2 * N);
    Appender::fill(
        &mut product,
        #[inline(always)]
        |out| write(out, a, b),
    );
    limbs::trim(&mut product);
    product
}

#[inline(always)]
fn write<const N: usize>(mut out: Appender, a: &[u64; N], b: &[u64; N]) {
    assert!(out.room() >= 2 * N);
    let mut carry = 0;
    // Written out, since the compiler would not unroll a loop around the columns.
    macro_rules! columns {
        ($($k:literal)*) => {$(
            if $k < 2 * N - 1 {
                out.push(limbs::carry_column(column::<N, $k>(a, b), &mut carry));
            }
        )*};
    }
    const { assert!(N <= MAX_LEN) };
    columns!(0 1 2 3 4 5 6 7 8 9 10 11 12);
    out.push(carry);
}

#[inline(always)]
fn column<const N: usize, const K: usize>(a: &[u64; N], b: &[u64; N]) -> u128 {
    let (mut sum, mut i) = (0, const { (K + 1).saturating_sub(N) });
    while i < N && i <= K {
        sum += a[i] as u128 * b[K - i] as u128;
        i += 1;
    }
    sum
}
