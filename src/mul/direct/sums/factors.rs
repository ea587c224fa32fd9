//! From limbs to the form in which a kernel multiplies them.

use super::sweep::QUAD;
use crate::limbs::Columns;
use crate::memory::Appender;
use crate::vector::Lanes;

/// An operand in the form of [`Columns::factor`], with zeros to the end of its last vector and quad.
#[derive(Clone, Copy)]
pub struct Factors<'a> {
    pub words: &'a [u64],
    /// The length without those zeros.
    pub len: usize,
}

/// The two operands as [`Factors`]. A square's are the same.
#[inline(always)]
pub fn as_factors<'a, S: Lanes>(
    s: S,
    mut staged: Appender<'a>,
    a: &[u64],
    b: &[u64],
) -> [Factors<'a>; 2] {
    append_quads(s, &mut staged, a);
    let a_end = staged.written().len();
    if !core::ptr::eq(a, b) {
        append_quads(s, &mut staged, b);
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

#[inline(always)]
fn append_quads<S: Lanes>(s: S, staged: &mut Appender, limbs: &[u64]) {
    append_factors(s, staged, limbs);
    if S::WIDTH < QUAD && !staged.written().len().is_multiple_of(QUAD) {
        staged.append(s.ints(0).as_slice());
    }
}
