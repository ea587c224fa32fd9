//! Schoolbook multiplication of operands so short that every column fits in the registers.

use alloc::vec::Vec;

use crate::limbs::{self, Carry, Columns};
use crate::memory;
use crate::vector::{Backend, Lanes, Multiplier, vectorized};

/// The most vectors in an operand.
const MAX_VECTORS: usize = 4;

/// Whether [`product`] takes a longer operand of `len` limbs.
#[inline]
pub fn takes(backend: Backend, len: usize) -> bool {
    backend.multiplier() != Multiplier::Scalar && len <= MAX_VECTORS * backend.width()
}

/// `long * short`, for `long.len() >= short.len()`.
#[inline]
pub fn product(backend: Backend, long: &[u64], short: &[u64]) -> Vec<u64> {
    let vectors = long.len().div_ceil(backend.width());
    let mut product = memory::zeros(2 * vectors * backend.width());
    let out = &mut product[..];
    vectorized!(backend, s => match vectors {
        1 => kernel::<_, 1>(s, out, long, short),
        2 => kernel::<_, 2>(s, out, long, short),
        3 => kernel::<_, 3>(s, out, long, short),
        _ => kernel::<_, MAX_VECTORS>(s, out, long, short),
    });
    product.truncate(long.len() + short.len());
    limbs::trim(&mut product);
    product
}

/// `long`, in `V` vectors, moves up one lane at a time. In each position it meets one limb from
/// each vector of `short`.
#[inline(always)]
fn kernel<S: Lanes, const V: usize>(s: S, out: &mut [u64], long: &[u64], short: &[u64]) {
    let mut moving = [s.ints(0); MAX_VECTORS + 1];
    for (v, vector) in moving[..V].iter_mut().enumerate() {
        *vector = Columns::factor(s, s.load_partial(&long[v * S::WIDTH..]));
    }
    let mut columns = [[Columns::new(s); V]; 2];
    let columns = columns.as_flattened_mut();
    for lane in 0..S::WIDTH.min(short.len()) {
        for offset in 0..V {
            let limb = short.get(offset * S::WIDTH + lane).copied().unwrap_or(0);
            let factor = Columns::factor(s, s.ints(limb));
            for v in 0..=V {
                columns[offset + v].add_product(factor, moving[v]);
            }
        }
        for v in (0..=V).rev() {
            moving[v] = s.shift_in(if v == 0 { s.ints(0) } else { moving[v - 1] }, moving[v], 1);
        }
    }
    let (mut carry, mut previous) = (Carry::new(s), s.ints(0));
    for (out, columns) in out[..2 * V * S::WIDTH].chunks_exact_mut(S::WIDTH).zip(columns) {
        let (quotient, remainder) = columns.split();
        s.store(out, carry.push(remainder + s.shift_in(previous, quotient, 1)));
        previous = quotient;
    }
}
