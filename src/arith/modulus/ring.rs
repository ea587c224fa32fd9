//! Long chains of products and sums modulo one number, in the form of residue that suits it.

use alloc::vec::Vec;

use super::folding::Folding;
use super::montgomery::Montgomery;
use super::window;
use crate::arith::div::{self, Divisor, word};
use crate::memory::{self, Buffer};
use crate::thresholds::SHORT_QUOTIENT;
use crate::{limbs, mul};

/// The integers modulo one number.
pub struct Ring {
    m: Buffer,
    reduction: Reduction,
}

enum Reduction {
    /// Division, for so few products, or so round a modulus, that nothing is worth preparing.
    Unprepared,
    /// For short moduli, in binary.
    Montgomery(Montgomery),
    /// For the schoolbook range.
    Folding(Folding),
    /// Through the reciprocal, with its transform and that of the modulus kept.
    Long(Divisor<'static>),
}

impl Ring {
    /// For `m > 0`.
    pub fn new(m: &[u64]) -> Self {
        let reduction = (Montgomery::new(m).map(Reduction::Montgomery))
            .or_else(|| Folding::new(m).map(Reduction::Folding))
            .unwrap_or_else(|| match is_round(m) {
                true => Reduction::Unprepared,
                false => Reduction::Long(Divisor::new(m.to_vec(), m.len())),
            });
        Self { m: Buffer(memory::copy(m)), reduction }
    }

    pub fn unprepared(m: &[u64]) -> Self {
        Self { m: Buffer(memory::copy(m)), reduction: Reduction::Unprepared }
    }

    pub fn modulus(&self) -> &[u64] {
        &self.m
    }

    /// `a % self`.
    pub fn reduce(&self, a: &[u64]) -> Vec<u64> {
        let len = self.m.len();
        match (&self.reduction, limbs::to_u128(&self.m)) {
            (_, Some(m)) => limbs::vec_from_u128(word::remainder(a, m)),
            // A short quotient is found sooner without the kept transforms.
            (Reduction::Long(divisor), _) if a.len() > len + len / SHORT_QUOTIENT.get() => {
                divisor.remainder(a)
            }
            _ => div::remainder(a, &self.m),
        }
    }

    /// `base^exponent % self`, for an exponent in words of 64 bits with no zeros on top.
    pub fn pow(&self, base: &[u64], exponent: &[u64]) -> Vec<u64> {
        if exponent.is_empty() {
            return self.reduce(&[1]);
        }
        let mut chain = self.chain();
        let power = chain.power(base, exponent);
        let mut power = chain.value(&power);
        if let Reduction::Montgomery(montgomery) = &self.reduction {
            montgomery.join_low_bits(&mut power, base, exponent);
        }
        power
    }

    /// For an odd modulus. Of an even one, a chain may keep only the odd part.
    pub fn chain(&self) -> Chain<'_> {
        let scratch = match &self.reduction {
            Reduction::Folding(folding) => folding.scratch(),
            _ => Vec::new(),
        };
        Chain { ring: self, scratch: Buffer(scratch) }
    }
}

/// Whether three quarters of `m` are zeros at its low end, which division skips.
pub fn is_round(m: &[u64]) -> bool {
    m.len() - limbs::low_zeros(m) <= m.len().div_ceil(4)
}

/// Arithmetic on a ring's residues. All have one length, and only their values can be compared.
///
/// A second operand of `None` stands for the first.
pub struct Chain<'a> {
    ring: &'a Ring,
    scratch: Buffer,
}

impl Chain<'_> {
    /// The residue of any `a`.
    pub fn residue(&self, a: &[u64]) -> Buffer {
        let len = match &self.ring.reduction {
            Reduction::Montgomery(montgomery) => return montgomery.residue(a),
            Reduction::Folding(folding) => folding.len(),
            Reduction::Unprepared | Reduction::Long(_) => self.ring.m.len(),
        };
        let mut x = Buffer(self.ring.reduce(a));
        x.resize(len, 0);
        x
    }

    /// The least number that has the residue `x`.
    pub fn value(&self, x: &[u64]) -> Vec<u64> {
        match &self.ring.reduction {
            Reduction::Montgomery(montgomery) => montgomery.value(x),
            Reduction::Folding(_) => self.ring.reduce(limbs::trimmed(x)),
            Reduction::Unprepared | Reduction::Long(_) => memory::copy(limbs::trimmed(x)),
        }
    }

    /// `x *= y`.
    #[inline]
    pub fn multiply(&mut self, x: &mut [u64], y: Option<&[u64]>) {
        #[inline(never)]
        fn by_division(ring: &Ring, x: &mut [u64], y: Option<&[u64]>) {
            let product = Buffer(mul::product(limbs::trimmed(x), limbs::trimmed(y.unwrap_or(x))));
            let residue = Buffer(ring.reduce(&product));
            x[..residue.len()].copy_from_slice(&residue);
            x[residue.len()..].fill(0);
        }
        match &self.ring.reduction {
            Reduction::Montgomery(montgomery) => montgomery.multiply(x, y),
            Reduction::Folding(folding) => folding.multiply(x, y, &mut self.scratch),
            Reduction::Unprepared | Reduction::Long(_) => by_division(self.ring, x, y),
        }
    }

    /// `x += y`, where neither is itself a sum: Lemma Fold leaves room for only one.
    #[inline]
    pub fn add(&mut self, x: &mut [u64], y: Option<&[u64]>) {
        #[inline(never)]
        fn in_limbs(ring: &Ring, x: &mut [u64], y: Option<&[u64]>) {
            let carried = match y {
                Some(y) => limbs::add_assign(x, y),
                None => limbs::add_assign(x, &Buffer(memory::copy(x))),
            };
            if let Reduction::Folding(_) = ring.reduction {
                debug_assert!(!carried);
            } else if carried || limbs::compare(x, &ring.m).is_ge() {
                limbs::sub_assign(x, &ring.m);
            }
        }
        match &self.ring.reduction {
            Reduction::Montgomery(montgomery) => montgomery.add(x, y),
            _ => in_limbs(self.ring, x, y),
        }
    }

    /// The residue of `base^exponent`, for an exponent above zero.
    pub fn power(&mut self, base: &[u64], exponent: &[u64]) -> Buffer {
        let mut x = self.residue(base);
        if base == [2] {
            for bit in window::bits_from_the_top(exponent).skip(1) {
                self.multiply(&mut x, None);
                if bit {
                    self.add(&mut x, None);
                }
            }
        } else if let Reduction::Montgomery(montgomery) = &self.ring.reduction {
            // These products are so short that choosing the reduction for each would show.
            window::raise(&mut x, exponent, |x, y| montgomery.multiply(x, y));
        } else {
            window::raise(&mut x, exponent, |x, y| self.multiply(x, y));
        }
        x
    }
}
