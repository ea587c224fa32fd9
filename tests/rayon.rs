//! Long products inside a program that uses rayon itself.

#![cfg(feature = "parallel")]

use std::cell::RefCell;
use std::sync::Mutex;

use denary::BigUint;
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

const DIGITS: u64 = 3_000_000;
const TASKS: u8 = 16;

/// A number long enough for threads, and its square.
fn nines_and_square() -> (BigUint, BigUint) {
    let nines = BigUint::ONE.mul_pow10(DIGITS) - 1u8;
    let square = (&nines - 1u8).mul_pow10(DIGITS) + 1u8;
    (nines, square)
}

/// Runs `task` many times in a pool, never the global one.
fn as_tasks(task: impl Fn() + Sync) {
    let pool = ThreadPoolBuilder::new().num_threads(4).build().unwrap();
    pool.install(|| (0..TASKS).into_par_iter().with_max_len(1).for_each(|_| task()));
}

#[test]
fn a_task_can_hold_a_lock_and_a_thread_local_across_a_product() {
    thread_local!(static BORROWED: RefCell<()> = const { RefCell::new(()) });
    let ((x, square), total) = (nines_and_square(), Mutex::new(BigUint::ZERO));
    // A task that ran inside another would fail to borrow, before it could deadlock.
    as_tasks(|| {
        BORROWED.with_borrow_mut(|()| {
            let mut total = total.lock().unwrap();
            *total += &x * &x;
        });
    });
    assert!(total.into_inner().unwrap() == &square * TASKS);
    as_tasks(|| BORROWED.with_borrow_mut(|()| assert!(&x * &x == square)));
}

#[test]
fn the_global_pool_is_left_for_the_program_to_build() {
    let (x, square) = nines_and_square();
    assert!(x.try_mul(&x) == Ok(square));
    ThreadPoolBuilder::new().num_threads(3).build_global().unwrap();
}
