//! Every family of operations, at lengths that reach every algorithm.

use denary::{Algorithm, BigUint, MAX_DIGITS, SizeError};
use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::{digits, report_panics, say};

#[unsafe(no_mangle)]
extern "C" fn check() {
    report_panics();
    let checks: [(&str, fn()); 4] = [
        ("operations", operations),
        ("each multiplier", each_multiplier),
        ("long products", long_products),
        ("the size limit", size_limit),
    ];
    for (name, check) in checks {
        check();
        say(&format!("{name}: ok"));
    }
    say(&format!("{} passed, 0 failed", checks.len()));
}

/// Noise, the largest limbs, and the FFT's largest points.
fn shapes(len: usize, random: &mut fastrand::Rng) -> [String; 3] {
    [digits(len, random), "9".repeat(len), "49999".chars().cycle().take(len).collect()]
}

/// Asserts that each expression prints the same with `$a` and `$b` in either library.
macro_rules! agree {
    ($a:ident, $b:ident; $($expression:expr),+ $(,)?) => {
        let ours = [$a, $b].map(|text| text.parse::<denary::BigInt>().unwrap());
        let theirs = [$a, $b].map(|text| text.parse::<num_bigint::BigInt>().unwrap());
        $(assert!(
            { let [$a, $b] = &ours; format!("{:?}", $expression) }
                == { let [$a, $b] = &theirs; format!("{:?}", $expression) },
            "{} differs at {} and {} digits", stringify!($expression), $a.len(), $b.len()
        );)+
    };
}

fn operations() {
    let mut random = fastrand::Rng::with_seed(1074);
    for len in (1..80).chain([100, 200, 450, 1000, 2500, 6000, 20_000]) {
        for a in &shapes(len, &mut random) {
            for b in [
                digits(len, &mut random),
                format!("-{}", digits(random.usize(1..=len), &mut random)),
            ] {
                let b = &b;
                agree!(a, b;
                    (a + b, a - b, a * b, a * a, a * 1074u32, a.pow(3)),
                    (a.div_rem(b), (a * a).div_mod_floor(b), a / 1_000_000_007u32, a % u64::MAX),
                    (a.sqrt(), b.cbrt(), a.gcd(b), a.modpow(&65_537.into(), b)),
                    (a & b, a | b, a ^ b, a << 1000u32, b >> 77u32, a.bits(), b.trailing_zeros()),
                    (b.to_signed_bytes_le(), a.to_u32_digits(), a.to_str_radix(36), a.to_f32()),
                );
            }
        }
    }
}

fn each_multiplier() {
    let mut random = fastrand::Rng::with_seed(2351);
    for len in [1, 16, 100, 700, 3000, 10_000, 40_000] {
        for a in shapes(len, &mut random) {
            for b in [a.clone(), digits(len / 3 + 1, &mut random)] {
                let [x, y] = [&a, &b].map(|text| text.parse::<num_bigint::BigUint>().unwrap());
                let expected = (x * y).to_string();
                let [x, y] = [&a, &b].map(|text| text.parse::<BigUint>().unwrap());
                for algorithm in
                    [Algorithm::Schoolbook, Algorithm::Karatsuba, Algorithm::Fft, Algorithm::Ntt]
                {
                    let product = x.mul_with(&y, algorithm).to_string();
                    assert!(product == expected, "{algorithm:?} is wrong at {len} digits");
                }
            }
        }
    }
}

/// Too long for num-bigint, so the texts are compared modulo a prime.
fn long_products() {
    const PRIME: u64 = 4_294_967_291;
    let residue = |text: &str| {
        text.bytes().fold(0, |sum, digit| (10 * sum + u64::from(digit - b'0')) % PRIME)
    };
    let mut random = fastrand::Rng::with_seed(3);
    for len in [300_000, 2_000_000] {
        let [a, b, c] = shapes(len, &mut random);
        for (a, b) in [(&a, &b), (&c, &c)] {
            let product = a.parse::<BigUint>().unwrap() * b.parse::<BigUint>().unwrap();
            assert_eq!(
                residue(&product.to_string()),
                residue(a) * residue(b) % PRIME,
                "{len} digits"
            );
        }
    }
}

fn size_limit() {
    assert_eq!(BigUint::ONE.try_mul_pow10(MAX_DIGITS), Err(SizeError::TooManyDigits));
    assert_eq!(BigUint::from(3u8).try_pow(u32::MAX), Err(SizeError::TooManyDigits));
}
