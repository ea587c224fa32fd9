//! Lehmer's method: about a limb's worth of gcd steps, found in machine words.
//!
//! Lemma Top is used twice: from limbs to 100 bits, and from those to 64.

use crate::limbs::{self, BASE};

type Steps = [[u64; 2]; 2];
const NONE: Steps = [[1, 0], [0, 1]];

/// The matrix of some steps that leave `a` and `b` at least `BASE^floor`, with entries below 2^49.
pub fn steps(a: &[u64], b: &[u64], floor: usize) -> Option<[[i64; 2]; 2]> {
    // Both numbers are scaled by 2^shift / BASE^(len - 2), which brings the larger to about 100
    // bits. That drops less than 1 + 2^49 / BASE < 1.57 from each.
    let len = a.len().max(b.len()).max(2);
    let limb = |limbs: &[u64], from_top: usize| {
        u128::from(len.checked_sub(from_top).and_then(|i| limbs.get(i).copied()).unwrap_or(0))
    };
    let upper = |limbs: &[u64]| limb(limbs, 1) * u128::from(BASE) + limb(limbs, 2);
    let shift = (upper(a).max(upper(b)).leading_zeros() - 28).min(49);
    let scaled = |limbs: &[u64]| {
        (upper(limbs) << shift) + u128::from(limbs::div_rem_base(limb(limbs, 3) << shift).0)
    };
    let scaled_floor = match len - floor {
        1 => u128::from(BASE) << shift,
        2 => 1 << shift,
        _ => 2,
    };
    let floor = (scaled_floor + (1 << 50)).max(1 << 51);

    let (mut x, mut y, mut all) = (scaled(a), scaled(b), NONE);
    for _ in 0..2 {
        let shift = 64u32.saturating_sub(x.max(y).leading_zeros());
        let word_floor =
            u64::try_from((floor >> shift) + (1 << 31) + 1).unwrap_or(u64::MAX).max(1 << 33);
        let [[m00, m01], [m10, m11]] =
            word_steps((x >> shift) as u64, (y >> shift) as u64, word_floor);
        let cross = |p: u64, x: u128, q: u64, y: u128| {
            x.wrapping_mul(p.into()).wrapping_sub(y.wrapping_mul(q.into()))
        };
        (x, y) = (cross(m11, x, m01, y), cross(m00, y, m10, x));
        all = all.map(|[left, right]| [left * m00 + right * m10, left * m01 + right * m11]);
    }
    (all != NONE).then(|| all.map(|row| row.map(|entry| entry as i64)))
}

/// The matrix of all the steps that leave `x` and `y` at least `floor`.
fn word_steps(mut x: u64, mut y: u64, floor: u64) -> Steps {
    let [[mut m00, mut m01], [mut m10, mut m11]] = NONE;
    while x.min(y) >= floor && x.abs_diff(y) >= floor {
        let quotient = (x - floor) / y;
        x -= quotient * y;
        (m01, m11) = (m01 + quotient * m00, m11 + quotient * m10);
        let quotient = (y - floor) / x;
        y -= quotient * x;
        (m00, m10) = (m00 + quotient * m01, m10 + quotient * m11);
    }
    [[m00, m01], [m10, m11]]
}
