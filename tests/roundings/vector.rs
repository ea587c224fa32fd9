//! Stands in for the crate's `vector` module, with lanes that count roundings and compute nothing.

use std::array::from_fn;
use std::ops::{Add, Mul, Neg, Sub};

pub const IEEE_DOUBLES: bool = true;
const WIDTH: usize = 4;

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

pub type Words = [u64; WIDTH];

#[derive(Clone, Copy)]
pub struct Counts([Count; WIDTH]);

impl Add for Counts {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i].beside(other.0[i]).rounded()))
    }
}

impl Sub for Counts {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl Neg for Counts {
    type Output = Self;

    fn neg(self) -> Self {
        self
    }
}

impl Mul for Counts {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i].times(other.0[i]).rounded()))
    }
}

impl Mul<f64> for Counts {
    type Output = Self;

    fn mul(self, constant: f64) -> Self {
        self * Backend.floats(constant)
    }
}

/// What the kernels ask of a vector of doubles. Nothing is fused, which is the worst case.
pub trait Floats:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<Output = Self>
    + Mul<f64, Output = Self>
{
    fn from_bits(words: Words) -> Self;
    fn to_bits(self) -> Words;

    fn from_slice<S>(_: S, _constants: &[f64]) -> Self {
        Self::from_bits([Count::NONE.to_word(); WIDTH])
    }

    fn mul_add(self, factor: Self, term: Self) -> Self {
        self * factor + term
    }

    fn mul_sub(self, factor: Self, term: Self) -> Self {
        self * factor - term
    }
}

impl Floats for Counts {
    fn from_bits(words: Words) -> Self {
        Self(words.map(Count::from_word))
    }

    fn to_bits(self) -> Words {
        self.0.map(Count::to_word)
    }
}

/// What the kernels ask of a back end.
pub trait Lanes: Copy {
    const WIDTH: usize = WIDTH;
    const SCALAR: bool = false;
    #[allow(non_camel_case_types)]
    type f64s: Floats;

    fn ints(self, value: u64) -> Words {
        [value; WIDTH]
    }

    fn floats(self, constant: f64) -> Self::f64s {
        Self::f64s::from_slice(self, &[constant; WIDTH])
    }

    fn load(self, words: &[u64]) -> Words {
        from_fn(|i| words[i])
    }

    fn store(self, words: &mut [u64], vector: Words) {
        words[..WIDTH].copy_from_slice(&vector);
    }

    fn transpose(self, rows: &mut [Words; 8]) {
        let old = *rows;
        for (i, row) in rows[..WIDTH].iter_mut().enumerate() {
            *row = from_fn(|j| old[j][i]);
        }
    }
}

/// The only back end here.
#[derive(Clone, Copy)]
pub struct Backend;

impl Backend {
    pub const COUNT: usize = 3;

    pub fn current() -> Self {
        Self
    }

    pub fn index(self) -> usize {
        0
    }
}

pub fn enter<R>(_: impl Lanes, kernel: impl FnOnce() -> R) -> R {
    kernel()
}

impl Lanes for Backend {
    type f64s = Counts;
}

macro_rules! vectorized {
    ($backend:expr, $s:ident => $kernel:expr) => {{
        let $s = $backend;
        $kernel
    }};
}
pub(crate) use vectorized;
