//! Numbers that are made on one thread and dropped on another.

use std::thread;

use denary::BigUint;

use crate::support::ten_to;

#[test]
fn numbers_cross_threads_that_come_and_go() {
    let step = |numbers: Vec<BigUint>| numbers.into_iter().map(|n| &n * 7u8 / 7u8 + 1u8).collect();
    let start: Vec<BigUint> = (0..200).map(|i| ten_to(40 + i * i / 8)).collect();
    let mut numbers = start.clone();
    for _ in 0..50 {
        numbers = thread::spawn(move || step(numbers)).join().unwrap();
        numbers = step(numbers);
    }
    assert!(numbers.iter().zip(start).all(|(n, start)| *n == start + 100u8));
}
