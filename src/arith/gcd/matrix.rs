//! The record of a run of gcd steps.

use alloc::{vec, vec::Vec};

use crate::limbs;
use crate::mul::product;

pub type Pair = [Vec<u64>; 2];

/// Maps a pair after some steps to the pair before them. No entry is negative, and the determinant
/// is 1.
pub struct Matrix(pub [Pair; 2]);

impl Matrix {
    pub fn identity() -> Self {
        Self([[vec![1], vec![]], [vec![], vec![1]]])
    }

    /// Records that `quotient` times the other number was taken from number `reduced`.
    pub fn then_step(&mut self, reduced: usize, quotient: &[u64]) {
        for row in &mut self.0 {
            let added = product(&row[reduced], quotient);
            limbs::add_at(&mut row[1 - reduced], &added, 0);
        }
    }

    /// Records further steps whose matrix has entries of at most 2^49.
    pub fn then_words(&mut self, [[m00, m01], [m10, m11]]: [[i64; 2]; 2]) {
        for [left, right] in &mut self.0 {
            limbs::combine(left, right, [[m00, m10], [m01, m11]]);
        }
    }

    /// Records further steps.
    pub fn then(&mut self, Self([upper, lower]): &Self) {
        for row in &mut self.0 {
            *row = [0, 1].map(|column| {
                let mut entry = product(&row[0], &upper[column]);
                limbs::add_at(&mut entry, &product(&row[1], &lower[column]), 0);
                entry
            });
        }
    }

    /// Does these steps on `pair`, given that they turned its limbs from `split` up into `tops`.
    pub fn advance(&self, pair: &mut Pair, tops: Pair, split: usize) {
        let low = pair.each_ref().map(|limbs| limbs::below(limbs, split));
        *pair = [0, 1].map(|i| {
            let other = 1 - i;
            let mut value = product(&self.0[other][other], low[i]);
            limbs::add_at(&mut value, &tops[i], split);
            limbs::sub_at(&mut value, &product(&self.0[i][other], low[other]), 0);
            value
        });
    }
}
