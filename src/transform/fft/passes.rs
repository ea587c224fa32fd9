//! The FFT as a [`Tree`]: which passes run, and on what.
//!
//! Data is a row of *tiles*. A tile holds one cell of each plane, for as many neighbouring points
//! as there are lanes. The passes treat all planes alike, and only the leaves mix them.

use alloc::borrow::Cow;

use super::bottom::Group;
use super::points::{Points, forward2, forward4, inverse2, inverse4};
use super::twiddles::{Modulus, Twiddles};
use crate::transform::tree::{Direction, Node, Other, Rows, Tree, quarters, strips};
use crate::vector::{Backend, IEEE_DOUBLES, Lanes, vectorized};

/// A transform has at least 2^7 points: a group for the widest back end.
pub const MIN_LOG: u32 = 7;

/// The shape of a coefficient: a polynomial of `planes` terms in `x`, where `x^planes = spill * y`
/// and `y` is the variable of the transform.
#[derive(Clone, Copy, Debug)]
pub struct Leaf {
    pub planes: usize,
    pub spill: f64,
}

impl Leaf {
    /// A plain complex number.
    pub const POINT: Self = Self { planes: 1, spill: 1.0 };
}

/// A transform of `2^log` points. All its passes have radix 4, but for one of radix 2 at the base
/// depth if `log` is odd. Lemma Forward and Lemma Inverse count on that.
pub struct Fft {
    pub backend: Backend,
    pub log: u32,
    leaf: Leaf,
    twiddles: Cow<'static, Twiddles>,
}

/// Base blocks have 128 or 256 points.
fn base_depth(log: u32) -> u32 {
    (log - MIN_LOG) / 2 * 2
}

/// The depths at which the passes of a transform of `2^log` points start.
pub fn pass_depths(log: u32) -> impl Iterator<Item = u32> {
    let depths = (0..=base_depth(log)).step_by(2).chain([log - 6, log - 4, log - 2]);
    let mut last = None;
    depths.filter(move |&depth| last.replace(depth) != Some(depth))
}

impl Fft {
    pub fn new(backend: Backend, modulus: Modulus, log: u32, leaf: Leaf) -> Self {
        assert!(log >= MIN_LOG && (IEEE_DOUBLES || matches!(modulus, Modulus::Cyclic)));
        Self { backend, log, leaf, twiddles: Twiddles::get(modulus, log, pass_depths(log)) }
    }

    /// Words in the data of one operand.
    pub fn words(&self) -> usize {
        (2 * self.leaf.planes) << self.log
    }

    /// Points in each row of a strip at the root.
    pub fn strip_points(&self) -> usize {
        // A short strip stays in the first-level cache, and a long one streams from memory.
        (1 << (self.log - 2)).min(if self.log <= 15 { 128 } else { 2048 })
    }

    /// The two passes that lie between a base block and its 16-point blocks, in either order.
    #[inline(always)]
    fn base_passes<S: Lanes, const FORWARD: bool>(&self, s: S, block: &mut [u64], node: Node) {
        let levels = 2 - self.log % 2;
        for upper in [FORWARD, !FORWARD] {
            if upper && levels == 1 {
                pass2::<S, FORWARD>(s, block, self.twiddles.splat(s, node)[1]);
                continue;
            }
            let levels = if upper { 0 } else { levels };
            for (i, block) in block.chunks_exact_mut(block.len() >> levels).enumerate() {
                let twiddles = self.twiddles.splat(s, node.descendant(levels, i));
                pass4::<S, FORWARD>(s, quarters(block), twiddles);
            }
        }
    }

    /// The rest of the forward transform of a base block.
    #[inline(always)]
    fn forward_kernel<S: Lanes, const P: usize>(&self, s: S, block: &mut [u64], node: Node) {
        self.base_passes::<S, true>(s, block, node);
        for mut group in Group::<S, P>::all(s, block, &self.twiddles, node) {
            group.forward();
        }
    }

    /// Multiplies two transformed base blocks, and transforms the product back.
    #[inline(always)]
    fn product_kernel<S: Lanes, const P: usize>(
        &self,
        s: S,
        block: &mut [u64],
        other: Option<&[u64]>,
        node: Node,
    ) {
        for (i, mut group) in Group::<S, P>::all(s, block, &self.twiddles, node).enumerate() {
            let words = Group::<S, P>::WORDS;
            group.multiply(other.map(|other| &other[i * words..][..words]), self.leaf.spill);
            group.inverse();
        }
        self.base_passes::<S, false>(s, block, node);
    }
}

/// Calls a kernel of an [`Fft`] with its number of planes as a constant.
macro_rules! with_planes {
    ($fft:ident.$kernel:ident($($argument:expr),*)) => {
        match $fft.leaf.planes {
            1 => vectorized!($fft.backend, s => $fft.$kernel::<_, 1>(s, $($argument),*)),
            3 => vectorized!($fft.backend, s => $fft.$kernel::<_, 3>(s, $($argument),*)),
            4 => vectorized!($fft.backend, s => $fft.$kernel::<_, 4>(s, $($argument),*)),
            5 => vectorized!($fft.backend, s => $fft.$kernel::<_, 5>(s, $($argument),*)),
            planes => unreachable!("no leaf has {planes} planes"),
        }
    };
}

impl Tree for Fft {
    fn base_depth(&self) -> u32 {
        base_depth(self.log)
    }

    fn strip_words(&self) -> usize {
        2 * self.leaf.planes * self.strip_points()
    }

    fn pass(&self, node: Node, direction: Direction) -> impl Fn(Rows) + Sync {
        move |rows| {
            vectorized!(self.backend, s => match direction {
                Direction::Forward => pass4::<_, true>(s, rows, self.twiddles.splat(s, node)),
                Direction::Inverse => pass4::<_, false>(s, rows, self.twiddles.splat(s, node)),
            });
        }
    }

    fn forward_base(&self, block: &mut [u64], node: Node) {
        with_planes!(self.forward_kernel(block, node));
    }

    fn multiply_base(&self, block: &mut [u64], other: Other, node: Node) {
        let other = match other {
            Other::Same => None,
            Other::Transformed(other) => Some(other),
            Other::Fresh(other) => {
                self.forward_base(other, node);
                Some(&*other)
            }
        };
        self.forward_base(block, node);
        with_planes!(self.product_kernel(block, other, node));
    }
}

#[inline(always)]
fn pass2<S: Lanes, const FORWARD: bool>(s: S, block: &mut [u64], t: Points<S>) {
    let (low, high) = block.split_at_mut(block.len() / 2);
    let words = Points::<S>::WORDS;
    for (a, b) in low.chunks_exact_mut(words).zip(high.chunks_exact_mut(words)) {
        let x = [Points::load(s, a), Points::load(s, b)];
        let z = if FORWARD { forward2(x, t) } else { inverse2(x, t) };
        z[0].store(s, a);
        z[1].store(s, b);
    }
}

#[inline(always)]
fn pass4<S: Lanes, const FORWARD: bool>(s: S, rows: Rows, t: [Points<S>; 3]) {
    for [a, b, c, d] in strips(rows, Points::<S>::WORDS) {
        let x = [Points::load(s, a), Points::load(s, b), Points::load(s, c), Points::load(s, d)];
        let z = if FORWARD { forward4(x, t) } else { inverse4(x, t) };
        z[0].store(s, a);
        z[1].store(s, b);
        z[2].store(s, c);
        z[3].store(s, d);
    }
}
