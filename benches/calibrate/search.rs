//! The search for the best value of one constant.
//!
//! Near its best value a constant hardly matters, so noise would pick a new one on each run. Here a
//! value stays until a neighbour clearly beats it, five times in a row.

use std::ops::RangeInclusive;
use std::time::{Duration, Instant};

use denary::thresholds::Tuned;

use crate::work::Work;

/// How many times as fast a neighbour must be, as a mean over the sizes.
pub const MARGIN: f64 = 1.05;
/// The same for choosing a value. One that is chosen so is far from losing by [`MARGIN`].
pub const FINE_MARGIN: f64 = 1.015;
const SIZES: u32 = 7;
const TIME_FOR_A_SIZE: Duration = Duration::from_millis(12);

/// The sizes of work that tell two values apart.
pub enum Sizes {
    /// The constant is a size, so those between the two values.
    Between,
    /// It takes few values, so the larger one.
    Larger,
    /// It has a part in all of these.
    Across(RangeInclusive<usize>),
}

pub struct Probe {
    pub name: &'static str,
    pub constant: Tuned,
    pub present: usize,
    /// The values that the code allows.
    pub allowed: RangeInclusive<usize>,
    pub is_power_of_two: bool,
    pub sizes: Sizes,
    pub work: fn(usize) -> Work,
}

impl Probe {
    /// Climbs from the present value, and leaves the result in force for the later constants.
    pub fn best(&self, margin: f64) -> usize {
        let mut path = vec![self.present];
        loop {
            let value = path[path.len() - 1];
            let better = (self.neighbours(value).filter(|other| !path.contains(other)))
                .find(|&other| (0..5).all(|turn| self.late_gain(value, other, turn) > margin));
            let Some(better) = better else {
                self.constant.set(value);
                return value;
            };
            path.push(better);
        }
    }

    fn neighbours(&self, value: usize) -> impl Iterator<Item = usize> {
        let ratios: &[f64] = match self.sizes {
            _ if self.is_power_of_two => &[2.0, 4.0],
            Sizes::Across(_) => &[1.5, 3.0],
            _ => &[1.25, 1.6],
        };
        let both_ways = ratios.iter().flat_map(move |ratio| {
            [(value as f64 * ratio).ceil() as usize, (value as f64 / ratio) as usize]
        });
        both_ways.map(|other| other.clamp(*self.allowed.start(), *self.allowed.end()))
    }

    fn late_gain(&self, value: usize, other: usize, turn: u32) -> f64 {
        // What else the core is doing changes the answer, and lasts a while.
        std::thread::sleep(turn * Duration::from_millis(300));
        self.gain(value, other)
    }

    /// How many times as fast the work is with `other` as with `value`.
    fn gain(&self, value: usize, other: usize) -> f64 {
        let (low, high) = match &self.sizes {
            Sizes::Between => (value.min(other), value.max(other)),
            Sizes::Larger => (value.max(other), value.max(other)),
            Sizes::Across(sizes) => (*sizes.start(), *sizes.end()),
        };
        let sizes = (0..SIZES).map(|i| {
            let share = (f64::from(i) + 0.5) / f64::from(SIZES);
            (low as f64 * (high as f64 / low as f64).powf(share)) as usize
        });
        let logs = sizes.map(|size| self.ratio([value, other], (self.work)(size)).ln());
        (logs.sum::<f64>() / f64::from(SIZES)).exp()
    }

    /// The median ratio of the times with the two values, which take turns.
    fn ratio(&self, values: [usize; 2], mut work: Work) -> f64 {
        let mut time = |value, repeats: u32| {
            self.constant.set(value);
            let start = Instant::now();
            (0..repeats).for_each(|_| work());
            start.elapsed().as_secs_f64()
        };
        let warm = values.map(|value| time(value, 1))[1];
        let repeats = (5e-5 / warm.min(time(values[0], 1))).ceil().min(1000.0) as u32;
        let (start, mut ratios) = (Instant::now(), Vec::new());
        while ratios.len() < 3 || start.elapsed() < TIME_FOR_A_SIZE {
            let [a, b, c, d] = [0, 1, 1, 0].map(|i| time(values[i], repeats));
            ratios.push((a + d) / (b + c));
        }
        ratios.sort_by(f64::total_cmp);
        ratios[ratios.len() / 2]
    }
}
