//! What a product would do, for users to see.

use core::fmt;

use super::route::{Algorithm, Route};
use super::wrapped;
use crate::limbs::{DIGITS, ordered};
use crate::transform::{Transform, fft::Operand};
use crate::vector::Backend;

/// How two numbers would be multiplied on this processor. It prints as one line.
///
/// A product whose length lies between two powers of two is put together from up to three
/// pieces, and the plan describes the longest. Each shorter piece chooses its own algorithm, and
/// one that takes the FFT must pass the same test for its own operands.
///
/// The choices may differ between processors and between releases. The product never does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    algorithm: Algorithm,
    instruction_set: &'static str,
    transform_len: Option<usize>,
    digits_per_point: Option<u32>,
    error_bound: Option<f64>,
}

impl Plan {
    pub(crate) fn new(a: &[u64], b: &[u64], forced: Option<Algorithm>) -> Self {
        let (long, short) = ordered(a, b);
        let forced = forced.filter(|_| !short.is_empty());
        let choose = |len, a, b| wrapped::choose(len, a, Operand::Limbs(b), forced);
        match Route::new(long.len(), short.len(), core::ptr::eq(long, short), forced) {
            Route::Schoolbook => Self::plain(Algorithm::Schoolbook),
            Route::Karatsuba => Self::plain(Algorithm::Karatsuba),
            Route::Chunks(len) => {
                Self::of(len, choose(len, Operand::AtMost(len - short.len()), short))
            }
            Route::Pieces(lengths) => {
                let len = lengths.longest();
                wrapped::with_operands(len, long, short, |a, b| {
                    Self::of(
                        len,
                        wrapped::choose(len, Operand::Limbs(a), Operand::Limbs(b), forced),
                    )
                })
            }
        }
    }

    fn plain(algorithm: Algorithm) -> Self {
        let instruction_set = Backend::current().name();
        Self {
            algorithm,
            instruction_set,
            transform_len: None,
            digits_per_point: None,
            error_bound: None,
        }
    }

    fn of(len: usize, transform: Transform) -> Self {
        match transform {
            Transform::Fft(proven) => Self {
                transform_len: Some(len / 2 * proven.width().leaf().planes),
                digits_per_point: Some(proven.width() as u32),
                error_bound: Some(proven.bound()),
                ..Self::plain(Algorithm::Fft)
            },
            Transform::Ntt => Self {
                transform_len: Some(len),
                digits_per_point: Some(DIGITS as u32),
                ..Self::plain(Algorithm::Ntt)
            },
        }
    }

    /// The algorithm at the top level.
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// The number of points in the transform, if there is one. The FFT's points are complex.
    pub fn transform_len(&self) -> Option<usize> {
        self.transform_len
    }

    /// The most decimal digits in a point of the transform, or in each part of a complex point.
    pub fn digits_per_point(&self) -> Option<u32> {
        self.digits_per_point
    }

    /// For the FFT, the proven limit on how far a point can be from its true value before it is
    /// rounded, in the longest piece. It is always below 1/2. The other algorithms do not round.
    pub fn error_bound(&self) -> Option<f64> {
        self.error_bound
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let name = match self.algorithm {
            Algorithm::Schoolbook => "schoolbook",
            Algorithm::Karatsuba => "Karatsuba",
            Algorithm::Fft => "FFT",
            Algorithm::Ntt => "NTT",
        };
        write!(f, "{name} ({})", self.instruction_set)?;
        if let (Some(len), Some(digits)) = (self.transform_len, self.digits_per_point) {
            write!(f, ", {len} points of {digits} digits")?;
        }
        match self.error_bound {
            Some(bound) => write!(f, ", rounding error at most {bound:.4}"),
            None => write!(f, ", exact integer arithmetic"),
        }
    }
}
