//! What the operators allocate, and what stays allocated afterwards.

use std::alloc::System;

use denary::{BigInt, BigUint};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, Stats, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

fn during(work: impl FnOnce()) -> Stats {
    let region = Region::new(ALLOCATOR);
    work();
    region.change()
}

/// One test, because the counts are those of the whole process.
#[test]
fn small_values_owned_operands_and_scratch_are_frugal() {
    let (a, b) = (BigUint::ONE.mul_pow10(1000) * 3u8, BigUint::ONE.mul_pow10(1000));
    let huge = BigUint::ONE.mul_pow10(40_000_000) - 1u8;
    let kept = during(|| assert_eq!((&huge * &b.mul_pow10(20_000_000)).digit_count(), 60_001_000));
    assert!(kept.bytes_allocated - kept.bytes_deallocated <= 96 << 20);
    // Under `parallel`, lets the pool's threads finish their own tidying up.
    std::thread::sleep(std::time::Duration::from_millis(200));

    let small = during(|| {
        let most = BigUint::from(u128::MAX);
        assert_eq!(((&most / 3u8 * 2u8) >> 1u8) + 1u8, BigUint::from(u128::MAX / 3 + 1));
        assert_eq!(BigInt::from(i128::MIN) - 1, -BigInt::from((1u128 << 127) + 1));
    });
    assert_eq!(small.allocations, 0);
    assert_eq!(
        during(|| drop((BigUint::ONE << 127u8, BigUint::from_slice(&[1; 4]), &a % 7u8)))
            .allocations,
        0
    );

    // A short result does not hold on to the memory of a long operand.
    let (long, d, mut results) =
        (BigUint::ONE.mul_pow10(100_000), BigUint::ONE.mul_pow10(50) + 7u8, Vec::new());
    let held = during(|| results.extend([&long % &d, &long + &d - &long]));
    assert!(held.bytes_allocated - held.bytes_deallocated < 1000);
    let mut copy = a.clone();
    assert_eq!(during(|| copy.clone_from(&b)).allocations, 0);

    let (first, second, third) = (a.clone(), b.clone(), BigInt::from(b.clone()));
    let signed = BigInt::from(a.clone());
    assert_eq!(
        during(|| drop(((first + &b - 5u8) * 3u8 / 7u8, &a - second, &signed - third))).allocations,
        0
    );
    assert_eq!(during(|| drop((&a + &b, &a - &b, &a * &b))).allocations, 3);
}
