//! Products that share an operand.

use alloc::vec::Vec;

use super::choice::Route;
use super::partial::{moduli_for_difference, small_difference};
use super::product::product;
use super::transformed::{moduli::Moduli, remainders, wrapped};
use crate::limbs;
use crate::transform::Spectrum;

/// An operand of many products, transformed once if it is long enough to gain by that.
pub enum Factor {
    Limbs(Vec<u64>),
    Transformed(Spectra),
}

/// What each of the moduli needs of an operand.
pub struct Spectra {
    moduli: Moduli,
    spectra: Vec<Spectrum>,
    low: Vec<u64>,
    /// The longest other operand.
    other_len: usize,
}

impl Factor {
    /// Prepares `limbs` for [`Self::times`], with other operands of at most `other_len` limbs.
    pub fn for_products(limbs: &[u64], other_len: usize) -> Self {
        match Route::saving(other_len.max(limbs.len()), other_len.min(limbs.len())) {
            Route::Whole(moduli) => Self::transformed(limbs, other_len, moduli),
            _ => Self::Limbs(limbs.to_vec()),
        }
    }

    /// Prepares `limbs` for [`Self::small_difference`], with other operands of at most `other_len`
    /// limbs and differences below `BASE^len` in magnitude.
    pub fn for_differences(limbs: &[u64], other_len: usize, len: usize) -> Self {
        match moduli_for_difference(limbs.len(), other_len, len) {
            Some(moduli) => Self::transformed(limbs, other_len, moduli),
            None => Self::Limbs(limbs.to_vec()),
        }
    }

    fn transformed(limbs: &[u64], other_len: usize, moduli: Moduli) -> Self {
        let spectra =
            moduli.iter().map(|len| wrapped::spectrum(len, limbs, other_len, None)).collect();
        let low = limbs::below(limbs, moduli.low()).to_vec();
        Self::Transformed(Spectra { moduli, spectra, low, other_len })
    }

    /// `self * other`.
    pub fn times(&self, other: &[u64]) -> Vec<u64> {
        match self {
            Self::Limbs(limbs) => product(limbs, other),
            Self::Transformed(kept) => {
                assert!(other.len() <= kept.other_len, "the product would wrap");
                remainders::assemble(kept.moduli, [&kept.low, other, &[]], |out| {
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
                remainders::small_difference(kept.moduli, [&kept.low, other, c], |out| {
                    kept.residue(out, other)
                })
            }
        }
    }
}

impl Spectra {
    /// The product with `other`, modulo `BASE^out.len() + 1`.
    fn residue(&self, out: &mut [u64], other: &[u64]) -> bool {
        let longer = self.moduli.iter().filter(|&len| len > out.len()).count();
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
