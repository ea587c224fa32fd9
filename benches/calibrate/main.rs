//! Measures every constant of `src/thresholds` on the back end in use, and prints those that should
//! change. Words on the command line choose constants by name.
//!
//! ```sh
//! RUSTFLAGS="--cfg calibrate" cargo bench --features parallel --bench calibrate
//! ```

#[cfg(calibrate)]
#[path = "../operands/mod.rs"]
mod operands;
#[cfg(calibrate)]
mod probes;
#[cfg(calibrate)]
mod search;
#[cfg(calibrate)]
mod work;

#[cfg(not(calibrate))]
fn main() {
    eprintln!("calibrate varies the constants, so it needs RUSTFLAGS=\"--cfg calibrate\"");
}

#[cfg(calibrate)]
fn main() {
    let probes = probes::all();
    for line in include_str!("../../src/thresholds/mod.rs").lines() {
        if let Some((name, _)) = line.strip_prefix("pub const ").and_then(|it| it.split_once(':')) {
            assert!(probes.iter().any(|probe| probe.name == name), "{name} has no probe");
        }
    }

    let words: Vec<String> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    let is_chosen = |name: &str| words.is_empty() || words.iter().any(|word| name.contains(word));
    println!("{}", denary::BigUint::ONE.mul_plan(&denary::BigUint::ONE));
    let threads_start = denary::thresholds::PARALLEL;
    let mut threads_from = Some(threads_start.get());
    threads_start.set(usize::MAX);
    for probe in probes.iter().filter(|probe| is_chosen(probe.name)) {
        // The constants for threads come last, and all others are for one thread.
        if let Some(words) = threads_from.take_if(|_| probe.name.starts_with("PARALLEL")) {
            threads_start.set(words);
        }
        match probe.best() {
            best if best == probe.present => println!("{:24} {best:>8}", probe.name),
            best => println!("{:24} {:>8} should be {best}", probe.name, probe.present),
        }
    }
}
