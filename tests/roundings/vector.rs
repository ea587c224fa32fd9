//! The crate's vectors, on a back end whose lanes count roundings and compute nothing.

#![allow(unsafe_code, dead_code)]

#[path = "../../src/vector/floats.rs"]
mod floats;
#[path = "../../src/vector/instructions.rs"]
mod instructions;
#[path = "../../src/vector/ints.rs"]
mod ints;
#[path = "../../src/vector/lanes.rs"]
mod lanes;

use std::array::from_fn;

use instructions::{Multiplier, intrinsics};
pub use {floats::Floats, instructions::Instructions, ints::Ints, lanes::Lanes};

pub const IEEE_DOUBLES: bool = true;

/// What a double has been through. `proofs/tie/Machine.v` counts in the same way.
#[derive(Clone, Copy)]
pub struct Count {
    /// The most roundings on any one of its terms.
    pub most: u32,
    /// The roundings in its formula written out in full, modulo 2^32.
    pub all: u32,
}

impl Count {
    /// An input or a constant.
    pub const NONE: Self = Self { most: 0, all: 0 };

    pub fn from_word(word: u64) -> Self {
        Self { most: (word >> 32) as u32, all: word as u32 }
    }

    pub fn to_word(self) -> u64 {
        u64::from(self.most) << 32 | u64::from(self.all)
    }

    /// The terms of both.
    pub fn beside(self, other: Self) -> Self {
        Self { most: self.most.max(other.most), all: self.all.wrapping_add(other.all) }
    }

    /// Each term of one times each term of the other.
    fn times(self, other: Self) -> Self {
        Self { most: self.most + other.most, all: self.all.wrapping_add(other.all) }
    }

    fn rounded(self) -> Self {
        self.times(Self { most: 1, all: 1 })
    }
}

/// Four lanes, each the word of a [`Count`] if it is a double's.
type V = [u64; 4];

/// What one rounded `operation` on each pair of lanes comes to.
fn count(a: V, b: V, operation: fn(Count, Count) -> Count) -> V {
    from_fn(|i| operation(Count::from_word(a[i]), Count::from_word(b[i])).rounded().to_word())
}

/// The only back end here. It fuses nothing, which is the worst case.
#[derive(Clone, Copy)]
pub struct Backend;

// SAFETY: the registers are plain arrays, and no instruction is assumed.
unsafe impl Instructions for Backend {
    type I = V;
    type F = V;
    const MULTIPLIER: Multiplier = Multiplier::Scalar;

    intrinsics! {
        fn splat_float(_constant: f64) -> V { [Count::NONE.to_word(); 4] }
        fn add_floats(a: V, b: V) -> V { count(a, b, Count::beside) }
        fn sub_floats(a: V, b: V) -> V { count(a, b, Count::beside) }
        fn mul_floats(a: V, b: V) -> V { count(a, b, Count::times) }
        fn neg_floats(a: V) -> V { a }

        // The transform does no arithmetic on integers.
        fn splat(value: u64) -> V { [value; 4] }
        fn add(_a: V, _b: V) -> V { unreachable!() }
        fn sub(_a: V, _b: V) -> V { unreachable!() }
        fn mul(_a: V, _b: V) -> V { unreachable!() }
        fn bitand(_a: V, _b: V) -> V { unreachable!() }
        fn bitor(_a: V, _b: V) -> V { unreachable!() }
        fn bitxor(_a: V, _b: V) -> V { unreachable!() }
        fn shl(_a: V, _count: u32) -> V { unreachable!() }
        fn shr(_a: V, _count: u32) -> V { unreachable!() }
        fn signs(_a: V) -> V { unreachable!() }
    }
}

impl Lanes for Backend {
    const SCALAR: bool = false;

    fn load_floats(self, _constants: &[f64]) -> Floats<Self> {
        self.floats(0.0)
    }
}

impl Backend {
    pub const COUNT: usize = 3;

    pub fn current() -> Self {
        Self
    }

    pub fn index(self) -> usize {
        0
    }
}

macro_rules! vectorized {
    ($backend:expr, $s:ident => $kernel:expr) => {{
        #[allow(unused_imports)]
        use $crate::vector::Instructions;
        let $s = $backend;
        $kernel
    }};
}
pub(crate) use vectorized;
