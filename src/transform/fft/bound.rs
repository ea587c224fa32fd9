//! The bound of `docs/error-bound.md`, evaluated. No FFT product runs without passing it.

use super::digits::{MAX_PLANES, Width};
use super::passes::Leaf;
use crate::vector::IEEE_DOUBLES;

/// The unit roundoff, 2^-53. The errors below are in this unit.
const U: f64 = f64::EPSILON / 2.0;
/// Lemma Twiddle.
pub(super) const TWIDDLE: f64 = 0.78;
/// Lemma Product.
const PRODUCT: f64 = 2.42;
/// Covers second-order terms, underflow, and the rounding in the norms and in this file.
const MARGIN: f64 = 1.001;
/// The longest transform that the margin is argued for.
const MAX_LOG: u32 = 27;

/// What is known of an operand when a transform is chosen.
#[derive(Clone, Copy)]
pub enum Operand<'a> {
    Limbs(&'a [u64]),
    /// Only that it has at most so many limbs.
    AtMost(usize),
}

impl Operand<'_> {
    fn len(self) -> usize {
        match self {
            Self::Limbs(limbs) => limbs.len(),
            Self::AtMost(len) => len,
        }
    }

    /// Upper bounds on the squared norms of the planes, from the length alone. Lemma Split.
    fn worst_norms(self, width: Width, len: usize) -> [f64; MAX_PLANES] {
        let points = len.min(self.len() + 1) as f64;
        width.max_digits().map(|digit| points * digit * digit)
    }

    fn best_norms(self, width: Width, len: usize) -> [f64; MAX_PLANES] {
        match self {
            Self::Limbs(limbs) => width.squared_norms(limbs, len),
            Self::AtMost(_) => self.worst_norms(width, len),
        }
    }
}

/// A transform whose error bound is below 1/2 for the operands that it was proven for.
#[derive(Clone, Copy, Debug)]
pub struct Proven {
    width: Width,
    len: usize,
    bound: f64,
}

impl Proven {
    /// Tries to prove the product of `a` and `b` modulo `BASE^len + 1` exact.
    ///
    /// The lengths alone are tried first. Uniform digits have a third of the worst norm product,
    /// so within that factor it pays to measure the norms of these very operands.
    pub fn new(width: Width, len: usize, a: Operand, b: Operand) -> Option<Self> {
        assert!(len.is_power_of_two() && a.len() <= len && b.len() <= len);
        let bound_for = |a, b| product_bound(len.ilog2() - 1, width.leaf(), a, b);
        let mut bound = bound_for(a.worst_norms(width, len), b.worst_norms(width, len));
        if (0.5..1.5).contains(&bound) {
            let norms = a.best_norms(width, len);
            bound = match (a, b) {
                (Operand::Limbs(a), Operand::Limbs(b)) if core::ptr::eq(a, b) => {
                    bound_for(norms, norms)
                }
                _ => bound_for(norms, b.best_norms(width, len)),
            };
        }
        (bound < 0.5).then_some(Self { width, len, bound })
    }

    pub fn width(self) -> Width {
        self.width
    }

    /// The limbs in the modulus: twice the complex points of a plane.
    pub fn len(self) -> usize {
        self.len
    }

    /// No point is further than this from its true value before it is rounded.
    pub fn bound(self) -> f64 {
        self.bound
    }
}

/// Theorem Exact: the most that a product of `2^log` points can be off, given the squared norms of
/// the planes of its operands. Infinite where the theorem does not apply.
pub(super) fn product_bound(
    log: u32,
    leaf: Leaf,
    a: [f64; MAX_PLANES],
    b: [f64; MAX_PLANES],
) -> f64 {
    if !IEEE_DOUBLES || log > MAX_LOG {
        return f64::INFINITY;
    }
    let Leaf { planes, spill } = leaf;
    let (a, b) = (a.map(libm::sqrt), b.map(libm::sqrt));
    let weight = |t: usize| -> f64 {
        let term =
            |r: usize| if r <= t { a[r] * b[t - r] } else { spill * a[r] * b[planes + t - r] };
        (0..planes).map(term).sum()
    };
    let heaviest = (0..planes).map(weight).fold(0.0, f64::max);
    heaviest * (3.0 * transform_error(log) + leaf_error(planes)) * U * MARGIN
}

/// Lemma Forward and Lemma Inverse: a sum stage for each level, and a twiddle stage for each pass.
fn transform_error(log: u32) -> f64 {
    f64::from(log) + f64::from(log.div_ceil(2)) * (PRODUCT + TWIDDLE)
}

/// Lemma Leaf.
fn leaf_error(planes: usize) -> f64 {
    (TWIDDLE + 1.0 + PRODUCT) + 2.83 * planes as f64
}
