//! Products of limbs: one convolution for each prime, then remaindering and carrying.

use super::field::Field;
use super::garner::{Garner, MAX_TERMS, Scales};
use super::passes::Ntt;
use super::primes::PRIMES;
use crate::memory::Scratch;
use crate::parallel;
use crate::transform::Second;
use crate::transform::runs::Runs;
use crate::transform::tree::{self, Direction, Node, Other, Tree};
use crate::vector::{Backend, Lanes, vectorized};

/// The transforms of an operand, one prime after another.
pub struct Spectrum {
    backend: Backend,
    words: Scratch,
}

impl Spectrum {
    pub fn new(len: usize, limbs: &[u64]) -> Self {
        let (backend, mut words) = (Backend::current(), Scratch::new(3 * len));
        for (data, prime) in words.chunks_exact_mut(len).zip(&PRIMES) {
            let ntt = Ntt::new(backend, prime, len);
            load(&ntt, data, limbs);
            tree::forward(&ntt, data, Node::ROOT);
        }
        Self { backend, words }
    }

    /// As [`multiply`].
    pub fn multiply(&self, out: &mut [u64], other: &[u64]) -> i128 {
        run(self.backend, out, other, Second::Spectrum(&self.words))
    }
}

/// Sets `out`, and returns `carry`, with `out + carry * BASE^len = a * b` modulo `BASE^len + 1`.
pub fn multiply(out: &mut [u64], a: &[u64], b: &[u64]) -> i128 {
    run(Backend::current(), out, a, Second::beside(a, b))
}

fn run(backend: Backend, out: &mut [u64], a: &[u64], b: Second) -> i128 {
    let len = out.len();
    assert!(a.len() <= len && len as u64 <= MAX_TERMS);
    let mut scratch = Scratch::new(len * if matches!(b, Second::Limbs(_)) { 4 } else { 3 });
    let (residues, spare) = scratch.split_at_mut(3 * len);
    let ntts = PRIMES.each_ref().map(|prime| Ntt::new(backend, prime, len));
    for (i, (data, ntt)) in residues.chunks_exact_mut(len).zip(&ntts).enumerate() {
        let other = match b {
            Second::Same => Other::Same,
            Second::Spectrum(words) => Other::Transformed(&words[i * len..][..len]),
            Second::Limbs(b) => {
                load(ntt, spare, b);
                Other::Fresh(spare)
            }
        };
        load(ntt, data, a);
        tree::multiply(ntt, data, other, Node::ROOT);
    }

    let scales = vectorized!(backend, s => Scales::new(s, len));
    let mut runs = Runs::new(len, ntts[0].strip_words());
    finish(&ntts, residues, runs.strips(out), |(runs, carries), rows| {
        vectorized!(backend, s => {
            let garner = Garner::new(s, scales);
            for ((run, carry), residues) in runs.into_iter().zip(carries).zip(rows) {
                *carry = garner.carry(run, residues);
            }
        });
    });
    runs.join(out, 0)
}

fn load(ntt: &Ntt, data: &mut [u64], limbs: &[u64]) {
    tree::load(ntt, data, |row, start| {
        let limbs = limbs.get(start..).unwrap_or_default();
        vectorized!(ntt.backend, s => input(Field::new(s, ntt.prime), row, limbs));
    });
}

/// Fills `row` from as many of `limbs` as fit, and then with zeros.
#[inline(always)]
fn input<S: Lanes>(f: Field<S>, row: &mut [u64], limbs: &[u64]) {
    let s = f.s;
    let whole = row.len().min(limbs.len()) / S::WIDTH * S::WIDTH;
    let (row, rest) = row.split_at_mut(whole);
    for (vector, limbs) in row.chunks_exact_mut(S::WIDTH).zip(limbs.chunks_exact(S::WIDTH)) {
        s.store(vector, f.input(s.load(limbs)));
    }
    let mut tail = s.load_partial(&limbs[whole..]);
    for vector in rest.chunks_exact_mut(S::WIDTH) {
        s.store(vector, f.input(core::mem::replace(&mut tail, s.ints(0))));
    }
}

/// Does the roots' inverse passes a strip at a time. Each strip goes to `write` with one of
/// `outputs`, as four rows of three residues.
fn finish<T: Send>(
    ntts: &[Ntt; 3],
    residues: &mut [u64],
    outputs: impl Iterator<Item = T>,
    write: impl Fn(T, [[&[u64]; 3]; 4]) + Sync,
) {
    let (words, len) = (residues.len(), residues.len() / 3);
    let passes = ntts.each_ref().map(|ntt| tree::root_pass(ntt, Direction::Inverse));
    let (first, rest) = residues.split_at_mut(len);
    let (second, third) = rest.split_at_mut(len);
    let [first, second, third] = [first, second, third]
        .map(|data| tree::strips(tree::quarters(data), ntts[0].strip_words()));
    let strips = first.zip(second).zip(third).map(|((a, b), c)| [a, b, c]);
    parallel::for_each(words, strips.zip(outputs), |(mut strip, output)| {
        for (rows, pass) in strip.iter_mut().zip(&passes) {
            pass(tree::reborrow(rows));
        }
        write(output, [0, 1, 2, 3].map(|row| strip.each_ref().map(|rows| &*rows[row])));
    });
}
