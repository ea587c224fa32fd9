//! Two linear combinations of two numbers, in one pass.

use alloc::vec::Vec;

use super::{BASE, Carry, trim};
use crate::vector::{Lanes, vectorized};

/// `(a, b) = (m[0][0] a + m[0][1] b, m[1][0] a + m[1][1] b)`, for entries of at most 2^49 in
/// magnitude and results that are not negative.
pub fn combine(a: &mut Vec<u64>, b: &mut Vec<u64>, m: [[i64; 2]; 2]) {
    let len = (a.len().max(b.len()) + 2).next_multiple_of(8);
    a.resize(len, 0);
    b.resize(len, 0);
    vectorized!(s => kernel(s, a, b, m));
    trim(a);
    trim(b);
}

#[inline(always)]
fn kernel<S: Lanes>(s: S, a: &mut [u64], b: &mut [u64], m: [[i64; 2]; 2]) {
    let mut carries = [Carry::new(s), Carry::new(s)];
    let scaled = m.map(|row| row.map(|entry| entry as f64 * (1.0 / BASE as f64)));
    for (a, b) in a.chunks_exact_mut(S::WIDTH).zip(b.chunks_exact_mut(S::WIDTH)) {
        let (x, y) = (s.load(a), s.load(b));
        for (i, out) in [a, b].into_iter().enumerate() {
            // Floats find the column's quotient by the base, at most 2^50, to within 2. So wrapping
            // integers find the remainder.
            let estimate = s.to_floats(x).mul_add(scaled[i][0], s.to_floats(y) * scaled[i][1]);
            let quotient = s.to_ints(estimate);
            let remainder = x * m[i][0] as u64 + y * m[i][1] as u64 - quotient * BASE;
            s.store(out, carries[i].push_split((quotient, remainder)));
        }
    }
}
