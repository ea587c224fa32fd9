//! Convolution against realfft, and the bare transform against rustfft. Their plans are prepared.

use denary::fft::{Complex64, evaluate};
use denary::poly::convolve;

use crate::page::{Page, count};
use crate::race::{entry, ratio};

pub fn sequences(page: &Page) {
    let mut rows = vec![format!(
        "`convolve`, 1,000,000 values below 1,000 | realfft, inexact | {:.2}",
        convolution()
    )];
    let transform = |log: u32| {
        format!(
            "`evaluate`, {} points | rustfft | {:.2}",
            count(1usize << log),
            transform(1usize << log)
        )
    };
    rows.extend([10, 14, 18, 20].map(transform));
    page.table("sequences", "work | peer | speed over it", rows);
}

fn convolution() -> f64 {
    const LEN: usize = 1_000_000;
    let mut random = fastrand::Rng::with_seed(1);
    let [a, b] = [(); 2].map(|()| (0..LEN).map(|_| random.i64(-999..=999)).collect::<Vec<_>>());

    let len = (2 * LEN).next_power_of_two();
    let mut planner = realfft::RealFftPlanner::<f64>::new();
    let (forward, inverse) = (planner.plan_fft_forward(len), planner.plan_fft_inverse(len));
    let (mut real, mut spectra) =
        (forward.make_input_vec(), [(); 2].map(|()| forward.make_output_vec()));
    let mut scratch =
        vec![Complex64::ZERO; forward.get_scratch_len().max(inverse.get_scratch_len())];
    let mut theirs = || -> Vec<f64> {
        for (values, spectrum) in [&a, &b].into_iter().zip(&mut spectra) {
            real.iter_mut().zip(values).for_each(|(real, &value)| *real = value as f64);
            real[LEN..].fill(0.0);
            forward
                .process_with_scratch(&mut real, spectrum, &mut scratch)
                .expect("the lengths are the plan's");
        }
        let [first, second] = &mut spectra;
        first.iter_mut().zip(&*second).for_each(|(a, b)| *a *= b * (1.0 / len as f64));
        inverse
            .process_with_scratch(first, &mut real, &mut scratch)
            .expect("the lengths are the plan's");
        real[..2 * LEN - 1].to_vec()
    };
    let exact = convolve(&a, &b).expect("the values are small");
    assert!(exact.iter().zip(theirs()).all(|(&exact, close)| exact == close.round() as i128));
    ratio(entry(|| convolve(&a, &b)), entry(theirs))
}

/// Both sides transform zeros in place when timed, which takes as long as any finite values.
fn transform(len: usize) -> f64 {
    let plan = rustfft::FftPlanner::<f64>::new().plan_fft_inverse(len);
    let mut scratch = vec![Complex64::ZERO; plan.get_inplace_scratch_len()];
    let mut random = fastrand::Rng::with_seed(2);
    let mut ours: Vec<_> = (0..len).map(|_| Complex64::new(random.f64(), random.f64())).collect();
    let mut theirs = ours.clone();
    evaluate(&mut ours).expect("a power of two");
    plan.process_with_scratch(&mut theirs, &mut scratch);
    assert!(ours.iter().zip(&theirs).all(|(a, b)| (a - b).norm() < 1e-8));

    ours.fill(Complex64::ZERO);
    theirs.fill(Complex64::ZERO);
    ratio(
        entry(|| evaluate(&mut ours)),
        entry(|| plan.process_with_scratch(&mut theirs, &mut scratch)),
    )
}
