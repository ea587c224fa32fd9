//! The twiddles below one node, computed when they are needed. The NTT keeps no tables.

use super::field::{Field, Twiddle};
use super::primes::{FIRST, Prime};
use crate::transform::tree::{Direction, Node};
use crate::vector::Lanes;

/// The most levels that one [`Twiddles`] covers.
pub const BLOCK_LEVELS: u32 = FIRST.ilog2() + 1;

/// The twiddles of a subtree, numbered from 1 at its root. `N` is at least 8 more than their count.
pub struct Twiddles<const N: usize> {
    w: [u64; N],
    ratio: [u64; N],
}

impl<const N: usize> Twiddles<N> {
    pub const EMPTY: Self = Self { w: [0; N], ratio: [0; N] };

    /// Computes `levels` levels from `node` down. Those of the forward transform are raised.
    #[inline(always)]
    pub fn fill<S: Lanes>(
        &mut self,
        s: S,
        prime: &Prime,
        direction: Direction,
        node: Node,
        levels: u32,
    ) {
        let (f, roots) = (Field::new(s, prime), prime.roots(direction));
        // The first twiddle of each level, all at once. Going down a level moves each bit up by
        // one.
        let mut heads = [0; BLOCK_LEVELS as usize];
        for level in (0..levels as usize).step_by(S::WIDTH) {
            let mut head = f.import(s.load(&roots.by_bit[node.depth as usize + level..]));
            let mut bits = node.index;
            while bits != 0 {
                let root = s.load(&roots.by_bit[bits.trailing_zeros() as usize + level..]);
                head = f.times(f.lift(head), f.twiddle(f.import(root)));
                bits &= bits - 1;
            }
            s.store(&mut heads[level..], head);
        }
        // A level shorter than a vector spills into the next, which is written after it.
        for (level, &head) in heads[..levels as usize].iter().enumerate() {
            let head = f.twiddle(s.ints(head));
            for i in (0..1 << level).step_by(S::WIDTH) {
                let w = f.times(f.import(s.load(&roots.first[i..])), head);
                let twiddle = match direction {
                    Direction::Forward => f.raised_twiddle(w),
                    Direction::Inverse => f.twiddle(w),
                };
                s.store(&mut self.w[(1 << level) + i..], twiddle.w);
                s.store(&mut self.ratio[(1 << level) + i..], twiddle.ratio);
            }
        }
    }

    /// Twiddle `k` in every lane.
    #[inline(always)]
    pub fn splat<S: Lanes>(&self, s: S, k: usize) -> Twiddle<S> {
        Twiddle { w: s.ints(self.w[k]), ratio: s.ints(self.ratio[k]) }
    }

    /// The twiddles of `k` and its two children.
    #[inline(always)]
    pub fn family<S: Lanes>(&self, s: S, k: usize) -> [Twiddle<S>; 3] {
        [self.splat(s, k), self.splat(s, 2 * k), self.splat(s, 2 * k + 1)]
    }
}
