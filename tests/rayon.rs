//! Long products inside a program that uses rayon itself.

#![cfg(feature = "parallel")]

use std::cell::Cell;
use std::sync::Mutex;

use denary::BigUint;
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

const DIGITS: u64 = 3_000_000;
const PRODUCTS: u8 = 16;

/// A number long enough for threads, and its square.
fn nines_and_square() -> (BigUint, BigUint) {
    let nines = BigUint::ONE.mul_pow10(DIGITS) - 1u8;
    let square = (&nines - 1u8).mul_pow10(DIGITS) + 1u8;
    (nines, square)
}

fn pool() -> ThreadPool {
    ThreadPoolBuilder::new().num_threads(4).build().unwrap()
}

#[test]
fn a_product_never_runs_the_callers_other_tasks() {
    thread_local!(static MULTIPLYING: Cell<bool> = const { Cell::new(false) });
    let (x, square) = nines_and_square();
    pool().scope(|scope| {
        // This thread would run its copy of the task as soon as it waited for another thread.
        scope.spawn_broadcast(|_, _| assert!(!MULTIPLYING.get()));
        MULTIPLYING.set(true);
        assert!((0..PRODUCTS).all(|_| &x * &x == square));
        MULTIPLYING.set(false);
    });
}

#[test]
fn tasks_can_hold_a_lock_across_a_product() {
    let ((x, square), total) = (nines_and_square(), Mutex::new(BigUint::ZERO));
    pool().install(|| {
        (0..PRODUCTS).into_par_iter().for_each(|_| {
            let mut total = total.lock().unwrap();
            *total += &x * &x;
        });
    });
    assert!(total.into_inner().unwrap() == square * PRODUCTS);
}

#[test]
fn the_global_pool_is_left_for_the_program_to_build() {
    let (x, square) = nines_and_square();
    assert!(x.try_mul(&x) == Ok(square));
    ThreadPoolBuilder::new().num_threads(3).build_global().unwrap();
}
