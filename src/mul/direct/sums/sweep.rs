//! The loop of the products with FMA, where registers are few.
//!
//! Four limbs of one operand, a *quad*, stay in registers and sweep over the other. Each step adds
//! four products to a vector of columns in memory. All sweeps take the same steps, so they need
//! less steering than columns would, which differ in length.

use crate::limbs::Columns;
use crate::memory::Appender;
use crate::vector::{Floats, Lanes, Slide};

/// The limbs in a quad.
pub const QUAD: usize = 4;
/// The words of an operand's windows for each of its limbs.
pub const WINDOW_WORDS: usize = QUAD;
/// The words of the sums for each column: its two halves.
pub const SUM_WORDS: usize = 2;

/// The steps of a whole sweep over `len` limbs.
#[inline(always)]
pub fn steps<S: Lanes>(len: usize) -> usize {
    (len + QUAD - 1).div_ceil(S::WIDTH)
}

/// Appends what a step needs of an operand: for limb `t` of the quad, `vector` moved up by `t`
/// lanes. Each window is stored whole, since reading one across two fresh stores, or two cache
/// lines, would stall.
#[inline(always)]
pub fn append_windows<S: Lanes>(windows: &mut Appender, slide: &mut Slide<S>, vector: Floats<S>) {
    assert!(windows.room() >= WINDOW_WORDS * S::WIDTH);
    for window in slide.windows::<QUAD>(vector) {
        windows.append(window.to_bits().as_slice());
    }
}

/// Each `factor(t)` of a quad, in every lane.
#[inline(always)]
pub fn splat<S: Lanes>(s: S, factor: impl Fn(usize) -> u64) -> [Floats<S>; QUAD] {
    let mut quad = [s.floats(0.0); QUAD];
    for (t, vector) in quad.iter_mut().enumerate() {
        *vector = s.floats(f64::from_bits(factor(t)));
    }
    quad
}

/// Takes a step for each vector of `sums`, while the `windows` of `N` operands last.
///
/// `factors(t, windows)` gives what limb `t` of the quad multiplies, as [`Columns`] takes it.
#[inline(always)]
pub fn sweep<S: Lanes, const N: usize>(
    s: S,
    sums: &mut [u64],
    windows: &[u64],
    factors: impl Fn(usize, [Floats<S>; N]) -> [Floats<S>; 2],
) {
    let windows = windows.chunks_exact(N * WINDOW_WORDS * S::WIDTH);
    for (sum, windows) in sums.chunks_exact_mut(SUM_WORDS * S::WIDTH).zip(windows) {
        step(s, sum, windows, &factors, None);
    }
}

/// [`sweep`] from the quad's own place in the operands, so that each pair of limbs meets once. A limb
/// that meets itself counts half, so there the first factor must be even.
#[inline(always)]
pub fn sweep_pairs<S: Lanes, const N: usize>(
    s: S,
    mut sums: &mut [u64],
    mut windows: &[u64],
    factors: impl Fn(usize, [Floats<S>; N]) -> [Floats<S>; 2],
) {
    // A loop would not be unrolled, and the shares must be constants.
    macro_rules! early_steps {
        ($($column:literal)*) => {$(
            if $column % S::WIDTH == 0 {
                let Some(sum) = sums.split_off_mut(..SUM_WORDS * S::WIDTH) else { return };
                let Some(windows) = windows.split_off(..N * WINDOW_WORDS * S::WIDTH) else { return };
                step(s, sum, windows, &factors, Some($column));
            }
        )*};
    }
    early_steps!(0 2 4 6);
    sweep(s, sums, windows, factors);
}

/// An `early` step starts so many columns after the one in which the quad's first limb meets itself.
#[inline(always)]
fn step<S: Lanes, const N: usize>(
    s: S,
    sum: &mut [u64],
    windows: &[u64],
    factors: &impl Fn(usize, [Floats<S>; N]) -> [Floats<S>; 2],
    early: Option<usize>,
) {
    // The second two products are negated and taken away, so that the constants in the halves cancel.
    let [mut plus, mut minus] = [Columns::new(s); 2];
    for (first, pair) in [(0, &mut plus), (2, &mut minus)] {
        if early.is_some_and(|column| column + S::WIDTH <= 2 * first) {
            break;
        }
        let [mut xs, mut ys] = [[s.ints(0); 2]; 2];
        for t in first..first + 2 {
            let mut own = [s.floats(0.0); N];
            for (n, window) in own.iter_mut().enumerate() {
                *window = Floats::from_bits(s.load(&windows[(n * QUAD + t) * S::WIDTH..]));
            }
            let [mut x, y] = factors(t, own);
            if let Some(column) = early {
                // Limb `t` meets itself in column `2 t`, and before that only limbs below it.
                let twice_share = |lane: usize| (column + lane + 1).saturating_sub(2 * t).min(2);
                x = x * Floats::from_fn(s, |lane| twice_share(lane) as f64 / 2.0);
            }
            (xs[t - first], ys[t - first]) =
                (x.to_bits(), if first == 0 { y } else { -y }.to_bits());
        }
        pair.add_products(xs, ys);
    }
    for (half, sum) in sum.chunks_exact_mut(S::WIDTH).enumerate() {
        s.store(sum, s.load(sum) + (plus.halves()[half] - minus.halves()[half]));
    }
}
