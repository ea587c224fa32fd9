//! Tables, and their places in `docs/performance.md`.

use std::path::PathBuf;

pub struct Page {
    pub write: bool,
}

impl Page {
    /// Where to write a file of the docs, if they are being written.
    pub fn path(&self, name: &str) -> Option<PathBuf> {
        self.write.then(|| [env!("CARGO_MANIFEST_DIR"), "../../docs", name].iter().collect())
    }

    /// Prints a table, and puts it between `<!-- name -->` and the next `<!-- end -->`. The cells
    /// of the header and of each row are separated by bars.
    pub fn table(&self, name: &str, header: &str, rows: impl IntoIterator<Item = String>) {
        let mut table = format!("| {header} |\n|{}\n", "---|".repeat(header.split('|').count()));
        table.extend(rows.into_iter().map(|row| format!("| {row} |\n")));
        println!("{name}\n\n{table}");
        let Some(path) = self.path("performance.md") else { return };
        let mut page = std::fs::read_to_string(&path).expect("the page exists");
        let marker = format!("<!-- {name} -->\n");
        let start = page.find(&marker).expect("the page has a place for the table") + marker.len();
        let end = start + page[start..].find("<!-- end -->").expect("the place has an end");
        page.replace_range(start..end, &format!("\n{table}\n"));
        std::fs::write(path, page).expect("the page can be written");
    }
}

/// `n` with commas.
pub fn count(n: usize) -> String {
    if n < 1000 { n.to_string() } else { format!("{},{:03}", count(n / 1000), n % 1000) }
}

pub fn duration(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (size, unit) = units.into_iter().find(|&(size, _)| seconds >= size).unwrap_or((1e-9, "ns"));
    format!("{:.1} {unit}", seconds / size)
}

/// The lowest of some ratios with its size in digits, their geometric mean, and the highest.
pub fn summary(ratios: &[(usize, f64)]) -> String {
    let &(digits, lowest) =
        ratios.iter().min_by(|a, b| a.1.total_cmp(&b.1)).expect("there is a ratio");
    let mean =
        (ratios.iter().map(|(_, ratio)| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
    let highest = ratios.iter().map(|&(_, ratio)| ratio).fold(0.0, f64::max);
    format!("{lowest:.2} at {} | {mean:.2} | {highest:.2}", count(digits))
}
