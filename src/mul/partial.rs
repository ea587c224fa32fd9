//! Part of a product, for less than the whole: its high limbs, or its difference from a number
//! that it nearly equals.

use alloc::vec::Vec;

use super::choice::Route;
use super::direct::{MAX_LEN, alignment, low_product, schoolbook};
use super::product::product;
use super::transformed::{moduli::Moduli, remainders, wrapped};
use crate::limbs::{self, BASE, MAX_FACTOR};
use crate::memory::{self, Buffer};
use crate::thresholds::{HALF_PRODUCT, WHOLE_PRODUCT};
use crate::vector::Backend;

const _: () = assert!(WHOLE_PRODUCT.most() <= MAX_LEN + 1);

/// Whether half of a product, found directly, is cheaper than the whole.
fn half_pays(len: usize) -> bool {
    (HALF_PRODUCT.get()..WHOLE_PRODUCT.get()).contains(&len)
}

/// `a * b / BASE^dropped`, rounded down.
///
/// What is left out of an estimate is less than `MAX_LEN + 2` in the limb below the result. Unless
/// that limb is so near to passing the base, the estimate is exact.
pub fn high_product(a: &[u64], b: &[u64], dropped: usize) -> Vec<u64> {
    let len = (a.len() + b.len()).saturating_sub(dropped);
    let [a_top, b_top] = [a, b].map(|limbs| &limbs[limbs.len().saturating_sub(len + 1)..]);
    let Some(below) = (a_top.len() + b_top.len()).checked_sub(len).filter(|_| len > 0) else {
        return Vec::new();
    };

    let (longer, mut first) = (a_top.len().max(b_top.len()), 0);
    let mut estimate = Buffer(Vec::new());
    if half_pays(longer) && below > 3 {
        first = (below - 2) & !(alignment(Backend::current()) - 1);
        *estimate = memory::zeros(len + below - first);
        schoolbook::columns(&mut estimate, a_top, b_top, first);
    } else {
        *estimate = product(a_top, b_top);
    }
    let is_whole = first == 0 && below == dropped;
    if is_whole
        || estimate.get(below - first - 1).is_none_or(|&guard| guard < BASE - 2 - MAX_LEN as u64)
    {
        return memory::copy(limbs::trimmed(limbs::above(&estimate, below - first)));
    }
    memory::copy(limbs::above(&Buffer(product(a, b)), dropped))
}

/// `c - a * b` as `(is_negative, magnitude)`, when that magnitude is below `BASE^len`.
///
/// In the transform range this costs a product of `len` limbs in all, however long `a * b` is.
pub fn small_difference(c: &[u64], a: &[u64], b: &[u64], len: usize) -> (bool, Vec<u64>) {
    let (long, short) = limbs::ordered(a, b);
    // The low columns need no more of an operand than this.
    let needed = long.len().min(len + 1);
    if short.len() > MAX_FACTOR && half_pays(needed) || needed < long.len().min(WHOLE_PRODUCT.get())
    {
        return by_low_columns(c, long, short, len + 1);
    }
    match moduli_for_difference(a.len(), b.len(), len) {
        Some(moduli) => remainders::small_difference(moduli, [a, b, c], |out| {
            wrapped::multiply(out, a, b, None)
        }),
        None => {
            let mut difference = product(a, b);
            (limbs::sub_from(&mut difference, c), difference)
        }
    }
}

/// Such a difference, from its residue modulo `BASE^len`. The top limb of that gives the sign.
fn by_low_columns(c: &[u64], a: &[u64], b: &[u64], len: usize) -> (bool, Vec<u64>) {
    let low = Buffer(low_product(a, b, len));
    let mut difference = memory::copy(&c[..len.min(c.len())]);
    difference.resize(len, 0);
    limbs::sub_assign(&mut difference, &low);
    let negative = difference[len - 1] != 0;
    if negative {
        limbs::negate(&mut difference);
    }
    limbs::trim(&mut difference);
    (negative, difference)
}

/// The pieces that find such a difference, if they are cheaper than the whole product.
pub fn moduli_for_difference(a_len: usize, b_len: usize, len: usize) -> Option<Moduli> {
    let (long, short) = (a_len.max(b_len), a_len.min(b_len));
    let whole = Route::saving(long, short).cost(long, short)?;
    Some(Moduli::covering(len + 1)).filter(|moduli| moduli.cost() <= whole)
}
