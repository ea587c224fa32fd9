//! A whole product, by the route chosen for it.

use alloc::vec::Vec;

use super::algorithm::Algorithm;
use super::choice::Route;
use super::direct::{MAX_LEN, karatsuba, registers, schoolbook, unrolled};
use super::lopsided;
use super::transformed::{moduli::Moduli, remainders, wrapped};
use crate::limbs::{self, MAX_FACTOR};
use crate::memory;
use crate::thresholds::SCALING;
use crate::vector::Backend;

/// `a * b`.
pub fn product(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (long, short) = limbs::ordered(a, b);
    if short.is_empty() {
        Vec::new()
    } else if unrolled::takes(long.len(), short.len()) {
        unrolled::product(long, short)
    } else if short.len() <= MAX_FACTOR && (short.len() == 1 || long.len() >= SCALING.get()) {
        by_scaling(long, short)
    } else if long[0] == 0 || short[0] == 0 {
        by_shifting(long, short)
    } else {
        by_length(long, short)
    }
}

/// `a * b`, with `algorithm` at the top level.
pub fn product_with(a: &[u64], b: &[u64], algorithm: Algorithm) -> Vec<u64> {
    let (long, short) = limbs::ordered(a, b);
    if short.is_empty() { Vec::new() } else { by_route(long, short, Some(algorithm)) }
}

#[inline(never)]
fn by_scaling(long: &[u64], short: &[u64]) -> Vec<u64> {
    limbs::scaled(long, short)
}

/// Takes linear time if an operand is a few limbs and then zeros, as a power of ten is.
#[inline(never)]
fn by_shifting(long: &[u64], short: &[u64]) -> Vec<u64> {
    for (a, b) in [(long, short), (short, long)] {
        let zeros = limbs::low_zeros(b);
        if b.len() - zeros <= MAX_FACTOR {
            return limbs::scaled_and_raised(a, &b[zeros..], zeros);
        }
    }
    by_length(long, short)
}

#[inline(never)]
fn by_length(long: &[u64], short: &[u64]) -> Vec<u64> {
    let backend = Backend::current();
    if registers::takes(backend, long.len()) {
        registers::product(backend, long, short)
    } else {
        by_route(long, short, None)
    }
}

#[inline(always)]
fn by_route(long: &[u64], short: &[u64], forced: Option<Algorithm>) -> Vec<u64> {
    let multiply = match Route::new(long.len(), short.len(), core::ptr::eq(long, short), forced) {
        Route::Schoolbook if long.len() <= MAX_LEN => {
            return schoolbook::product(long, short, long.len() + short.len());
        }
        Route::Schoolbook => schoolbook::multiply,
        Route::Karatsuba if long.len() <= MAX_LEN => {
            return karatsuba::product(long, short, long.len() + short.len());
        }
        Route::Karatsuba => karatsuba::multiply,
        Route::Chunks(len) => return by_chunks(long, short, len, forced),
        Route::Whole(moduli) => return by_moduli(long, short, moduli, forced),
    };
    let mut product = memory::zeros(long.len() + short.len());
    multiply(&mut product, long, short);
    limbs::trim(&mut product);
    product
}

/// The most memory that [`product`] holds at once for operands of these lengths, in words.
pub fn peak_words(a_len: usize, b_len: usize) -> u64 {
    let (long, short) = (a_len.max(b_len), a_len.min(b_len));
    let working = match Route::new(long, short, false, None) {
        Route::Schoolbook | Route::Karatsuba => 32 * short.min(MAX_LEN) as u64 + 8 * short as u64,
        Route::Chunks(len) => 2 * len as u64 + wrapped::peak_words(len),
        // The later pieces run beside the first, or after it while its scratch stays pooled.
        Route::Whole(moduli) => {
            let first = wrapped::peak_words(moduli.longest());
            let later = if crate::parallel::threads(moduli.words()) > 1 {
                first
            } else {
                first.min(memory::MAX_POOLED as u64)
            };
            moduli.total() as u64 + first + later
        }
    };
    (long + short) as u64 + working
}

#[inline(never)]
fn by_moduli(a: &[u64], b: &[u64], moduli: Moduli, forced: Option<Algorithm>) -> Vec<u64> {
    remainders::assemble(moduli, [a, b, &[]], |out| wrapped::multiply(out, a, b, forced))
}

/// Transforms `short` once. Each chunk is so short that its product does not wrap.
fn by_chunks(long: &[u64], short: &[u64], len: usize, forced: Option<Algorithm>) -> Vec<u64> {
    let chunk_len = len - short.len();
    let spectrum = wrapped::spectrum(len, short, chunk_len, forced);
    let mut product = memory::zeros(long.len().next_multiple_of(chunk_len) + short.len());
    lopsided::multiply(&mut product, long, short.len(), chunk_len, |rest, chunk| {
        wrapped::multiply_by(&mut rest[..len], &spectrum, chunk);
    });
    limbs::trim(&mut product);
    product
}
