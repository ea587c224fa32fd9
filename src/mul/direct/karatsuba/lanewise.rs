//! Eight products of polynomials at once, one in each lane. No lane ever meets another, so every
//! vector is full and nothing is shuffled.
//!
//! IFMA multiplies whole factors. Elsewhere each is cut in two for the 32-bit multiplier, and
//! Karatsuba's method makes three products of the four. Lemma Blocks.

use crate::limbs::Columns;
use crate::memory::Appender;
use crate::mul::direct::sums::partners;
use crate::vector::{Ints, Lanes, Multiplier};

/// The coefficients of each operand that meet in the registers.
pub const TILE: usize = 4;
/// The bits in the lower piece of a factor.
const CUT: u32 = 26;

/// The words that hold one coefficient of each of the eight polynomials.
pub const fn words(multiplier: Multiplier) -> usize {
    if matches!(multiplier, Multiplier::Ifma) { 8 } else { 3 * 8 }
}

/// Appends the next vector of a coefficient of each polynomial. They are below 2^51.
#[inline(always)]
pub fn append<S: Lanes>(s: S, operand: &mut Appender, factors: Ints<S>) {
    if S::MULTIPLIER == Multiplier::Ifma {
        return operand.append(factors.as_slice());
    }
    let (low, high) = (factors & s.ints((1 << CUT) - 1), factors >> CUT);
    for piece in [low, low + high, high] {
        operand.append(piece.as_slice());
    }
}

/// Where [`multiply`] puts a half of column `k`, for the vector of lanes that starts at `lane`.
#[inline(always)]
pub fn place<S: Lanes>(k: usize, lane: usize, half: usize) -> usize {
    2 * TILE * (k / TILE * 8 + lane) + (2 * (k % TILE) + half) * S::WIDTH
}

/// Appends the halves of the first `tiles * TILE` columns. The operands are whole tiles.
#[inline(always)]
pub fn multiply<S: Lanes>(s: S, sums: &mut Appender, a: &[u64], b: &[u64], tiles: usize) {
    let mut halves_below = [[s.ints(0); TILE - 1]; 2];
    let mut pieces_below = [[[[s.ints(0); TILE - 1]; 1]; 3]; 4];
    for k in 0..tiles {
        for (v, [first, second, third]) in pieces_below[..8 / S::WIDTH].iter_mut().enumerate() {
            assert!(sums.room() >= 2 * TILE * S::WIDTH);
            if const { matches!(S::MULTIPLIER, Multiplier::Ifma) } {
                let [low, high] = Tiles::<8>::new(a, b, k).sum(s, 0, &mut halves_below);
                for i in 0..TILE {
                    sums.append(low[i].as_slice());
                    sums.append(high[i].as_slice());
                }
            } else {
                let (tiles, shift) = (Tiles::<24>::new(a, b, k), Columns::<S>::SHIFT);
                let [low] = tiles.sum(s, 3 * v, first);
                let [both] = tiles.sum(s, 3 * v + 1, second);
                let [high] = tiles.sum(s, 3 * v + 2, third);
                for i in 0..TILE {
                    let middle = both[i] - low[i] - high[i];
                    sums.append((low[i] + ((middle << CUT) & ((1 << shift) - 1))).as_slice());
                    sums.append(
                        ((high[i] << (2 * CUT - shift)) + (middle >> (shift - CUT))).as_slice(),
                    );
                }
            }
        }
    }
}

type Tile<const WORDS: usize> = [[u64; WORDS]; TILE];

/// The tiles whose products start in one tile of columns.
struct Tiles<'a, const WORDS: usize> {
    a: &'a [Tile<WORDS>],
    b: &'a [Tile<WORDS>],
    square: bool,
}

impl<'a, const WORDS: usize> Tiles<'a, WORDS> {
    #[inline(always)]
    fn new(a: &'a [u64], b: &'a [u64], k: usize) -> Self {
        let square = core::ptr::eq(a, b);
        let [a, b] = partners(a.as_chunks().0.as_chunks().0, b.as_chunks().0.as_chunks().0, k);
        Self { a, b: &b[..a.len()], square }
    }

    /// Those columns, from vector `v` of each coefficient. What reaches further replaces `below`.
    ///
    /// A product comes in `N` parts: two from IFMA, and one from the 32-bit multiplier.
    #[inline(always)]
    fn sum<S: Lanes, const N: usize>(
        &self,
        s: S,
        v: usize,
        below: &mut [[Ints<S>; TILE - 1]; N],
    ) -> [[Ints<S>; TILE]; N] {
        let (len, mut sums) = (self.a.len(), [[s.ints(0); 2 * TILE - 1]; N]);
        let count = if self.square { len / 2 } else { len };
        for (a, b) in self.a[..count].iter().zip(self.b.iter().rev()) {
            add_tile(s, &mut sums, [a, b], v);
        }
        if self.square {
            sums.as_flattened_mut().iter_mut().for_each(|sum| *sum += *sum);
            if len % 2 == 1 {
                add_tile(s, &mut sums, [&self.a[count]; 2], v);
            }
        }
        let mut columns = [[s.ints(0); TILE]; N];
        for part in 0..N {
            let [s0, s1, s2, s3, above @ ..] = sums[part];
            let [b0, b1, b2] = core::mem::replace(&mut below[part], above);
            columns[part] = [s0 + b0, s1 + b1, s2 + b2, s3];
        }
        columns
    }
}

#[inline(always)]
fn add_tile<S: Lanes, const WORDS: usize, const N: usize>(
    s: S,
    sums: &mut [[Ints<S>; 2 * TILE - 1]; N],
    [a, b]: [&Tile<WORDS>; 2],
    v: usize,
) {
    for (i, a) in a.iter().enumerate() {
        for (j, b) in b.iter().enumerate() {
            let (a, b) = (s.load(&a[v * S::WIDTH..]), s.load(&b[v * S::WIDTH..]));
            if N == 1 {
                sums[0][i + j] = s.add_product_32(sums[0][i + j], a, b);
            } else {
                sums[0][i + j] = s.add_low_52(sums[0][i + j], a, b);
                sums[N - 1][i + j] = s.add_high_52(sums[N - 1][i + j], a, b);
            }
        }
    }
}
