//! The FFT as a [`Tree`]: which passes run, and on what.
//!
//! Data is a row of *tiles*. A tile holds one cell of each plane, for as many neighbouring points
//! as there are lanes. The passes treat all planes alike, and only the leaves mix them.

use alloc::borrow::Cow;

use super::bottom::Group;
use super::rows::{pass2, pass4};
use super::twiddles::{Modulus, Twiddles};
use crate::thresholds::{FFT_IN_CACHE, FFT_LONG_STRIP, FFT_STRIP};
use crate::transform::tree::{Direction, Node, Other, Rows, Tree, quarters};
use crate::vector::{Backend, IEEE_DOUBLES, Lanes, vectorized};

// A strip must divide a row.
const _: () = assert!(FFT_STRIP.is_power_of_two() && FFT_LONG_STRIP.is_power_of_two());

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

/// Runs a kernel of an [`Fft`] with its number of planes as the constant `$P`.
macro_rules! with_planes {
    ($fft:ident, $s:ident, $P:ident => $kernel:expr) => {
        with_planes!($fft, $s, $P in 1 3 4 5 => $kernel)
    };
    ($fft:ident, $s:ident, $P:ident in $($planes:literal)* => $kernel:expr) => {
        match $fft.leaf.planes {
            $($planes => {
                const $P: usize = $planes;
                $s.enter(#[inline(always)] || $kernel)
            })*
            planes => unreachable!("no leaf has {planes} planes"),
        }
    };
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
        let strip = if 2 << self.log <= FFT_IN_CACHE.get() {
            FFT_STRIP.get()
        } else {
            FFT_LONG_STRIP.get()
        };
        strip.min(1 << (self.log - 2))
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
            let len = block.len() >> levels;
            for i in 0..1 << levels {
                let twiddles = self.twiddles.splat(s, node.descendant(levels, i));
                pass4::<S, FORWARD>(s, quarters(&mut block[i * len..][..len]), twiddles);
            }
        }
    }

    /// The passes within the groups of a base block.
    #[inline(always)]
    fn group_passes<S: Lanes, const FORWARD: bool>(&self, s: S, block: &mut [u64], node: Node) {
        // A copy for each number of planes gains a tenth. The plain back end has only the commonest.
        if !S::SCALAR {
            with_planes!(self, s, P => self.groups::<S, FORWARD>(s, block, P, node));
        } else if self.leaf.planes == 3 {
            s.enter(
                #[inline(always)]
                || self.groups::<S, FORWARD>(s, block, 3, node),
            );
        } else {
            s.enter(
                #[inline(always)]
                || self.groups::<S, FORWARD>(s, block, self.leaf.planes, node),
            );
        }
    }

    #[inline(always)]
    fn groups<S: Lanes, const FORWARD: bool>(
        &self,
        s: S,
        block: &mut [u64],
        planes: usize,
        node: Node,
    ) {
        for mut group in Group::all(s, block, planes, &self.twiddles, node) {
            if FORWARD { group.forward() } else { group.inverse() }
        }
    }

    /// Multiplies two transformed base blocks.
    #[inline(always)]
    fn leaves<S: Lanes, const P: usize>(
        &self,
        s: S,
        block: &mut [u64],
        other: Option<&[u64]>,
        node: Node,
    ) {
        for (i, mut group) in Group::all(s, block, P, &self.twiddles, node).enumerate() {
            let words = P * Group::<S>::WORDS;
            group.multiply::<P>(other.map(|other| &other[i * words..][..words]), self.leaf.spill);
        }
    }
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
        // Each step has a frame of its own. Unoptimised, two together could overflow a small stack.
        vectorized!(self.backend, s => self.base_passes::<_, true>(s, block, node));
        vectorized!(self.backend, s => self.group_passes::<_, true>(s, block, node));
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
        vectorized!(self.backend, s => {
            with_planes!(self, s, P => self.leaves::<_, P>(s, block, other, node));
            self.group_passes::<_, false>(s, block, node);
        });
        vectorized!(self.backend, s => self.base_passes::<_, false>(s, block, node));
    }
}
