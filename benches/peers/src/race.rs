//! Timing: the entries take turns, and each keeps its best round.

use std::hint::black_box;
use std::time::Instant;

/// A round repeats an entry for about this many seconds.
const ROUND: f64 = 1e-3;
/// Rounds go on for about this many seconds for each entry, but there are at least `MIN_ROUNDS`.
const BUDGET: f64 = 0.04;
const MIN_ROUNDS: usize = 4;

/// Does its work so many times, and returns the seconds for one.
pub type Entry<'a> = Box<dyn FnMut(usize) -> f64 + 'a>;

/// The time includes dropping what `work` returns.
pub fn entry<'a, T>(mut work: impl FnMut() -> T + 'a) -> Entry<'a> {
    Box::new(move |repeats| {
        let start = Instant::now();
        for _ in 0..repeats {
            black_box(&black_box(&mut work)());
        }
        start.elapsed().as_secs_f64() / repeats as f64
    })
}

/// The best time of each entry, in seconds.
pub fn race(mut entries: Vec<Entry>) -> Vec<f64> {
    let start = Instant::now();
    let mut best = vec![f64::INFINITY; entries.len()];
    for round in 0.. {
        if round >= MIN_ROUNDS && start.elapsed().as_secs_f64() > BUDGET * best.len() as f64 {
            break;
        }
        for (entry, best) in entries.iter_mut().zip(&mut best) {
            *best = best.min(entry(((ROUND / *best) as usize).max(1)));
        }
    }
    best
}

/// How many times as fast `ours` is as `theirs`.
pub fn ratio(ours: Entry, theirs: Entry) -> f64 {
    let times = race(vec![ours, theirs]);
    times[1] / times[0]
}
