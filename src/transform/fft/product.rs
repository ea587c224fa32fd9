//! Products of limbs: split, transform, multiply, transform back, round and carry.

use super::bound::Proven;
use super::passes::Fft;
use super::twiddles::Modulus;
use crate::memory::Scratch;
use crate::parallel;
use crate::transform::Second;
use crate::transform::runs::Runs;
use crate::transform::tree::{self, Direction, Node, Other, Tree};
use crate::vector::Backend;

/// A proven transform, ready to run.
pub(super) struct Product {
    fft: Fft,
    proven: Proven,
}

/// The transform of `limbs`.
pub fn spectrum(backend: Backend, proven: Proven, limbs: &[u64]) -> Scratch {
    let product = Product::new(backend, proven);
    let mut data = Scratch::new(product.fft.words());
    product.load(&mut data, limbs);
    tree::forward(&product.fft, &mut data, Node::ROOT);
    data
}

/// Sets `out`, and returns `carry`, with `out + carry * BASE^len = a * b` modulo `BASE^len + 1`.
pub fn multiply(backend: Backend, proven: Proven, out: &mut [u64], a: &[u64], b: Second) -> i128 {
    let product = Product::new(backend, proven);
    let operands = if matches!(b, Second::Limbs(_)) { 2 } else { 1 };
    product.run(&mut Scratch::new(operands * product.fft.words()), out, a, b)
}

impl Product {
    pub(super) fn new(backend: Backend, proven: Proven) -> Self {
        let (points, leaf) = (proven.len() / 2, proven.width().leaf());
        let fft = Fft::new(backend, Modulus::RightAngle, points.ilog2(), leaf);
        Self { fft, proven }
    }

    /// Leaves the product's points, unscaled and unrounded, at the start of `scratch`.
    pub(super) fn run(&self, scratch: &mut [u64], out: &mut [u64], a: &[u64], b: Second) -> i128 {
        assert_eq!(out.len(), self.proven.len());
        let (data, spare) = scratch.split_at_mut(self.fft.words());
        let other = match b {
            Second::Same => Other::Same,
            Second::Spectrum(words) => Other::Transformed(words),
            Second::Limbs(b) => {
                self.load(spare, b);
                Other::Fresh(spare)
            }
        };
        self.load(data, a);
        tree::multiply(&self.fft, data, other, Node::ROOT);
        self.store(out, data)
    }

    fn load(&self, data: &mut [u64], limbs: &[u64]) {
        let (width, len) = (self.proven.width(), self.proven.len());
        tree::load(&self.fft, data, |row, start| {
            width.split(self.fft.backend, row, limbs, start / (2 * width.leaf().planes), len);
        });
    }

    /// The root's inverse pass, and the way back to limbs. Returns the carry out.
    fn store(&self, out: &mut [u64], data: &mut [u64]) -> i128 {
        let (points, words) = (out.len() / 2, data.len());
        let (width, scale) = (self.proven.width(), 1.0 / points as f64);
        let pass = tree::root_pass(&self.fft, Direction::Inverse);
        let (low, high) = out.split_at_mut(points);
        let [mut low_runs, mut high_runs] =
            [(); 2].map(|()| Runs::new(points, self.fft.strip_points()));
        let strips = tree::strips(tree::quarters(data), self.fft.strip_words());
        let halves = low_runs.strips(low).zip(high_runs.strips(high));
        parallel::for_each(words, strips.zip(halves), |(mut rows, (low, high))| {
            pass(tree::reborrow(&mut rows));
            for (part, (runs, carries)) in [low, high].into_iter().enumerate() {
                for ((run, carry), row) in runs.into_iter().zip(carries).zip(&rows) {
                    *carry = width.join(self.fft.backend, run, row, part, scale).into();
                }
            }
        });
        high_runs.join(high, low_runs.join(low, 0))
    }
}
