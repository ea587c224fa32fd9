//! Schoolbook multiplication: sum each column of limb products, then carry once.

use alloc::vec::Vec;
use core::ops::Range;

use super::pairs;
use super::sums::{self, Factors, MAX_LEN};
use crate::limbs::{self, Carry, Columns};
use crate::memory::{self, Appender, Stack};
use crate::mul::lopsided;
use crate::thresholds::FEW_PRODUCTS;
use crate::vector::{Backend, Ints, Lanes, Multiplier, vectorized};

/// `out = long * short`, for `long.len() >= short.len() > 0` and `out` as long as both together.
#[inline]
pub fn multiply(out: &mut [u64], long: &[u64], short: &[u64]) {
    if long.len() > MAX_LEN {
        multiply_long(out, long, short)
    } else {
        columns(out, long, short, 0)
    }
}

fn multiply_long(out: &mut [u64], long: &[u64], short: &[u64]) {
    lopsided::multiply(out, long, short.len(), MAX_LEN, |out, chunk| {
        let (long, short) = limbs::ordered(chunk, short);
        multiply(&mut out[..long.len() + short.len()], long, short);
    });
}

/// Fills `out` from the columns of `a * b` that start at `first`, as if the others were empty.
/// `first` is a multiple of [`sums::alignment`].
///
/// From column 0 that is the product modulo `BASE^out.len()`. The columns before any other come to
/// less than `MAX_LEN * BASE` units of `out[0]`. None may lie beyond the product's limbs.
#[inline]
pub fn columns(out: &mut [u64], a: &[u64], b: &[u64], first: usize) {
    let columns = first..first + out.len();
    write_columns(Appender::over(out), a, b, columns);
}

/// `a * b` modulo `BASE^len`, for operands of up to [`MAX_LEN`] limbs.
#[inline(always)]
pub fn product(a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
    let (mut product, len) = (memory::with_capacity(len), len.min(a.len() + b.len()));
    Appender::fill(&mut product, |out| write_columns(out, a, b, 0..len));
    product.truncate(len);
    limbs::trim(&mut product);
    product
}

/// Writes the limbs of `columns`, and the rest of their last vector if there is room.
#[inline]
pub fn write_columns(out: Appender, a: &[u64], b: &[u64], columns: Range<usize>) {
    debug_assert!(a.len().max(b.len()) <= MAX_LEN);
    if cfg!(unoptimized) || a.len() * b.len() <= FEW_PRODUCTS.get() {
        in_words(out, a, b, columns);
    } else if a.len().max(b.len()) <= 32 {
        on_the_stack::<{ room(32) }>(out, a, b, columns);
    } else {
        on_the_stack::<{ room(MAX_LEN) }>(out, a, b, columns);
    }
}

/// Words for two operands of `len` limbs, their columns' sums, those half carried, and the kernel's scratch.
const fn room(len: usize) -> usize {
    (2 + 4 + 2) * len + sums::room(len)
}

/// A long frame costs a probe for each of its pages, which short operands should not pay for.
#[inline(never)]
fn on_the_stack<const N: usize>(out: Appender, a: &[u64], b: &[u64], columns: Range<usize>) {
    #[inline(never)]
    fn run(out: Appender, scratch: Appender, a: &[u64], b: &[u64], columns: Range<usize>) {
        let backend = Backend::current();
        if backend.multiplier() == Multiplier::Scalar {
            return pairs::write_columns(out, scratch, a, b, columns);
        }
        vectorized!(backend, s => in_vectors(s, out, scratch, a, b, columns));
    }
    run(out, Stack::<N>::new().appender(), a, b, columns);
}

/// One column at a time, in `u128`.
fn in_words(mut out: Appender, a: &[u64], b: &[u64], columns: Range<usize>) {
    let mut carry = 0;
    for k in columns {
        let limb;
        (carry, limb) = limbs::div_rem_base(limbs::product_column(a, b, k) + carry as u128);
        out.push(limb);
    }
}

#[inline(always)]
fn in_vectors<S: Lanes>(
    s: S,
    out: Appender,
    mut scratch: Appender,
    a: &[u64],
    b: &[u64],
    columns: Range<usize>,
) {
    if S::SCALAR {
        unreachable!("such a back end works in words");
    }
    let (len, count) = (a.len().max(b.len()).next_multiple_of(8), columns.len());
    let factors = as_factors(s, scratch.take(2 * len), a, b);
    let (mut sums, loose) = (scratch.take(4 * len), scratch.take(2 * len));
    sums::sum_columns::<S, false>(s, &mut sums, scratch, factors, columns);
    carry(s, out, loose, sums.written(), count);
}

/// The two operands as [`Factors`]. A square's are the same.
#[inline(always)]
pub fn as_factors<'a, S: Lanes>(
    s: S,
    mut staged: Appender<'a>,
    a: &[u64],
    b: &[u64],
) -> [Factors<'a>; 2] {
    append_factors(s, &mut staged, a);
    let a_end = staged.written().len();
    if !core::ptr::eq(a, b) {
        append_factors(s, &mut staged, b);
    }
    let (a_words, b_words) = staged.into_written().split_at(a_end);
    let b_words = if b_words.is_empty() { a_words } else { b_words };
    [Factors { words: a_words, len: a.len() }, Factors { words: b_words, len: b.len() }]
}

#[inline(always)]
pub fn append_factors<S: Lanes>(s: S, staged: &mut Appender, mut limbs: &[u64]) {
    while limbs.len() > S::WIDTH {
        staged.append(Columns::factor(s, s.load(limbs)).as_slice());
        limbs = &limbs[S::WIDTH..];
    }
    staged.append(Columns::factor(s, s.load_partial(limbs)).as_slice());
}

/// Carries the sums of `count > 0` columns into limbs.
#[inline(always)]
pub fn carry<S: Lanes>(s: S, out: Appender, mut loose: Appender, sums: &[u64], count: usize) {
    // Two short passes are faster than a long one, in which each operation waits for the last.
    let mut previous = s.ints(0);
    for halves in sums[..2 * count.next_multiple_of(S::WIDTH)].chunks_exact(2 * S::WIDTH) {
        let (quotients, remainders) =
            Columns::split(s, [s.load(halves), s.load(&halves[S::WIDTH..])]);
        loose.append((remainders + s.shift_in(previous, quotients, 1)).as_slice());
        previous = quotients;
    }
    carry_loose(s, out, loose.written());
}

/// Carries whole vectors of loose limbs, of which the last may not fit `out`.
#[inline(always)]
pub fn carry_loose<S: Lanes>(s: S, mut out: Appender, loose: &[u64]) {
    let mut carry = Carry::new(s);
    for vector in loose.chunks_exact(S::WIDTH) {
        append_up_to_room::<S>(&mut out, carry.push(s.load(vector)));
    }
}

#[inline(always)]
fn append_up_to_room<S: Lanes>(out: &mut Appender, limbs: Ints<S>) {
    if out.room() >= S::WIDTH {
        return out.append(limbs.as_slice());
    }
    for lane in 0..S::WIDTH - 1 {
        if out.room() > 0 {
            out.push(limbs[lane]);
        }
    }
}
