//! A few bytes from the fuzzer, expanded into long, structured operands.

use libfuzzer_sys::arbitrary::{self, Arbitrary};

/// A recipe for a number: runs of digits, highest first.
#[derive(Arbitrary, Debug)]
pub struct Operand {
    negative: bool,
    runs: Vec<(Pattern, Length)>,
}

#[derive(Arbitrary, Debug)]
enum Pattern {
    Zeros,
    Nines,
    Random(u8),
    Repeat(u32),
    /// Every point of the FFT near one end of its range, for points of 3, 4 or 5 digits.
    Extreme {
        width: u8,
        high: bool,
    },
}

/// Spread evenly on a logarithmic scale, from 1 to 2^19.
#[derive(Arbitrary, Debug)]
struct Length(u8, u8);

impl Length {
    fn at_most(&self, most: usize) -> usize {
        ((256 + usize::from(self.1)) << (self.0 % 19) >> 8).min(most)
    }
}

impl Pattern {
    fn digits(&self, len: usize) -> String {
        let unit = match *self {
            Self::Zeros => "0".into(),
            Self::Nines => "9".into(),
            Self::Repeat(unit) => unit.to_string(),
            Self::Extreme { width, high } => {
                let point = if high { "49999" } else { "50000" };
                point[..3 + usize::from(width % 3)].repeat(5)[..15].into()
            }
            Self::Random(seed) => {
                let mut rng = fastrand::Rng::with_seed(seed.into());
                (0..len.clamp(1, 10_007)).map(|_| rng.digit(10)).collect()
            }
        };
        let mut digits = unit.repeat(len.div_ceil(unit.len()));
        digits.truncate(len);
        digits
    }
}

impl Operand {
    /// At most so many digits, and at least one.
    pub fn digits(&self, most: usize) -> String {
        let mut digits = String::new();
        for (pattern, length) in &self.runs {
            digits += &pattern.digits(length.at_most(most - digits.len()));
        }
        if digits.is_empty() { "0".into() } else { digits }
    }

    /// The number in both libraries.
    pub fn expand(&self, most_digits: usize) -> (denary::BigInt, num_bigint::BigInt) {
        let text = if self.negative { "-" } else { "" }.to_owned() + &self.digits(most_digits);
        (text.parse().unwrap(), oracle(&text))
    }
}

/// num-bigint's reading of decimal text. It parses long text in quadratic time, so that is halved.
pub fn oracle(text: &str) -> num_bigint::BigInt {
    if let Some(digits) = text.strip_prefix('-') {
        return -oracle(digits);
    } else if text.len() < 2_000 {
        return text.parse().unwrap();
    }
    let (high, low) = text.split_at(text.len() / 2);
    ((oracle(high) * num_bigint::BigInt::from(5).pow(low.len() as u32)) << low.len()) + oracle(low)
}

/// Asserts that the two are the same number, and that ours is stored as parsing would store it.
#[track_caller]
pub fn assert_same(ours: &denary::BigInt, theirs: &num_bigint::BigInt) {
    let text = ours.to_string();
    assert!(
        oracle(&text) == *theirs && text.parse().as_ref() == Ok(ours),
        "the libraries disagree"
    );
}
