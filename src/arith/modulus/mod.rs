//! A modulus that is prepared for many products, with the reduction that suits it.

mod folding;
mod montgomery;
mod window;

use alloc::vec::Vec;

use folding::Folding;
use montgomery::Montgomery;

use super::div::{self, Divisor};
use crate::memory::Buffer;
use crate::thresholds::PREPARED_EXPONENT;
use crate::{limbs, mul};

pub struct Modulus {
    limbs: Vec<u64>,
    reduction: Reduction,
}

enum Reduction {
    /// Division, for so few products that nothing is worth preparing.
    Unprepared,
    /// For short moduli, in binary.
    Montgomery(Montgomery),
    /// For the schoolbook range.
    Folding(Folding),
    /// Through the reciprocal, with its transform and that of the modulus kept.
    Long(Divisor<'static>),
}

/// `base^exponent % m`, for `m > 0` and an exponent in words of 64 bits with no zeros on top.
pub fn pow(base: &[u64], exponent: &[u64], m: &[u64]) -> Vec<u64> {
    let modulus = match exponent {
        [] | [..PREPARED_EXPONENT] => {
            Modulus { limbs: m.to_vec(), reduction: Reduction::Unprepared }
        }
        _ => Modulus::new(m),
    };
    modulus.pow(base, exponent)
}

impl Modulus {
    /// For `m > 0`.
    pub fn new(m: &[u64]) -> Self {
        let reduction = (Montgomery::new(m).map(Reduction::Montgomery))
            .or_else(|| Folding::new(m).map(Reduction::Folding))
            .unwrap_or_else(|| Reduction::Long(Divisor::new(m.to_vec(), m.len())));
        Self { limbs: m.to_vec(), reduction }
    }

    /// `a % self`.
    pub fn reduce(&self, a: &[u64]) -> Vec<u64> {
        match &self.reduction {
            Reduction::Long(divisor) => divisor.div_rem(a).1,
            _ => div::remainder(a, &self.limbs),
        }
    }

    /// `base^exponent % self`, for an exponent as in [`pow`].
    pub fn pow(&self, base: &[u64], exponent: &[u64]) -> Vec<u64> {
        if exponent.is_empty() {
            return self.reduce(&[1]);
        }
        let mut x = Buffer(self.reduce(base));
        match &self.reduction {
            Reduction::Montgomery(montgomery) => montgomery.pow(&x, exponent),
            Reduction::Folding(folding) => {
                folding.raise(&mut x, exponent);
                self.reduce(&x)
            }
            Reduction::Unprepared | Reduction::Long(_) => {
                x.resize(self.limbs.len(), 0);
                window::raise(&mut x, exponent, |x, y| self.multiply(x, y));
                limbs::trim(&mut x);
                x.into_vec()
            }
        }
    }

    /// `x = x * y % self`, or the same with `x` for `y`.
    fn multiply(&self, x: &mut [u64], y: Option<&[u64]>) {
        let product = Buffer(mul::product(limbs::trimmed(x), limbs::trimmed(y.unwrap_or(x))));
        let residue = Buffer(self.reduce(&product));
        x[..residue.len()].copy_from_slice(&residue);
        x[residue.len()..].fill(0);
    }
}
