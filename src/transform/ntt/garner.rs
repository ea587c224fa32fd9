//! From three residues to the integer that they stand for, by Garner's method.

use fearless_simd::prelude::*;

use super::field::{Field, Twiddle};
use super::primes::{P1, P2, P3, PRIMES, invert, times};
use crate::limbs::{BASE, normalize_vectors};
use crate::vector::Lanes;

const P1_P2: u128 = P1 as u128 * P2 as u128;
/// `P1_P2` as two limbs.
const LOW: u64 = (P1_P2 % BASE as u128) as u64;
const HIGH: u64 = (P1_P2 / BASE as u128) as u64;

/// Range Capacity: so many products of two limbs come to less than `0.45 * P1 * P2 * P3`.
pub const MAX_TERMS: u64 = 1 << 31;
const _: () = assert!((BASE as u128).pow(2) < P1_P2 / MAX_TERMS as u128 * (P3 as u128 / 100 * 45));

/// What each residue is multiplied by first, for a transform of a given length.
#[derive(Clone, Copy)]
pub struct Scales([u64; 3]);

impl Scales {
    pub fn new<S: Lanes>(_: S, len: usize) -> Self {
        // Each inverse level has doubled the values, and the leaves have halved them.
        let shift = Field::<S>::LEAF_SHIFT;
        let levels = (len / S::WIDTH).ilog2();
        let scale = |p: u64, by: u64| times(times(p - ((p - 1) >> levels), 1 << shift, p), by, p);
        Self([scale(P1, 1), scale(P2, OVER_P1), scale(P3, OVER_P1_P2)])
    }
}

/// `1 / P1` modulo `P2`; `1 / P2` and `1 / (P1 P2)` modulo `P3`.
const OVER_P1: u64 = invert(P1, P2);
const OVER_P2: u64 = invert(P2, P3);
const OVER_P1_P2: u64 = invert(times(P1, P2, P3), P3);

pub struct Garner<S: Lanes> {
    fields: [Field<S>; 3],
    scales: [Twiddle<S>; 3],
    inverses: [Twiddle<S>; 3],
}

impl<S: Lanes> Garner<S> {
    #[inline(always)]
    pub fn new(s: S, Scales(scales): Scales) -> Self {
        let fields @ [f1, f2, f3] =
            [Field::new(s, &PRIMES[0]), Field::new(s, &PRIMES[1]), Field::new(s, &PRIMES[2])];
        Self {
            fields,
            scales: [f1.constant(scales[0]), f2.constant(scales[1]), f3.constant(scales[2])],
            inverses: [f2.constant(OVER_P1), f3.constant(OVER_P1_P2), f3.constant(OVER_P2)],
        }
    }

    /// Range Capacity: `[v1, v2, v3]` such that the coefficient is `v1 + v2 P1 + v3 P1 P2`.
    #[inline(always)]
    fn digits(&self, [z1, z2, z3]: [&[u64]; 3]) -> [S::f64s; 3] {
        let ([f1, f2, f3], [s1, s2, s3]) = (self.fields, self.scales);
        let (s, [over_p1, over_p1_p2, over_p2]) = (f1.s, self.inverses);
        let v1 = f1.times(f1.lift(s.load(z1)), s1);
        let v2 = f2.sub(f2.times(f2.lift(s.load(z2)), s2), f2.times(f2.lift(v1), over_p1));
        let known = f3.add(f3.times(f3.lift(v1), over_p1_p2), f3.times(f3.lift(v2), over_p2));
        let v3 = f3.export(f3.sub(f3.times(f3.lift(s.load(z3)), s3), known));
        // The last digit carries the sign, so it must be the residue nearest to zero.
        let excess = s.to_floats(s.to_ints(v3 * (1.0 / P3 as f64)));
        [f1.export(v1), f2.export(v2), excess.mul_add(-(P3 as f64), v3)]
    }

    /// The coefficients with the given residues, each of which fits an `i128`.
    #[inline(always)]
    pub fn integers(&self, out: &mut [i128], [z1, z2, z3]: [&[u64]; 3]) {
        for (out, at) in out.chunks_mut(S::WIDTH).zip((0..).step_by(S::WIDTH)) {
            let [v1, v2, v3] = self.digits([&z1[at..], &z2[at..], &z3[at..]]);
            for (lane, out) in out.iter_mut().enumerate() {
                let [v1, v2, v3] =
                    [v1[lane], v2[lane], v3[lane]].map(|digit| i128::from(digit as i64));
                *out = v3.wrapping_mul(P1_P2 as i128).wrapping_add(v1 + v2 * i128::from(P1));
            }
        }
    }

    /// Carries the coefficients with the given residues into `out`. Returns the carry out.
    #[inline(always)]
    pub fn carry(&self, out: &mut [u64], [z1, z2, z3]: [&[u64]; 3]) -> i128 {
        let (s, width) = (self.fields[0].s, S::WIDTH);
        let (mut previous_v3, mut previous_quotient) = (s.ints(0), s.ints(0));
        let residues =
            z1.chunks_exact(width).zip(z2.chunks_exact(width)).zip(z3.chunks_exact(width));
        for (out, ((z1, z2), z3)) in out.chunks_exact_mut(width).zip(residues) {
            let [v1, v2, v3] = self.digits([z1, z2, z3]);
            let below = S::f64s::from_bits(s.shift_in(previous_v3, v3.to_bits(), 1));
            // The column is v1 + v2 P1 + v3 LOW + below HIGH. Floats find its quotient by the base
            // to within 1, so wrapping integers find the remainder.
            let (mut column, mut estimate) = (s.to_ints(v1), s.floats(0.0));
            for (digit, weight) in [(v2, P1), (v3, LOW), (below, HIGH)] {
                column += s.to_ints(digit) * weight;
                estimate = digit.mul_add(weight as f64 / BASE as f64, estimate);
            }
            let quotient = s.to_ints(estimate);
            s.store(out, column - quotient * BASE + s.shift_in(previous_quotient, quotient, 1));
            (previous_v3, previous_quotient) = (v3.to_bits(), quotient);
        }
        let carry = normalize_vectors(s, out) + s.top_lane(previous_quotient) as i64;
        let top_v3 = f64::from_bits(s.top_lane(previous_v3)) as i64;
        i128::from(carry) + i128::from(top_v3) * i128::from(HIGH)
    }
}
