//! Seeded properties, and numbers that both libraries hold.

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use denary::{BigInt, BigUint};
use quickcheck::{Arbitrary, Gen, QuickCheck, Testable};
use sha2::{Digest, Sha256};

/// Checks a property on the same inputs every time. Numbers have up to `digits` digits.
pub fn check(digits: usize, cases: u64, property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(digits, 1074)).tests(cases).quickcheck(property);
}

/// One number, in both libraries.
#[derive(Clone, Debug)]
pub struct Both {
    pub ours: BigInt,
    pub theirs: num_bigint::BigInt,
}

impl Both {
    pub fn signed(&self) -> (&BigInt, &num_bigint::BigInt) {
        (&self.ours, &self.theirs)
    }

    pub fn magnitudes(&self) -> (&BigUint, &num_bigint::BigUint) {
        (self.ours.magnitude(), self.theirs.magnitude())
    }
}

/// Lengths are spread evenly on a logarithmic scale. Shapes favour the edges of both bases.
impl Arbitrary for Both {
    fn arbitrary(g: &mut Gen) -> Self {
        let len = (g.size() as f64).powf(below(g, 1001) as f64 / 1000.0) as usize;
        let mut digits = String::new();
        while digits.len() < len {
            let run =
                if len.is_multiple_of(2) && below(g, 30) == 0 { 1 + below(g, len) } else { 1 };
            let digit = if run > 1 { 9 * below(g, 2) } else { below(g, 10) };
            digits += &digit.to_string().repeat(run.min(len - digits.len()));
        }
        let (one, nudge) = (num_bigint::BigInt::from(1), below(g, 3) as i32 - 1);
        let magnitude = match below(g, 8) {
            0 => (one << (3 * len)) + nudge,
            1 => (one << [0, 7, 8, 32, 63, 64, 127, 128][below(g, 8)]) + nudge,
            2 => num_bigint::BigInt::from(10).pow(len as u32) + nudge,
            _ => digits.parse().unwrap(),
        };
        let theirs = if bool::arbitrary(g) { -magnitude } else { magnitude };
        Self { ours: theirs.to_string().parse().unwrap(), theirs }
    }
}

/// A uniform number in `0..bound`.
pub fn below(g: &mut Gen, bound: usize) -> usize {
    let digits: [usize; 16] = std::array::from_fn(|i| i);
    (0..7).fold(0, |value, _| 16 * value + g.choose(&digits).unwrap()) % bound
}

/// What an expression gives, as text, or `None` if it panics.
pub fn outcome<T: Debug>(work: impl FnOnce() -> T) -> Option<String> {
    catch_unwind(AssertUnwindSafe(work)).ok().map(|value| format!("{value:?}"))
}

/// Asserts that each expression has the same [`outcome`] in both libraries. Each name is bound to
/// a reference to our number and then to theirs, and `lib` names the library.
macro_rules! agree {
    ($names:tt in $lib:ident; $($expression:expr),+ $(,)?) => {$(
        assert_eq!(
            agree!(denary, 0, $names, $lib, $expression),
            agree!(num_bigint, 1, $names, $lib, $expression),
            "{}",
            stringify!($expression)
        );
    )+};
    ($library:ident, $side:tt, [$($name:ident = $pair:expr),*], $lib:ident, $expression:expr) => {{
        #[allow(unused_imports)]
        use $library as $lib;
        $(#[allow(unused_variables)] let $name = $pair.$side;)*
        $crate::support::outcome(|| $expression)
    }};
}
pub(crate) use agree;

pub fn uint(text: &str) -> BigUint {
    text.parse().unwrap()
}

pub fn two_to(exponent: u32) -> BigUint {
    BigUint::from(2u8).pow(exponent)
}

pub fn ten_to(exponent: u32) -> BigUint {
    BigUint::from(10u8).pow(exponent)
}

pub fn sha256(text: &str) -> String {
    format!("{:x}", Sha256::digest(text))
}

/// The message that `work` panics with.
pub fn panic_message<T: Debug>(work: impl FnOnce() -> T) -> String {
    let payload = catch_unwind(AssertUnwindSafe(work)).expect_err("it should panic");
    payload
        .downcast_ref::<&str>()
        .map_or_else(|| payload.downcast_ref::<String>().unwrap().clone(), |text| text.to_string())
}
