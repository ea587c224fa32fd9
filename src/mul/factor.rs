//! Products that share an operand, and differences that are known to be small.

use alloc::vec::Vec;

use super::lengths::Lengths;
use super::route::Route;
use super::{pieces, product::product, schoolbook, wrapped};
use crate::limbs::{self, MAX_FACTOR};
use crate::memory::{self, Buffer};
use crate::thresholds::HALF_PRODUCT;
use crate::transform::Spectrum;

/// `c - a * b` as `(is_negative, magnitude)`, when that magnitude is below `BASE^len`.
///
/// In the transform range this costs a product of `len` limbs in all, however long `a * b` is.
pub fn small_difference(c: &[u64], a: &[u64], b: &[u64], len: usize) -> (bool, Vec<u64>) {
    let (long, short) = limbs::ordered(a, b);
    if short.len() > MAX_FACTOR && HALF_PRODUCT.contains(&long.len()) {
        return by_low_columns(c, long, short, len + 1);
    }
    match lengths_for_difference(a.len(), b.len(), len) {
        Some(lengths) => {
            pieces::small_difference(lengths, [a, b, c], |out| wrapped::multiply(out, a, b, None))
        }
        None => limbs::signed_difference(c, product(a, b)),
    }
}

/// Such a difference, from its residue modulo `BASE^len`. The top limb of that gives the sign.
fn by_low_columns(c: &[u64], a: &[u64], b: &[u64], len: usize) -> (bool, Vec<u64>) {
    let low = Buffer(schoolbook::product(a, b, len));
    let mut difference = memory::copy(&c[..len.min(c.len())]);
    difference.resize(len, 0);
    limbs::sub_assign(&mut difference, &low);
    let negative = difference[len - 1] != 0;
    if negative {
        limbs::negate(&mut difference);
    }
    limbs::trim(&mut difference);
    (negative, difference)
}

/// The pieces that find such a difference, if they are cheaper than the whole product.
fn lengths_for_difference(a_len: usize, b_len: usize, len: usize) -> Option<Lengths> {
    let (long, short) = (a_len.max(b_len), a_len.min(b_len));
    let whole = Route::new(long, short, false, None).cost(long, short)?;
    Some(Lengths::covering(len + 1)).filter(|lengths| lengths.cost() <= whole)
}

/// An operand of many products, transformed once if it is long enough to gain by that.
pub enum Factor {
    Limbs(Vec<u64>),
    Transformed(Spectra),
}

/// What each of the moduli needs of an operand.
pub struct Spectra {
    lengths: Lengths,
    spectra: Vec<Spectrum>,
    low: Vec<u64>,
    /// The longest other operand.
    other_len: usize,
}

impl Factor {
    /// Prepares `limbs` for [`Self::times`], with other operands of at most `other_len` limbs.
    pub fn for_products(limbs: &[u64], other_len: usize) -> Self {
        match Route::new(other_len.max(limbs.len()), other_len.min(limbs.len()), false, None) {
            Route::Pieces(lengths) => Self::transformed(limbs, other_len, lengths),
            _ => Self::Limbs(limbs.to_vec()),
        }
    }

    /// Prepares `limbs` for [`Self::small_difference`], with other operands of at most `other_len`
    /// limbs and differences below `BASE^len` in magnitude.
    pub fn for_differences(limbs: &[u64], other_len: usize, len: usize) -> Self {
        match lengths_for_difference(limbs.len(), other_len, len) {
            Some(lengths) => Self::transformed(limbs, other_len, lengths),
            None => Self::Limbs(limbs.to_vec()),
        }
    }

    fn transformed(limbs: &[u64], other_len: usize, lengths: Lengths) -> Self {
        let spectra =
            lengths.iter().map(|len| wrapped::spectrum(len, limbs, other_len, None)).collect();
        let low = limbs::below(limbs, lengths.low()).to_vec();
        Self::Transformed(Spectra { lengths, spectra, low, other_len })
    }

    /// `self * other`.
    pub fn times(&self, other: &[u64]) -> Vec<u64> {
        match self {
            Self::Limbs(limbs) => product(limbs, other),
            Self::Transformed(kept) => {
                assert!(other.len() <= kept.other_len, "the product would wrap");
                pieces::assemble(kept.lengths, [&kept.low, other, &[]], |out| {
                    kept.residue(out, other)
                })
            }
        }
    }

    /// [`small_difference`] of `c` and `self * other`, for the `len` that this was prepared for.
    pub fn small_difference(&self, c: &[u64], other: &[u64], len: usize) -> (bool, Vec<u64>) {
        match self {
            Self::Limbs(limbs) => small_difference(c, limbs, other, len),
            Self::Transformed(kept) => {
                pieces::small_difference(kept.lengths, [&kept.low, other, c], |out| {
                    kept.residue(out, other)
                })
            }
        }
    }
}

impl Spectra {
    /// The product with `other`, modulo `BASE^out.len() + 1`.
    fn residue(&self, out: &mut [u64], other: &[u64]) -> bool {
        let longer = self.lengths.iter().filter(|&len| len > out.len()).count();
        wrapped::multiply_by(out, &self.spectra[longer], other)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[should_panic = "the product would wrap"]
    fn a_factor_refuses_a_longer_operand_than_it_was_prepared_for() {
        Factor::for_products(&[1; 512], 512).times(&[1; 513]);
    }
}
