//! The example that finds pi, and the same program on rug.

use rug::{Complete, Integer};

#[path = "../../../examples/pi.rs"]
#[expect(dead_code, reason = "the example's own `main` is not called")]
mod example;

pub fn on_denary(decimals: u64) -> denary::BigInt {
    example::pi(decimals, &|_| {})
}

/// Where the example drops decimal digits from the two sums, this drops bits, which is free here.
pub fn on_rug(decimals: u32) -> Integer {
    let precision = decimals + 30;
    let [_, q, t] = sum(0, (f64::from(precision) / 14.18) as u64 + 2);
    let root = (Integer::u_pow_u(10, 2 * precision).complete() * 10_005u32).sqrt();
    let excess = q
        .significant_bits()
        .saturating_sub((f64::from(precision) * std::f64::consts::LOG2_10) as u32);
    (q >> excess) * 426_880u32 * root / (t >> excess) / 10u128.pow(30)
}

fn sum(start: u64, end: u64) -> [Integer; 3] {
    if end - start == 1 {
        let k = i128::from(start);
        let (p, q) = match k {
            0 => (Integer::from(1), Integer::from(1)),
            _ => (
                Integer::from((5 - 6 * k) * (2 * k - 1) * (6 * k - 1)),
                Integer::from(k.pow(3)) * (640_320u64.pow(3) / 24),
            ),
        };
        let t = (&p * (13_591_409 + 545_140_134 * start)).complete();
        return [p, q, t];
    }
    let middle = start.midpoint(end);
    let ([p, q, t], [right_p, right_q, right_t]) = (sum(start, middle), sum(middle, end));
    let t = t * &right_q + &p * right_t;
    [p * right_p, q * right_q, t]
}
