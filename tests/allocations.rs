//! What the operators allocate, and what stays allocated afterwards. The counts rest on the reuse
//! of memory, which needs `std`.

#![cfg(feature = "std")]

use std::alloc::System;

use denary::decimal::{cmp_scaled, digit_sum, digits, slice};
use denary::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Signed;
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, Stats, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

fn during(work: impl FnOnce()) -> Stats {
    let region = Region::new(ALLOCATOR);
    work();
    region.change()
}

/// Like [`during`], on a thread that has no idle buffers, whose reuse would hide an allocation.
fn during_on_new_thread(work: impl FnOnce() + Send) -> Stats {
    let count = || {
        // The counts take in all threads, so the one that started this, and the pool's under
        // `parallel`, get time to come to rest.
        std::thread::sleep(std::time::Duration::from_millis(200));
        during(work)
    };
    std::thread::scope(|scope| scope.spawn(count).join().unwrap())
}

/// One test, because the counts are those of the whole process.
#[test]
fn small_values_owned_operands_and_scratch_are_frugal() {
    let (a, b) = (BigUint::ONE.mul_pow10(1000) * 3u8, BigUint::ONE.mul_pow10(1000));
    let huge = BigUint::ONE.mul_pow10(40_000_000) - 1u8;
    let kept = during(|| assert_eq!((&huge * &b.mul_pow10(20_000_000)).digit_count(), 60_001_000));
    assert!(kept.bytes_allocated - kept.bytes_deallocated <= 96 << 20);

    let small = during_on_new_thread(|| {
        let most = BigUint::from(u128::MAX);
        assert_eq!(((&most / 3u8 * 2u8) >> 1u8) + 1u8, BigUint::from(u128::MAX / 3 + 1));
        assert_eq!(BigInt::from(i128::MIN) - 1, -BigInt::from((1u128 << 127) + 1));
        assert_eq!(BigUint::ONE << 127u8, BigUint::from(1u128 << 127));
        assert_eq!(&a % 7u8, BigUint::from(5u8));
    });
    assert_eq!(small.allocations, 0);

    // A short result does not hold on to the memory of a long operand.
    let (long, d, mut results) =
        (BigUint::ONE.mul_pow10(100_000), BigUint::ONE.mul_pow10(50) + 7u8, Vec::new());
    let held = during(|| results.extend([&long % &d, &long + &d - &long]));
    assert!(held.bytes_allocated - held.bytes_deallocated < 1000);
    let held = during(|| {
        results.push(long.clone());
        results[2].clone_from(&d);
    });
    assert!(held.bytes_allocated - held.bytes_deallocated < 1000);
    let mut copy = a.clone();
    assert_eq!(during(|| copy.clone_from(&b)).allocations, 0);

    let (first, second, third) = (a.clone(), b.clone(), BigInt::from(b.clone()));
    let signed = BigInt::from(a.clone());
    assert_eq!(
        during(|| drop(((first + &b - 5u8) * 3u8 / 7u8, &a - second, &signed - third))).allocations,
        0
    );
    assert!(during(|| drop((&a + &b, &a - &b, &a * &b))).allocations <= 3);

    // Digits are read where they lie.
    let power = BigUint::from(3u8).pow(100_000);
    let (x, y) = (BigInt::from(power.clone()), BigInt::from(power.mul_pow10(7)));
    let reading = during_on_new_thread(|| {
        assert_eq!(digits(&power).map(u64::from).sum::<u64>(), digit_sum(&power));
        assert!(digits(&power).rev().ne(digits(&power)));
        assert!(cmp_scaled(&x, 7, &y, 0).is_eq());
    });
    assert_eq!(reading.allocations, 0);
    assert!(during(|| drop(slice(&power, 20_000..21_000))).bytes_allocated < 2000);

    // Short results reuse the buffers of those before them.
    let (x, m) = (BigUint::from(3u8).pow(400), BigUint::from(7u8).pow(200));
    let short_work = || {
        drop((&x + &m, &x * &m % &m, &x / 7u8, &x * u64::MAX, &x >> 100u8));
        drop(BigUint::from_slice(&[1; 4]));
        let (mut sum, mut product) = (m.clone(), m.clone());
        sum += &a;
        (0..20).for_each(|_| product *= u64::MAX);
    };
    // A growing number leaves a buffer of one more of its sizes behind in each round.
    (0..8).for_each(|_| short_work());
    if cfg!(target_os = "linux") {
        let again = during(short_work);
        assert_eq!((again.allocations, again.reallocations), (0, 0));
    }

    // A long sum grows where it is, and so needs no third buffer.
    let (mut sum, longer) = (long.clone(), long.mul_pow10(300));
    assert_eq!(during(|| sum += &longer).allocations, 0);

    // A product with zero makes no pass over the other operand.
    let mut long: BigUint = "7".repeat(15_000_015).parse().unwrap();
    let (zero, nought) = (BigUint::ZERO, 0u8);
    assert_eq!(during(|| drop((&long * &zero, &zero * &long, &long * nought))).allocations, 0);

    // A pass in place does not move a long number.
    let passes = during(|| {
        long /= 10u8;
        long >>= 1u8;
        long *= 1u128 << 64;
    });
    assert_eq!((passes.allocations, passes.reallocations), (0, 0));

    // A modular power allocates nothing in its loop.
    for modulus in [m.div_pow10(100) | BigUint::ONE, &m * 2u8, &x * &x] {
        drop(m.pow(8).to_u64_digits());
        let counts = [&m, &m.pow(8)].map(|exponent| during(|| drop(x.modpow(exponent, &modulus))));
        assert!(counts[1].allocations < counts[0].allocations + 20);
    }

    a_short_operand_never_has_a_long_one_copied();
    results_hold_little_more_than_their_limbs();
}

fn a_short_operand_never_has_a_long_one_copied() {
    type Change = fn(BigInt, BigInt) -> BigInt;
    let changes: [Change; 7] = [
        |long, short| short + long,
        |long, short| short - long,
        |long, short| short & long,
        |long, short| short | long,
        |long, short| short.abs() ^ long,
        |long, short| short.signum() * 7 * long,
        |long, _| long.bit(1000).into(),
    ];
    for (i, change) in changes.iter().enumerate() {
        for (long, short) in [(3, 5), (3, -5), (-3, 5), (-3, -5)] {
            for zeros in [0, 100] {
                let long = BigInt::from(long).mul_pow10(1_000_000);
                let short = BigInt::from(short).mul_pow10(zeros);
                let stats = during(|| drop(change(long, short)));
                assert!(stats.bytes_allocated < 50_000, "change {i}: {stats:?}");
            }
        }
    }
}

/// `docs/limits.md`: at most 10 bytes for every 15 digits, and 270 more.
fn results_hold_little_more_than_their_limbs() {
    type Recipe = fn(&BigUint) -> BigUint;
    let recipes: [Recipe; 9] = [
        |a| a.mul_pow10(a.digit_count()) + a - a.mul_pow10(a.digit_count()),
        |a| a.clone() + a.mul_pow10(150),
        |a| (0..100).fold(a.clone(), |sum, _| sum * u64::MAX + 1u8),
        |a| a.clone() >> (a.bits() / 2).min(3000),
        |a| a * a % (a + 2u8),
        |a| a.mul_pow10(7 * a.digit_count()).gcd(&(a * 3u8)),
        |a| BigUint::from_bytes_le(&a.to_bytes_le()),
        |a| {
            let mut copy = a.div_pow10(150);
            copy.clone_from(a);
            copy
        },
        |a| BigUint::read_decimal(a.to_string().as_bytes()).unwrap(),
    ];
    // Above 7,680 digits a dropped number goes back to the allocator, which tells its size.
    for digits in (0..12).map(|step| (18_000.0 * 1.13f64.powi(step)) as usize) {
        let a: BigUint = "7".repeat(digits).parse().unwrap();
        for (i, recipe) in recipes.iter().enumerate() {
            let result = recipe(&a);
            let (digits, held) = (result.digit_count(), during(|| drop(result)).bytes_deallocated);
            assert!(
                held as u64 <= digits * 10 / 15 + 270,
                "recipe {i}: {held} for {digits} digits"
            );
        }
    }
}
