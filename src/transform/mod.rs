//! Products modulo `BASE^len + 1`, for `len` a power of two, by transform.
//!
//! An operand has at most `len` limbs. Its top limb may be `BASE` itself, so that `BASE^len` can
//! be an operand too.

pub mod fft;
pub mod ntt;
mod runs;
mod tree;

use crate::limbs;
use crate::memory::Scratch;
use crate::vector::Backend;

/// The shortest transform, in limbs.
pub const MIN_LEN: usize = 256;

/// A transform that is exact for the operands that it was chosen for.
#[derive(Clone, Copy, Debug)]
pub enum Transform {
    Fft(fft::Proven),
    Ntt,
}

/// The second operand of a product.
#[derive(Clone, Copy)]
enum Second<'a> {
    Same,
    Limbs(&'a [u64]),
    Spectrum(&'a [u64]),
}

impl Transform {
    /// `out = a * b` modulo `BASE^out.len() + 1`. Returns what [`limbs::wrap`] does.
    pub fn multiply(self, out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
        let b = if core::ptr::eq(a, b) { Second::Same } else { Second::Limbs(b) };
        self.run(Backend::current(), out, a, b)
    }

    /// Transforms `limbs` once, for many products of `len` limbs.
    pub fn spectrum(self, len: usize, limbs: &[u64]) -> Spectrum {
        let backend = Backend::current();
        let words = match self {
            Self::Fft(proven) => fft::spectrum(backend, proven, limbs),
            Self::Ntt => ntt::spectrum(backend, len, limbs),
        };
        Spectrum { transform: self, backend, words }
    }

    fn run(self, backend: Backend, out: &mut [u64], a: &[u64], b: Second) -> bool {
        let carry = match self {
            Self::Fft(proven) => fft::multiply(backend, proven, out, a, b),
            Self::Ntt => ntt::multiply(backend, out, a, b),
        };
        limbs::wrap(out, carry)
    }
}

/// A transformed operand.
pub struct Spectrum {
    transform: Transform,
    backend: Backend,
    words: Scratch,
}

impl Spectrum {
    /// As [`Transform::multiply`], with this as the second operand.
    pub fn multiply(&self, out: &mut [u64], a: &[u64]) -> bool {
        self.transform.run(self.backend, out, a, Second::Spectrum(&self.words))
    }
}
