//! Where one algorithm takes over from another. Lengths are in limbs.
//!
//! `cargo bench --bench calibrate` measures the [`Thresholds`] of the back end in use, and prints
//! them as they stand here. The cost model that weighs transform lengths is in
//! `mul::transformed::moduli`. Where a kernel or a lemma limits a threshold, the compiler checks
//! that.

use core::ops::RangeInclusive;

use crate::vector::{Backend, Multiplier};

/// The thresholds of multiplication, which depend on the back end.
pub struct Thresholds {
    /// Karatsuba's method takes operands of this length, and squares of the second.
    pub karatsuba: [usize; 2],
    /// Transforms take operands of this length, and squares of the second.
    pub transform: [usize; 2],
    /// They take an operand of this length if the other is [`LOPSIDED`] times as long.
    pub lopsided_transform: usize,
    /// What each limb product of a low half costs, in percent of the unit that transforms are
    /// costed in.
    pub low_product_percent: u64,
    /// The longest transform at which the FFT beats the NTT, with 5, 4 and 3 digits in a point.
    pub fft_up_to: [usize; 3],
}

/// Karatsuba's range is an estimate from counts of operations. The rest was measured on Zen 5.
const IFMA: Thresholds = Thresholds {
    karatsuba: [96, 160],
    transform: [256, 256],
    lopsided_transform: 150,
    low_product_percent: 14,
    fft_up_to: [1 << 14, 0, 0],
};

/// Measured on AVX2. NEON shares them.
const FMA: Thresholds = Thresholds {
    karatsuba: [74, 122],
    transform: [140, 196],
    lopsided_transform: 86,
    low_product_percent: 14,
    fft_up_to: [1 << 19, 1 << 19, 0],
};

const SCALAR: Thresholds = Thresholds {
    karatsuba: [18, 36],
    transform: [99, 114],
    lopsided_transform: 52,
    low_product_percent: 25,
    fft_up_to: [1 << 20, 1 << 20, 1 << 20],
};

impl Thresholds {
    #[inline]
    pub fn current() -> &'static Self {
        Self::of(Backend::current().multiplier())
    }

    #[inline(always)]
    pub const fn of(multiplier: Multiplier) -> &'static Self {
        match multiplier {
            Multiplier::Ifma => &IFMA,
            Multiplier::Fma => &FMA,
            Multiplier::Scalar => &SCALAR,
        }
    }
}

/// Sums use vectors when the shorter operand has this length.
pub const VECTOR_SUM: usize = 8;
/// A product by a factor of one limb uses vectors from this length, and by one of two from the
/// second.
pub const VECTOR_SCALE: [usize; 2] = [14, 12];
/// Division by a divisor of the base uses vectors from this length.
pub const VECTOR_SHRINK: usize = 9;
/// Parsing and printing use vectors from this length.
pub const VECTOR_TEXT: usize = 16;
/// Up to this many limb products, the scalar kernel is done before a vector one has started.
pub const FEW_PRODUCTS: usize = 16;
/// At these lengths either half of a product, by schoolbook, is cheaper than the whole.
pub const HALF_PRODUCT: RangeInclusive<usize> = 17..=200;
/// The ratio of lengths from which operands count as lopsided.
pub const LOPSIDED: usize = 4;
/// What each piece of a product after the first adds to its cost, in percent.
pub const PIECE_PERCENT: u64 = 8;
/// What it adds besides, in the unit that transforms are costed in.
pub const PIECE_COST: u64 = 1000;
/// Convolution of `i64` sequences uses a transform when both have this many values.
pub const CONVOLUTION: usize = 10;
/// A long `i64` sequence is convolved in chunks, by transforms of at least this length and at least
/// [`LOPSIDED`] times the shorter sequence.
pub const CONVOLUTION_CHUNK: usize = 4096;
/// Polynomials are packed into integers when term by term would touch this many times the limbs.
pub const KRONECKER: f64 = 8.0;
/// Horner's rule evaluates up to this many terms of a polynomial. It is an estimate.
pub const HORNER: usize = 16;
/// A remainder by one word is a sum over powers of the base from this length.
pub const REMAINDER_BY_POWERS: usize = 40;
/// Square roots of up to this length are found a column at a time.
pub const COLUMN_ROOT: usize = 200;
/// A modular power prepares its modulus from this exponent.
pub const PREPARED_EXPONENT: u64 = 32;
/// A prepared modulus of up to this length finds single remainders by a table.
pub const REMAINDER_BY_ROWS: usize = 120;
/// Factorials are built from their prime factors from this argument.
pub const FACTORIAL_BY_PRIMES: u64 = 550;
/// So is the binomial coefficient of `n` and `k`, while `n` is less than this many times `k`.
pub const BINOMIAL_BY_PRIMES: u64 = 8;
/// A test for primality tries divisors up to the square of the number's bits, over this.
pub const TRIAL_DIVISION: u64 = 256;
/// A search for a prime sieves by divisors up to the cube of the number's bits, over this.
pub const SIEVING: u64 = 8192;
/// The sieve for small primes takes this many odd numbers at a time.
pub const SEGMENT: u64 = 1 << 15;
/// The remainders of a number of this length, by as many words, come from a tree of products.
pub const REMAINDER_TREE: usize = 256;
/// A shift to the right by up to so many bits is done in passes, and a longer one by a product.
pub const SHIFT_BY_PASSES: u64 = 512;
/// Long division leaves its remainder to a product when the divisor has this length.
pub const VECTOR_REMAINDER: usize = 20;
/// Division uses a reciprocal when the divisor and the quotient both have this length.
pub const NEWTON: usize = 64;
/// Reciprocals of up to this length come from long division.
pub const RECIPROCAL: usize = 48;
/// The gcd recurses on top parts of at least this length.
pub const HALF_GCD: usize = 200;
/// Conversion to a radix that is no power of two divides and conquers above this many words.
pub const RADIX: usize = 12;
/// Work on fewer words than this is done before a new thread has started.
#[cfg(feature = "parallel")]
pub const PARALLEL: usize = 1 << 17;
