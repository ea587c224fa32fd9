//! The choice of a way to multiply, from the lengths of the operands.

use crate::mul::algorithm::Algorithm;
use crate::mul::direct::karatsuba;
use crate::mul::transformed::moduli::{self, Moduli};
use crate::thresholds::{TRANSFORM, TRANSFORM_LOPSIDED, TRANSFORM_SAVING, TRANSFORM_SQUARE};
use crate::transform::MIN_LEN;

#[derive(Clone, Copy)]
pub enum Route {
    Schoolbook,
    Karatsuba,
    /// Wrapped products of the whole operands.
    Whole(Moduli),
    /// Transforms of this length, on one chunk of the long operand after another.
    Chunks(usize),
}

impl Route {
    /// For operands of `long >= short > 0` limbs.
    #[inline(always)]
    pub fn new(long: usize, short: usize, square: bool, forced: Option<Algorithm>) -> Self {
        match forced {
            Some(Algorithm::Schoolbook) => Self::Schoolbook,
            Some(Algorithm::Karatsuba) => Self::Karatsuba,
            Some(Algorithm::Fft | Algorithm::Ntt) => Self::transform(long, short),
            None if transform_pays(long, short, square) => Self::transform(long, short),
            None if karatsuba::pays(long, short, square) => Self::Karatsuba,
            None => Self::Schoolbook,
        }
    }

    /// For a product of which a transform would save a part, and so pays sooner.
    pub fn saving(long: usize, short: usize) -> Self {
        if short >= TRANSFORM_SAVING.get() {
            Self::transform(long, short)
        } else {
            Self::new(long, short, false, None)
        }
    }

    #[inline(never)]
    fn transform(long: usize, short: usize) -> Self {
        let shortest = (2 * short).next_power_of_two().max(MIN_LEN);
        let chunked = (0..5).filter_map(|doublings| shortest.checked_mul(1 << doublings));
        let chunked = chunked.take_while(|&len| len < long).map(Self::Chunks);
        let routes = [Self::Whole(Moduli::covering(long + short))].into_iter().chain(chunked);
        routes.min_by_key(|route| route.cost(long, short)).expect("there is a first route")
    }

    /// The time that a transform route takes, in the unit of [`moduli::cost`].
    pub fn cost(self, long: usize, short: usize) -> Option<u64> {
        match self {
            Self::Schoolbook | Self::Karatsuba => None,
            Self::Whole(moduli) => Some(moduli.cost()),
            // A chunk needs two of a product's three transforms, and all of its carrying.
            Self::Chunks(len) => {
                Some(moduli::cost(len) * (3 * long.div_ceil(len - short) as u64 + 1) / 4)
            }
        }
    }
}

/// The length that `short` needs falls with `short / long`, in a straight line between two thresholds.
#[inline]
fn transform_pays(long: usize, short: usize, square: bool) -> bool {
    let balanced = if square { TRANSFORM_SQUARE.get() } else { TRANSFORM.get() };
    let least = TRANSFORM_LOPSIDED.get();
    short >= balanced
        || short > least && (short - least).saturating_mul(long) >= (balanced - least) * short
}
