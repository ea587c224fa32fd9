//! How many times as fast denary is. The two take turns, and each keeps its best round.

use std::hint::black_box;

use crate::{digits, report_panics, say, seconds};

const SIZES: [usize; 4] = [100, 1_000, 10_000, 100_000];

/// The seconds for one call, in a round of about 10 ms.
fn round<T>(work: impl Fn() -> T, best: f64) -> f64 {
    let (repeats, start) = ((0.01 / best) as u32 + 1, seconds());
    (0..repeats).for_each(|_| drop(black_box(work())));
    best.min((seconds() - start) / f64::from(repeats))
}

macro_rules! row {
    ($name:literal, |$a:pat_param, $b:pat_param, $wide:pat_param| $work:expr) => {{
        let cells = SIZES.map(|len| {
            let mut random = fastrand::Rng::with_seed(1074);
            let texts = [len, len, 2 * len].map(|len| digits(len, &mut random));
            let ours = texts.each_ref().map(|text| text.parse::<denary::BigUint>().unwrap());
            let theirs = texts.each_ref().map(|text| text.parse::<num_bigint::BigUint>().unwrap());
            let mut best = [f64::INFINITY; 2];
            for _ in 0..8 {
                best[0] = round(
                    || {
                        let [$a, $b, $wide] = black_box(&ours);
                        $work
                    },
                    best[0],
                );
                best[1] = round(
                    || {
                        let [$a, $b, $wide] = black_box(&theirs);
                        $work
                    },
                    best[1],
                );
            }
            format!("{:.2}", best[1] / best[0])
        });
        say(&format!("| {} | {} |", $name, cells.join(" | ")));
    }};
}

#[unsafe(no_mangle)]
extern "C" fn race() {
    report_panics();
    say(&format!("| digits | {} |", SIZES.map(|len| len.to_string()).join(" | ")));
    say(&format!("|---|{}", "--:|".repeat(SIZES.len())));
    row!("add", |a, b, _| a + b);
    row!("multiply", |a, b, _| a * b);
    row!("divide", |_, b, wide| wide / b);
    row!("print", |a, _, _| a.to_string());
}
