//! What a stop leaves behind. Each kind of operation is stopped at its first check, its second, and
//! so on, and then at each of its allocations. The operands, the live memory and the next answer
//! must be right every time.
//!
//! The allocator is the whole process's, so there is no test harness.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ops::ControlFlow::{Break, Continue};
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};
use std::time::Duration;

use denary::decimal::{self, Rounding};
use denary::fft::{self, Complex64};
use denary::number_theory::*;
use denary::poly::{self, Polynomial};
use denary::prelude::*;
use denary::{Algorithm, Budget, Stopped, num_traits::MulAddAssign, sums};

/// Only a shorter request than this may abort, if it is refused.
const LEAST_REFUSED: usize = 8 << 10;
/// How often work that left more memory live is repeated, before that counts as a leak.
const REPETITIONS: usize = 8;

/// Counts the live bytes of long blocks, and refuses one such request.
struct Refusing;

#[global_allocator]
static ALLOCATOR: Refusing = Refusing;
static LIVE: AtomicIsize = AtomicIsize::new(0);
/// The request that finds 0 here is refused.
static GRANTS_LEFT: AtomicIsize = AtomicIsize::new(-1);

// SAFETY: every request that is not refused goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Refusing {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() >= LEAST_REFUSED {
            if GRANTS_LEFT.fetch_sub(1, Relaxed) == 0 {
                return std::ptr::null_mut();
            }
            LIVE.fetch_add(layout.size() as isize, Relaxed);
        }
        // SAFETY: as the caller guarantees.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if layout.size() >= LEAST_REFUSED {
            LIVE.fetch_sub(layout.size() as isize, Relaxed);
        }
        // SAFETY: as the caller guarantees.
        unsafe { System.dealloc(block, layout) };
    }
}

/// Runs the work with its `n`-th check or allocation failing. `None` if it has not so many.
type Interruption = fn(n: isize, work: &mut dyn FnMut()) -> Option<Result<(), Stopped>>;

fn cancel_at_check(mut n: isize, work: &mut dyn FnMut()) -> Option<Result<(), Stopped>> {
    let watcher = move || {
        n -= 1;
        if n < 0 { Break(()) } else { Continue(()) }
    };
    // This sum counts as almost the work between two checks, so that even a single pass meets one.
    let long = BigUint::ONE.mul_pow10(15 * 60_000);
    let work = || {
        assert_eq!(decimal::digit_sum(&long), 1);
        work();
    };
    let answer = Budget::new().watch(Duration::ZERO, watcher).run(work);
    answer.inspect_err(|&reason| assert_eq!(reason, Stopped::Cancelled)).is_err().then_some(answer)
}

fn refuse_request(n: isize, work: &mut dyn FnMut()) -> Option<Result<(), Stopped>> {
    GRANTS_LEFT.store(n, Relaxed);
    let answer = Budget::new().run(work);
    let refused = GRANTS_LEFT.swap(-1, Relaxed) < 0;
    // Work may succeed without the memory, if it was only to trim a buffer.
    assert!(answer.is_ok() || refused && answer == Err(Stopped::OutOfMemory));
    refused.then_some(answer)
}

/// What `work` returns, or `None` if it leaks: if the live memory grows in that run, and in each of
/// `repetitions` more. A cache or the pool of scratch soon stops growing, and a leak does not.
fn unless_leaking<T>(repetitions: usize, work: impl Fn() -> T) -> Option<T> {
    let run = || {
        let before = LIVE.load(Relaxed);
        (work(), LIVE.load(Relaxed) > before)
    };
    let (result, grew) = run();
    let leaks = grew && (0..repetitions).all(|_| run().1);
    (!leaks).then_some(result)
}

/// Interrupts `change` at each point in turn, and returns how often it was stopped. Beyond the
/// first 64 points, it takes steps of a sixteenth.
fn interrupt<T: Clone + PartialEq>(name: &str, old: &T, change: impl Fn(&mut T)) -> [usize; 2] {
    // The first refusals meet the tables while they are being built.
    let mut values = Vec::new();
    for n in 0..24 {
        let mut value = old.clone();
        refuse_request(n, &mut || change(&mut value));
        values.push(value);
    }
    let mut new = old.clone();
    change(&mut new);
    assert!(values.into_iter().all(|value| value == *old || value == new), "{name}");

    let stop_at = |n, interruption: Interruption| {
        let mut value = old.clone();
        let answer = interruption(n, &mut || change(&mut value));
        let stopped = matches!(answer, Some(Err(_)));
        assert!(value == new || stopped && value == *old, "{name}, at {n}");
        answer
    };
    let stop_at_each_point = |interruption| {
        let points = std::iter::successors(Some(0), |n| Some(n + if *n < 64 { 1 } else { n / 16 }));
        let answers = points.map_while(|n| {
            unless_leaking(REPETITIONS, || stop_at(n, interruption))
                .unwrap_or_else(|| panic!("{name} leaks, at {n}"))
        });
        answers.filter(Result::is_err).count()
    };
    // All the stops together show a leak that happens only now and then. Without threads they must
    // leave nothing behind. With threads, the timing decides what the pool of scratch keeps.
    let repetitions = if cfg!(feature = "parallel") { REPETITIONS } else { 0 };
    [cancel_at_check as Interruption, refuse_request].map(|interruption| {
        unless_leaking(repetitions, || stop_at_each_point(interruption))
            .unwrap_or_else(|| panic!("{name} leaks"))
    })
}

fn main() {
    let power = |base: u8, exponent| BigUint::from(base).pow(exponent);
    let (a, b, short) = (power(3, 600_000), power(7, 150_000), power(7, 700));
    let (minus, nines) = (-BigInt::from(a.clone()), BigUint::ONE.mul_pow10(300_000 - 15 * 8) - 1u8);
    let (middling, modulus) = (power(3, 50_000), power(7, 28_000));
    let (text, bytes) = (a.to_str_radix(10), vec![7; 100_000]);
    let values: Vec<i64> = (1..20_000).map(|i| i * i * 12_345).collect();
    let polynomial = Polynomial::new(values.iter().copied());
    let ragged = Polynomial::new((0..600u32).map(|i| power(7, if i == 9 { 3000 } else { i % 90 })));

    macro_rules! in_place {
        ($($x:ident = $old:expr => $change:expr,)*) => {$(
            let [cancelled, _] = interrupt(stringify!($change), $old, |$x| $change);
            assert!(cancelled > 0, "{} was never stopped", stringify!($change));
        )*};
    }
    in_place! {
        x = &nines => *x += 1u8,
        x = &nines => *x += &nines,
        x = &b => *x += &a,
        x = &b => *x += a.clone(),
        x = &a => *x -= &b,
        x = &BigInt::from(b.clone()) => *x += &minus,
        x = &nines => *x *= 7u8,
        x = &minus => *x *= i128::MIN,
        x = &minus => *x *= &minus,
        x = &minus => x.mul_add_assign(-7, &minus),
        x = &minus => x.mul_add_assign(&minus, &minus),
        x = &nines => sums::add_product(x, &a, 9u8),
        x = &minus => *x /= -7,
        x = &a => *x /= &b,
        x = &a => *x %= &b,
        x = &nines => *x <<= 100u8,
        x = &minus => *x >>= 3u8,
        x = &minus => *x >>= 100_000u32,
        x = &a => *x ^= &b,
        x = &minus => *x ^= BigInt::from(short.clone()),
        x = &BigInt::ZERO => x.clone_from(&minus),
        x = &minus => x.set_bit(2_000_000, false),
        x = &polynomial => *x += &ragged,
        x = &vec![Complex64::I; 1 << 15] => fft::evaluate(x).unwrap(),
    }

    macro_rules! results {
        ($($work:expr,)*) => {$(
            let stops = interrupt(stringify!($work), &None, |result| *result = Some($work));
            assert!(!stops.contains(&0), "{} was stopped {stops:?} times", stringify!($work));
        )*};
    }
    let long = power(3, 4_000_000);
    let lengths: Vec<BigUint> = (0..100).map(|i| power(7, 9 * i)).collect();
    let uneven = [&values[..], &[i64::MAX]].concat();
    let words: Vec<u64> = values.iter().map(|&value| value as u64).collect();
    let reals: Vec<f64> = values.iter().map(|&value| value as f64 * 1e-150).collect();
    results! {
        &long * &long,
        &a * &short,
        a.mul_with(&b, Algorithm::Ntt),
        middling.mul_with(&modulus, Algorithm::Karatsuba),
        a.div_rem(&short),
        &a / power(7, 2000),
        decimal::div_round(&minus, &BigInt::from(b.clone()), Rounding::HalfEven),
        a.sqrt(),
        a.nth_root(5),
        middling.gcd(&modulus),
        middling.modinv(&modulus),
        middling.modpow(&1001u32.into(), &modulus),
        power(7, 300_000),
        b.to_bytes_be(),
        minus.to_signed_bytes_be(),
        b.to_u32_digits(),
        // These are more than the cache of conversions holds.
        [1u8, 2, 3, 4, 5].map(|i| &a + i).map(|n| [n.bit(200_000), n.bit(200_001)]),
        BigInt::from_signed_bytes_be(&bytes),
        minus.to_str_radix(10),
        b.to_str_radix(16),
        b.to_str_radix(7),
        a.to_radix_le(10),
        text.parse::<BigUint>(),
        BigUint::from_str_radix(&text[..100_000], 16),
        BigUint::from_str_radix(&text[..100_000], 11),
        decimal::to_groups(&a, 4),
        decimal::reverse(&a),
        sums::dot(&[&lengths[..], &[b.clone()]].concat(), &[&[b.clone()], &lengths[..]].concat()),
        sums::series(20_000, |k| [1, 3, k + 1].map(BigInt::from)),
        factorial(50_000),
        binomial(1 << 40, 10_000),
        binomial(400_000, 200_000),
        fibonacci(1_000_000),
        perfect_power(&b),
        jacobi(&middling.clone().into(), &modulus),
        poly::convolve(&values, &values),
        poly::convolve(&uneven, &values),
        poly::convolve_mod(&words, &words, 998_244_353),
        poly::convolve_mod(&words, &words, 1 << 40),
        fft::convolve(&reals, &reals),
        poly::correlate(&values, &values[..9]),
        &polynomial * &polynomial,
        ragged.pow(2),
        poly::div_rem(&(&ragged * &ragged), &ragged),
        poly::inverse_series(&Polynomial::new([1, -1, -1]), 2000),
        polynomial.evaluate(&1074.into()),
    }
    let [cancelled, _] = interrupt("next_prime", &power(7, 150), |x| *x = next_prime(x));
    assert!(cancelled > 0);
}
