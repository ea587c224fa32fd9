//! What `host.mjs` calls: the `check` of answers, and the `race`. Both are against num-bigint.

mod check;
mod race;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn seconds() -> f64;
    safe fn print(start: *const u8, length: usize);
}

fn say(line: &str) {
    print(line.as_ptr(), line.len());
}

/// The target has no standard error, so a panic's message would be lost.
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| say(&panic.to_string())));
}

/// So many random digits, of which the first is not zero.
fn digits(count: usize, random: &mut fastrand::Rng) -> String {
    (0..count).map(|i| random.char(if i == 0 { '1' } else { '0' }..='9')).collect()
}
