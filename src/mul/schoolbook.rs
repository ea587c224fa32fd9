//! Schoolbook multiplication: sum each column of limb products, then carry once.

use super::chunks;
use crate::limbs::{self, Carry, Columns};
use crate::thresholds::FEW_PRODUCTS;
use crate::vector::{Backend, Lanes, Multiplier, vectorized};

/// The longest operand of a kernel. Longer ones are cut up.
const MAX_LEN: usize = 256;
/// Columns summed at once by the widest back end, and so the zeros needed around an operand.
const BLOCK: usize = 16;

/// `out = long * short`, for `long.len() >= short.len() > 0` and `out` as long as both together.
#[inline]
pub fn multiply(out: &mut [u64], long: &[u64], short: &[u64]) {
    if long.len() > MAX_LEN {
        multiply_long(out, long, short);
    } else if long.len() * short.len() <= FEW_PRODUCTS
        || Backend::current().multiplier() == Multiplier::Scalar
    {
        scalar(out, long, short);
    } else if long.len() <= MAX_LEN / 4 {
        vector(out, long, short, &mut [0; room(MAX_LEN / 4)]);
    } else if long.len() <= MAX_LEN / 2 {
        vector(out, long, short, &mut [0; room(MAX_LEN / 2)]);
    } else {
        vector(out, long, short, &mut [0; room(MAX_LEN)]);
    }
}

fn multiply_long(out: &mut [u64], long: &[u64], short: &[u64]) {
    chunks::multiply(out, long, short.len(), MAX_LEN, |out, chunk| {
        let out = &mut out[..chunk.len() + short.len()];
        match chunk.len() >= short.len() {
            true => multiply(out, chunk, short),
            false => multiply(out, short, chunk),
        }
    });
}

/// One column at a time, in `u128`.
#[inline]
fn scalar(out: &mut [u64], a: &[u64], b: &[u64]) {
    let square = core::ptr::eq(a, b);
    let dot = |a: &[u64], b: &[u64]| -> u128 {
        let products = a.iter().zip(b.iter().rev());
        products.map(|(&a, &b)| u128::from(a) * u128::from(b)).sum()
    };
    let mut carry = 0;
    for (k, limb) in out.iter_mut().enumerate() {
        let (first, end) = ((k + 1).saturating_sub(b.len()), (k + 1).min(a.len()));
        let (a, b) = (&a[first..end], &b[k + 1 - end..k + 1 - first]);
        // At most MAX_LEN * BASE^2 + carry < 2^108.
        let column = if square {
            let (half, rest) = (a.len() / 2, a.len().div_ceil(2));
            2 * dot(&a[..half], &a[rest..]) + dot(&a[half..rest], &a[half..rest])
        } else {
            dot(a, b)
        };
        (carry, *limb) = limbs::div_rem_base(column + u128::from(carry));
    }
}

/// Words for two operands of `len` limbs, and the zeros around the long one.
const fn room(len: usize) -> usize {
    2 * len + 2 * BLOCK
}

fn vector(out: &mut [u64], long: &[u64], short: &[u64], zeros: &mut [u64]) {
    vectorized!(s => vector_kernel(s, out, long, short, zeros));
}

/// Two vectors of columns at a time: each limb of `short` times a window that slides over `long`.
#[inline(always)]
fn vector_kernel<S: Lanes>(s: S, out: &mut [u64], long: &[u64], short: &[u64], zeros: &mut [u64]) {
    const { assert!(MAX_LEN <= Columns::<S>::MAX_TERMS && 2 * S::WIDTH <= BLOCK) };
    let block = 2 * S::WIDTH;
    let square = core::ptr::eq(long, short) && long.len() > 2 * block;
    let (factors, padded) = zeros.split_at_mut(zeros.len() / 2 - BLOCK);
    write_factors(s, factors, short);
    write_factors(s, &mut padded[BLOCK..], long);

    let mut carry = Carry::new(s);
    for (out, k) in out.chunks_mut(block).zip((0usize..).step_by(block)) {
        // Limbs `first..end` of `short` reach the columns from `k`.
        let first = (k + 1).saturating_sub(long.len());
        let end = if square { k / 2 } else { short.len().min(k + block) };
        let mut columns = sum_products(s, &factors[first..end], &padded[BLOCK + k + 1 - end..]);
        if square {
            columns = complete_square(s, columns, &padded[BLOCK + k / 2..]);
        }
        for (out, columns) in out.chunks_mut(S::WIDTH).zip(columns) {
            s.store_partial(out, carry.push_split(columns.split()));
        }
    }
}

#[inline(always)]
fn write_factors<S: Lanes>(s: S, factors: &mut [u64], limbs: &[u64]) {
    for (factors, limbs) in factors.chunks_exact_mut(S::WIDTH).zip(limbs.chunks(S::WIDTH)) {
        s.store(factors, Columns::factor(s, s.load_partial(limbs)));
    }
}

/// The sum over `i` of the `i`-th factor from the end times the two vectors at `windows[i..]`.
#[inline(always)]
fn sum_products<S: Lanes>(s: S, factors: &[u64], windows: &[u64]) -> [Columns<S>; 2] {
    // Two separate sums hide the multiplier's latency. With FMA, the sums do not wait for it.
    let [mut even, mut odd] = [[Columns::new(s); 2]; 2];
    let (mut factors, mut windows) = (factors, windows);
    while let [rest @ .., second, first] = factors {
        let window = &windows[..2 * S::WIDTH + 1];
        add_window(s, &mut even, *first, window);
        let sums = if S::MULTIPLIER == Multiplier::Fma { &mut even } else { &mut odd };
        add_window(s, sums, *second, &window[1..]);
        (factors, windows) = (rest, &windows[2..]);
    }
    if let [factor] = *factors {
        add_window(s, &mut even, factor, windows);
    }
    even[0].add(odd[0]);
    even[1].add(odd[1]);
    even
}

#[inline(always)]
fn add_window<S: Lanes>(s: S, columns: &mut [Columns<S>; 2], factor: u64, window: &[u64]) {
    columns[0].add_product(s.ints(factor), s.load(window));
    columns[1].add_product(s.ints(factor), s.load(&window[S::WIDTH..]));
}

/// Doubles the products with a factor below `upper`, and adds those of `upper` with itself.
#[inline(always)]
fn complete_square<S: Lanes>(s: S, mut columns: [Columns<S>; 2], upper: &[u64]) -> [Columns<S>; 2] {
    for columns in &mut columns {
        columns.add(*columns);
    }
    let [mut low, mut high] = [s.load(upper), s.load(&upper[S::WIDTH..])];
    for (&below, &above) in upper[..S::WIDTH].iter().zip(&upper[S::WIDTH..]) {
        columns[0].add_product(s.ints(below), low);
        columns[1].add_product(s.ints(below), high);
        columns[1].add_product(s.ints(above), low);
        [low, high] = [s.shift_in(s.ints(0), low, 1), s.shift_in(low, high, 1)];
    }
    columns
}
