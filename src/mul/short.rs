//! Schoolbook multiplication of operands so short that every column fits in the registers.

use alloc::vec::Vec;

use fearless_simd::prelude::*;

use crate::limbs::{self, Carry, Columns};
use crate::memory::Appender;
use crate::vector::{Backend, Lanes, Multiplier, vectorized};

/// The most vectors in an operand.
const MAX_VECTORS: usize = 5;

/// Whether [`product`] takes a longer operand of `len` limbs.
#[inline]
pub fn takes(backend: Backend, len: usize) -> bool {
    // With FMA, the registers run out sooner.
    let vectors = match backend.multiplier() {
        Multiplier::Ifma => MAX_VECTORS,
        Multiplier::Fma => 4,
        Multiplier::Scalar => 0,
    };
    len <= vectors * backend.width()
}

/// `long * short`, for `long.len() >= short.len()`.
#[inline]
pub fn product(backend: Backend, long: &[u64], short: &[u64]) -> Vec<u64> {
    let mut product = Vec::with_capacity(long.len() + short.len() + 7);
    vectorized!(backend, s => {
        let out = Appender::new(&mut product);
        match long.len().div_ceil(s.width()) {
            1 => kernel::<_, 1>(s, out, long, short),
            2 => kernel::<_, 2>(s, out, long, short),
            3 => kernel::<_, 3>(s, out, long, short),
            4 => kernel::<_, 4>(s, out, long, short),
            _ => kernel::<_, MAX_VECTORS>(s, out, long, short),
        }
    });
    product.truncate(long.len() + short.len());
    limbs::trim(&mut product);
    product
}

/// `a * b`, for operands of three limbs, which hold any `u128`.
#[inline]
pub fn three_by_three(a: [u64; 3], b: [u64; 3]) -> Vec<u64> {
    let mut columns = [0; 6];
    for (i, a) in a.into_iter().enumerate() {
        columns[i..].iter_mut().zip(b).for_each(|(sum, b)| *sum += u128::from(a) * u128::from(b));
    }
    let mut carry = 0;
    let mut product = Vec::from(columns.map(|column| {
        let limb;
        (carry, limb) = limbs::div_rem_base(column + u128::from(carry));
        limb
    }));
    limbs::trim(&mut product);
    product
}

/// `long`, in `V` vectors, moves up one lane at a time. In each position it meets one limb from
/// each vector of `short`.
#[inline(always)]
fn kernel<S: Lanes, const V: usize>(s: S, mut out: Appender, long: &[u64], short: &[u64]) {
    let mut moving = [s.ints(0); MAX_VECTORS + 1];
    for (v, vector) in moving[..V].iter_mut().enumerate() {
        *vector = Columns::factor(s, s.load_partial(&long[v * S::WIDTH..]));
    }
    let mut columns = [[Columns::new(s); V]; 2];
    let columns = columns.as_flattened_mut();
    for lane in 0..S::WIDTH.min(short.len()) {
        let spills = long.len() + lane > V * S::WIDTH;
        for offset in 0..V {
            let Some(&limb) = short.get(offset * S::WIDTH + lane) else { break };
            let factor = Columns::factor(s, s.ints(limb));
            for v in 0..V {
                columns[offset + v].add_product(factor, moving[v]);
            }
            if spills {
                columns[offset + V].add_product(factor, moving[V]);
            }
        }
        for v in (0..=V).rev() {
            moving[v] = s.shift_in(if v == 0 { s.ints(0) } else { moving[v - 1] }, moving[v], 1);
        }
    }
    let mut carry = Carry::new(s);
    for (v, columns) in columns.iter().enumerate() {
        if v * S::WIDTH < long.len() + short.len() {
            out.append(carry.push_split(columns.split()).as_slice());
        }
    }
}
