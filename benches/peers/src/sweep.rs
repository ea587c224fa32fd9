//! Balanced products, from one digit to a hundred million, against every peer.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use crate::chart;
use crate::libraries::{Denary, Gmp, NumBigint, product};
use crate::page::{Page, count, duration, summary};
use crate::race::{Entry, race};

const LARGEST: usize = 100_000_000;

/// A name, the most digits that it is raced at, and its entry.
pub type Library = (&'static str, usize, fn(usize, usize) -> Entry<'static>);

pub const LIBRARIES: &[Library] = &[
    ("denary", LARGEST, product::<Denary>),
    ("GMP", LARGEST, product::<Gmp>),
    #[cfg(feature = "flint")]
    ("FLINT", LARGEST, product::<crate::libraries::Flint>),
    ("malachite", 10_000_000, product::<malachite_nz::natural::Natural>),
    ("dashu", 10_000_000, product::<dashu_int::UBig>),
    ("num-bigint", 1_000_000, product::<NumBigint>),
    ("denary on AVX2", LARGEST, product::<denary_avx2::BigUint>),
    ("denary, plain", 10_000_000, product::<denary_plain::BigUint>),
];

/// The seconds that each library takes, by digits.
struct Times(BTreeMap<usize, BTreeMap<&'static str, f64>>);

impl Times {
    /// How many times as fast `ours` is as `theirs`, at each size in `range` that both ran.
    fn ratios(&self, ours: &str, theirs: &str, range: RangeInclusive<usize>) -> Vec<(usize, f64)> {
        let sizes = self.0.range(range);
        sizes
            .filter_map(|(&digits, times)| Some((digits, times.get(theirs)? / times.get(ours)?)))
            .collect()
    }
}

/// Six sizes to a doubling, among them one just past each power of two, in digits and in limbs.
fn sizes() -> BTreeSet<usize> {
    let doubling = |k: u32| [32, 36, 41, 46, 52, 60].map(|part: usize| (part << k) / 32 + 1);
    let round = (0..=8).map(|power| 10usize.pow(power)).chain([300, 40_000, 2_000_000]);
    (0..27).flat_map(doubling).chain(round).filter(|&digits| digits <= LARGEST).collect()
}

pub fn sweep(page: &Page) {
    // Where AVX2 is the best back end, the first entry is already that one.
    let is_avx2 = Denary::ONE.mul_plan(&Denary::ONE).to_string().contains("AVX2");
    let libraries = || LIBRARIES.iter().filter(|(name, ..)| !(is_avx2 && name.contains("AVX2")));
    let at = |digits: usize| {
        let running = || libraries().filter(|&&(_, most, _)| digits <= most);
        let times = race(running().map(|(_, _, entry)| entry(digits, digits)).collect());
        (digits, running().map(|&(name, ..)| name).zip(times).collect())
    };
    let times = Times(sizes().into_iter().map(at).collect());

    let names: Vec<&str> = libraries().map(|&(name, ..)| name).collect();
    let row = |digits: usize| {
        let times = &times.0[&digits];
        let ratio = |name| {
            times.get(name).map_or(String::new(), |time| format!("{:.2}", time / times["denary"]))
        };
        let ratios: Vec<String> = names[1..].iter().map(ratio).collect();
        format!("{} | {} | {}", count(digits), duration(times["denary"]), ratios.join(" | "))
    };
    page.table(
        "products",
        &format!("digits | {}", names.join(" | ")),
        (1..=8).map(|power| row(10usize.pow(power))),
    );
    page.table(
        "ranges",
        "digits | speed of | over | lowest | geometric mean | highest",
        ranges(&times),
    );

    if let Some(path) = page.path("peers.svg") {
        let peers = names.iter().take_while(|name| !name.contains("plain"));
        let lines: Vec<_> =
            peers.map(|&name| (name, times.ratios(name, "GMP", 1..=LARGEST))).collect();
        let ticks = [0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0];
        chart::draw(
            &path,
            "a * b, one thread: higher is faster",
            "speed, with GMP as 1",
            &ticks,
            &lines,
        )
        .expect("the chart can be written");
    }
}

fn ranges(times: &Times) -> Vec<String> {
    let comparisons = [
        (1, 38, "denary", "num-bigint"),
        (39, 99, "denary", "num-bigint"),
        (100, 299, "denary", "GMP"),
        (300, 999, "denary", "GMP"),
        (1_000, 9_999, "denary", "GMP"),
        (10_000, 39_999, "denary", "GMP"),
        (40_000, 2_000_000, "denary", "GMP"),
        (2_000_000, LARGEST, "denary", "GMP"),
        (100, 299, "denary", "FLINT"),
        (300, 999, "denary", "FLINT"),
        (1_000, 9_999, "denary", "FLINT"),
        (10_000, LARGEST, "denary", "FLINT"),
        (300, 10_000_000, "denary", "malachite"),
        (100, 499, "denary on AVX2", "GMP"),
        (500, 9_999, "denary on AVX2", "GMP"),
        (10_000, LARGEST, "denary on AVX2", "GMP"),
        (10_000, LARGEST, "denary on AVX2", "FLINT"),
        (300, 10_000_000, "denary on AVX2", "malachite"),
        (300, 10_000_000, "denary, plain", "GMP"),
        (300, 1_000_000, "denary, plain", "num-bigint"),
    ];
    let row = |(low, high, ours, theirs)| {
        let ratios =
            Some(times.ratios(ours, theirs, low..=high)).filter(|ratios| !ratios.is_empty())?;
        Some(format!(
            "{} to {} | {ours} | {theirs} | {}",
            count(low),
            count(high),
            summary(&ratios)
        ))
    };
    comparisons.into_iter().filter_map(row).collect()
}
