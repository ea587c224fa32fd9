//! Scaling in machine words.

use crate::limbs::{BASE, carry_column, rarely};
use crate::memory::Rewriter;

/// Writes the limbs of the product. They are always in range.
#[inline(always)]
pub fn in_words<const N: usize>(mut pass: Rewriter, factor: [u64; N]) -> bool {
    if N == 1 && factor[0] < WordScaler::FACTORS {
        let mut scaler = WordScaler::new(factor[0]);
        while let Some(limb) = pass.word(0) {
            pass.push(scaler.next(limb));
        }
        pass.push(scaler.carry);
        return true;
    }
    // What the limbs so far add to each of the next columns.
    let (mut columns, mut carry) = ([0; N], 0);
    while let Some(limb) = pass.word(0) {
        let (column, mut j) = (columns[0] + limb as u128 * factor[0] as u128, 1);
        while j < N {
            columns[j - 1] = columns[j] + limb as u128 * factor[j] as u128;
            j += 1;
        }
        pass.push(carry_column(column, &mut carry));
    }
    let mut j = 0;
    while j + 1 < N {
        pass.push(carry_column(columns[j], &mut carry));
        j += 1;
    }
    pass.push(carry);
    true
}

/// Multiplies limbs by a small factor. A limb's quotient by the base is found from it alone.
pub struct WordScaler {
    factor: u64,
    /// `2^64 * factor / BASE`, short by less than 2.
    ratio: u64,
    pub carry: u64,
}

impl WordScaler {
    /// The factors that it takes are below this.
    pub const FACTORS: u64 = 1 << 32;

    #[inline(always)]
    pub fn new(factor: u64) -> Self {
        let ratio = (((factor << 32) as u128 * const { (1 << 96) / BASE as u128 }) >> 64) as u64;
        Self { factor, ratio, carry: 0 }
    }

    #[inline(always)]
    pub fn next(&mut self, limb: u64) -> u64 {
        // This is short by less than 2^-13, and the carry adds less than 2^-17 of the base.
        let quotient = ((limb as u128 * self.ratio as u128) >> 64) as u64;
        let rest = limb.wrapping_mul(self.factor).wrapping_sub(quotient.wrapping_mul(BASE));
        let rest = rest + self.carry;
        self.carry = quotient;
        if rest >= BASE {
            rarely();
            self.carry += 1;
            return rest - BASE;
        }
        rest
    }
}
