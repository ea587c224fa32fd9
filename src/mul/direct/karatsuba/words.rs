//! The two levels of [`super::blocks`], in machine words.
//!
//! A block of four limbs is spread into nine factors. Each column of blocks sums their nine
//! products, and turns those into four columns of limbs.

use crate::limbs::carry_long_column;
use crate::memory::{Appender, Stack};
use crate::mul::direct::sums::{MAX_LEN, partners, square_sums};

/// A block's lower pair of limbs, the sum of its pairs, and its upper pair. Each is spread likewise.
type Spread = [[u64; 3]; 3];

/// The low `count` limbs of `a * b`, for operands of 1 to [`MAX_LEN`] limbs.
#[inline(never)]
pub fn multiply(mut out: Appender, a: &[u64], b: &[u64], count: usize) {
    let mut stack = Stack::<{ 2 * 9 * MAX_LEN / 4 }>::new();
    let (mut scratch, square) = (stack.appender(), core::ptr::eq(a, b));
    let a = spread(scratch.take(9 * a.len().div_ceil(4)), a);
    let b = if square { a } else { spread(scratch, b) };
    let (mut below, mut carry) = ([0; 3], 0);
    for k in 0..count.div_ceil(4) {
        let [a, b] = partners(a, b, k);
        let mut parts = [[0; 3]; 3];
        match square {
            true => square_parts(&mut parts, a),
            false => product_parts(&mut parts, a, b),
        }
        let [low, both, high] = parts;
        let middle = [0, 1, 2].map(|i| both[i] - low[i] - high[i]);
        let columns =
            [low[0] + below[0], low[1] + below[1], low[2] + middle[0] + below[2], middle[1]];
        let mut limbs = [0; 4];
        for (limb, column) in limbs.iter_mut().zip(columns) {
            *limb = carry_long_column(column, &mut carry);
        }
        out.append_up_to_room(&limbs);
        below = [middle[2] + high[0], high[1], high[2]];
    }
}

/// Three columns from each of a [`Spread`]'s pairs. Out of line, the sums stay in registers.
#[inline(never)]
fn product_parts(parts: &mut [[u128; 3]; 3], a: &[Spread], b: &[Spread]) {
    for (j, part) in parts.iter_mut().enumerate() {
        let (mut sums, mut a, mut b) = ([0; 3], a, &b[..a.len()]);
        // Two blocks at a time halve what the loop itself costs.
        while let ([a_rest @ .., a1, a0], [b0, b1, b_rest @ ..]) = (a, b) {
            add_products(&mut sums, a0[j], b0[j]);
            add_products(&mut sums, a1[j], b1[j]);
            (a, b) = (a_rest, b_rest);
        }
        if let ([a], [b]) = (a, b) {
            add_products(&mut sums, a[j], b[j]);
        }
        *part = as_columns(sums);
    }
}

/// The same for `a` with itself, from half the products.
#[inline(never)]
fn square_parts(parts: &mut [[u128; 3]; 3], a: &[Spread]) {
    for (j, part) in parts.iter_mut().enumerate() {
        *part = as_columns(square_sums(a, |sums, x, y| add_products(sums, x[j], y[j])));
    }
}

#[inline(always)]
fn as_columns([low, both, high]: [u128; 3]) -> [u128; 3] {
    [low, both - low - high, high]
}

#[inline(always)]
fn spread<'a>(mut out: Appender<'a>, limbs: &[u64]) -> &'a [Spread] {
    for block in limbs.chunks(4) {
        let [x0, x1, x2, x3] = [0, 1, 2, 3].map(|i| block.get(i).copied().unwrap_or(0));
        let pairs = [(x0, x1), (x0 + x2, x1 + x3), (x2, x3)];
        out.append(pairs.map(|(low, high)| [low, low + high, high]).as_flattened());
    }
    out.into_written().as_chunks().0.as_chunks().0
}

/// Three sums at a time are as many as the registers hold.
#[inline(always)]
fn add_products(sums: &mut [u128; 3], a: [u64; 3], b: [u64; 3]) {
    for (i, sum) in sums.iter_mut().enumerate() {
        *sum += u128::from(a[i]) * u128::from(b[i]);
    }
}
