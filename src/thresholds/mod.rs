//! Every tuning constant. Lengths are in limbs, and `each` has the values for AVX-512, for AVX2 and
//! NEON, and for the plain back end.
//!
//! `benches/calibrate` measures them all. Where a kernel or a lemma limits one, the compiler checks
//! that.

mod tuned;

pub use tuned::Tuned;

// Passes over limbs.

/// Sums use vectors from this length of the longer operand, or in place, twice that of the addend.
pub const VECTOR_SUM: Tuned = Tuned::each([8, 10, 8]);
/// A term of less than this length is added to a copy of the other, if that is of middling length.
pub const SHORT_ADDEND: Tuned = Tuned::each([4, 13, 40]);
/// A product by a factor of one limb uses vectors from this length.
pub const VECTOR_SCALE: Tuned = Tuned::each([11, 15, 100]);
/// The same for a factor of two limbs.
pub const VECTOR_WIDE_SCALE: Tuned = Tuned::each([10, 9, 100]);
/// Division by a divisor of the base uses vectors from this length.
pub const VECTOR_SHRINK: Tuned = Tuned::each([10, 13, 100]);
/// Parsing and printing use vectors from this length.
pub const VECTOR_TEXT: Tuned = Tuned::each([8, 18, 100]);

// Transforms.

/// The points in each row of a strip of the FFT. So few stay in the first-level cache.
pub const FFT_STRIP: Tuned = Tuned::all(128);
/// The longest FFT that has such strips.
pub const FFT_IN_CACHE: Tuned = Tuned::each([1 << 12, 1 << 13, 1 << 16]);
/// The points in each row of a strip of a longer FFT, which streams from memory.
pub const FFT_LONG_STRIP: Tuned = Tuned::all(2048);
/// The words in each row of a strip of the NTT.
pub const NTT_STRIP: Tuned = Tuned::each([8192, 4096, 4096]);
/// Work on fewer words than this is done before other threads have woken.
#[cfg(feature = "parallel")]
pub const PARALLEL: Tuned = Tuned::each([1 << 18, 1 << 15, 1 << 15]);
/// The same for the steps of that work, whose threads are awake.
#[cfg(feature = "parallel")]
pub const PARALLEL_STEP: Tuned = Tuned::all(1 << 14);

// Products.

/// A product with an operand of this length is left to vectors or loops, and is not unrolled.
pub const PAST_UNROLLED: Tuned = Tuned::all(8);
/// Up to this many limb products, the scalar kernel is done before a vector one has started.
pub const FEW_PRODUCTS: Tuned = Tuned::each([14, 9, 28]);
/// Past the unrolled shapes, a product by two to four limbs is one pass from this length.
pub const SCALING: Tuned = Tuned::each([36, 6, 1]);
/// Karatsuba's method takes operands of this length.
pub const KARATSUBA: Tuned = Tuned::each([104, 38, 11]);
/// The shorter operand needs so many more for each limb that only the longer one has.
pub const KARATSUBA_UNEQUAL: Tuned = Tuned::each([0, 2, 0]);
/// It takes squares of this length. Its form for FMA saves nothing on a square.
pub const KARATSUBA_SQUARE: Tuned = Tuned::each([128, 257, 17]);
/// Transforms take operands of this length.
pub const TRANSFORM: Tuned = Tuned::each([257, 160, 99]);
/// They take squares of this length.
pub const TRANSFORM_SQUARE: Tuned = Tuned::each([268, 156, 102]);
/// They take operands of this length if one stays transformed, or if the product may wrap. It is
/// no more than [`TRANSFORM`].
pub const TRANSFORM_SAVING: Tuned = Tuned::each([240, 140, 99]);
/// They take an operand of more than this length if the other is far longer.
pub const TRANSFORM_LOPSIDED: Tuned = Tuned::each([195, 44, 41]);
/// The longest transform at which the FFT beats the NTT, with five digits in a point.
pub const FFT_OF_FIVES: Tuned = Tuned::each([1 << 14, 1 << 19, 1 << 20]);
/// The same with four digits.
pub const FFT_OF_FOURS: Tuned = Tuned::each([1 << 12, 1 << 19, 1 << 20]);
/// The same with three digits.
pub const FFT_OF_THREES: Tuned = Tuned::each([1 << 12, 1 << 17, 1 << 20]);
/// What each piece of a product after the first adds to its cost, in percent.
pub const PIECE_PERCENT: Tuned = Tuned::all(8);
/// What it adds besides, in the unit of `moduli::cost`.
pub const PIECE_COST: Tuned = Tuned::all(1000);
/// What each limb product of a low half costs, in percent of that unit.
pub const LOW_PRODUCT_PERCENT: Tuned = Tuned::each([14, 14, 25]);
/// From this length either half of a product, found directly, is cheaper than the whole.
pub const HALF_PRODUCT: Tuned = Tuned::all(17);
/// From this length the whole is cheaper again.
pub const WHOLE_PRODUCT: Tuned = Tuned::each([256, 227, 256]);
/// The product of an iterator takes its factors in turn until it has this length.
pub const PRODUCT_TREE: Tuned = Tuned::all(10);

// Other arithmetic.

/// A remainder by one word is a sum over powers of the base from this length.
pub const REMAINDER_BY_POWERS: Tuned = Tuned::all(48);
/// Long division leaves its remainder to a product when the divisor has this length.
pub const VECTOR_REMAINDER: Tuned = Tuned::each([17, 25, 60]);
/// Reciprocals of up to this length come from long division.
pub const RECIPROCAL: Tuned = Tuned::each([48, 48, 200]);
/// Division uses a reciprocal when the divisor and the quotient both have this length.
pub const NEWTON: Tuned = Tuned::each([64, 108, 200]);
/// A quotient is short, and found in one step, if the divisor is this many times as long.
pub const SHORT_QUOTIENT: Tuned = Tuned::each([3, 2, 3]);
/// Square roots of up to this length are found a column at a time.
pub const COLUMN_ROOT: Tuned = Tuned::each([80, 96, 141]);
/// The gcd recurses on top parts of at least this length.
pub const HALF_GCD: Tuned = Tuned::each([200, 58, 114]);
/// Conversion to a radix that is no power of two divides and conquers above this many words.
pub const RADIX: Tuned = Tuned::each([18, 27, 33]);
/// A shift to the right by up to so many bits is done in passes, and a longer one by a product.
pub const SHIFT_BY_PASSES: Tuned = Tuned::each([340, 590, 3200]);
/// A modular power prepares its modulus from this exponent.
pub const PREPARED_EXPONENT: Tuned = Tuned::each([11, 10, 9]);
/// A prepared modulus of up to this length finds single remainders by a table.
pub const REMAINDER_BY_ROWS: Tuned = Tuned::all(120);

// Number theory.

/// The remainders of a number of this length, by as many words, come from a tree of products.
pub const REMAINDER_TREE: Tuned = Tuned::all(256);
/// Factorials are built from their prime factors from this argument.
pub const FACTORIAL_BY_PRIMES: Tuned = Tuned::each([435, 507, 400]);
/// So is the binomial coefficient of `n` and `k`, while `n` is less than this many times `k`.
pub const BINOMIAL_BY_PRIMES: Tuned = Tuned::all(6);
/// The sieve for small primes takes this many odd numbers at a time.
pub const SEGMENT: Tuned = Tuned::all(1 << 15);
/// A test for primality tries divisors up to the square of the number's bits, over this.
pub const TRIAL_DIVISION: Tuned = Tuned::each([256, 256, 85]);
/// A search for a prime sieves by divisors up to the cube of the number's bits, over this.
pub const SIEVING: Tuned = Tuned::all(8192);

// Sequences and polynomials.

/// Convolution of `i64` sequences uses a transform when both have this many values.
pub const CONVOLUTION: Tuned = Tuned::each([2, 2, 8]);
/// They must also have this many products of values, to repay the shortest transform.
pub const CONVOLUTION_PRODUCTS: Tuned = Tuned::each([1000, 1040, 2150]);
/// A long `i64` sequence is convolved in chunks, by transforms of at least this length.
pub const CONVOLUTION_CHUNK: Tuned = Tuned::all(2048);
/// Those transforms are also at least this many times as long as the shorter sequence.
pub const CONVOLUTION_RATIO: Tuned = Tuned::each([4, 6, 6]);
/// Polynomials are packed into integers when term by term would touch this many times the limbs.
pub const KRONECKER: Tuned = Tuned::each([2, 2, 8]);
/// Horner's rule evaluates up to this many terms of a polynomial.
pub const HORNER: Tuned = Tuned::all(6);
