//! Each algorithm by itself, and `*`, across the sizes where one takes over from another.
//! Criterion's report draws one line for each.

mod operands;

use std::time::Duration;

use criterion::{
    AxisScale, BenchmarkId, Criterion, PlotConfiguration, criterion_group, criterion_main,
};
use denary::Algorithm;
use operands::random;

/// Each algorithm, and the most digits that it is worth waiting for.
const ALGORITHMS: [(Algorithm, usize); 4] = [
    (Algorithm::Schoolbook, 100_000),
    (Algorithm::Karatsuba, 300_000),
    (Algorithm::Fft, usize::MAX),
    (Algorithm::Ntt, usize::MAX),
];

fn crossovers(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("product by digits");
    group.plot_config(PlotConfiguration::default().summary_scale(AxisScale::Logarithmic));
    group
        .sample_size(10)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500));
    for digits in
        [300, 1_000, 2_000, 3_000, 5_000, 10_000, 30_000, 100_000, 300_000, 1_000_000, 3_000_000]
    {
        let (a, b) = (random(digits, 1), random(digits, 2));
        for (algorithm, _) in ALGORITHMS.into_iter().filter(|&(_, most)| digits <= most) {
            let id = BenchmarkId::new(format!("{algorithm:?}"), digits);
            group.bench_function(id, |bencher| bencher.iter(|| a.mul_with(&b, algorithm)));
        }
        group.bench_function(BenchmarkId::new("a * b", digits), |bencher| bencher.iter(|| &a * &b));
    }
    group.finish();
}

criterion_group!(benches, crossovers);
criterion_main!(benches);
