//! Reduction by a table: each high limb of a product is replaced with its multiple of the residue
//! of its power of the base. That finds no quotient, and suits every modulus.

use alloc::vec::Vec;

use super::powers::powers_of_base;
use crate::limbs::BASE;
use crate::memory;
use crate::mul::{MAX_COLUMN, Table};

/// The longest modulus. A column then sums at most `len` products and `2 len - kept` rows.
pub const MAX_LEN: usize = (MAX_COLUMN - 16) / 2;

/// Lemma Fold: a residue may be a limb or two longer than the modulus, and is never corrected.
pub struct Folding {
    /// The limbs in a residue.
    len: usize,
    /// The columns of a product that are not replaced.
    kept: usize,
    table: Table,
}

impl Folding {
    /// `None` if `m` is too long.
    pub fn new(m: &[u64]) -> Option<Self> {
        if m.len() > MAX_LEN {
            return None;
        }
        let len = m.len() + if m[m.len() - 1] < BASE / (2 * MAX_COLUMN as u64) { 1 } else { 2 };
        let kept = (len - 2) / Table::kept_step() * Table::kept_step();
        let rows: Vec<_> = powers_of_base(m, kept).take(2 * len - kept).collect();
        Some(Self { len, kept, table: Table::new(&rows) })
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// What [`Self::multiply`] works in.
    pub fn scratch(&self) -> Vec<u64> {
        memory::zeros(Table::fold_room(self.len))
    }

    /// `x *= y`, or `x *= x`.
    pub fn multiply(&self, x: &mut [u64], y: Option<&[u64]>, scratch: &mut [u64]) {
        self.table.fold_product(x, y, self.kept, scratch);
    }
}
