//! One product modulo `BASE^len + 1`, and the choice of a transform for it.

use crate::limbs::{self, BASE};
use crate::memory::Scratch;
use crate::mul::algorithm::Algorithm;
use crate::thresholds::{FFT_OF_FIVES, FFT_OF_FOURS, FFT_OF_THREES};
use crate::transform::fft::{AtMost, Operand, Proven, Width};
use crate::transform::{Spectrum, Transform, ntt};

/// The fastest transform that is exact for these operands.
pub fn choose<A: Operand, B: Operand>(
    len: usize,
    a: A,
    b: B,
    forced: Option<Algorithm>,
) -> Transform<A, B> {
    let widths = Width::WIDEST_FIRST.into_iter().zip(longest_ffts());
    widths
        .filter(|&(_, longest)| forced.map_or(len <= longest, |forced| forced == Algorithm::Fft))
        .find_map(|(width, _)| Proven::new(width, len, a, b))
        .map_or(Transform::Ntt { len, a, b }, Transform::Fft)
}

/// For each of [`Width::WIDEST_FIRST`], the longest transform at which it beats the NTT.
pub fn longest_ffts() -> [usize; 3] {
    [FFT_OF_FIVES.get(), FFT_OF_FOURS.get(), FFT_OF_THREES.get()]
}

/// The most scratch and twiddles that a product of `len` limbs needs, in words.
pub fn peak_words(len: usize) -> u64 {
    let may_be_fft = longest_ffts().iter().any(|&longest| len <= longest);
    if may_be_fft { (2 * 5 + 1) * len as u64 } else { ntt::scratch_words(len) }
}

/// Calls `work` with `a` and `b` as operands of a transform of `len` limbs.
pub fn with_operands<T>(
    len: usize,
    a: &[u64],
    b: &[u64],
    work: impl FnOnce(&[u64], &[u64]) -> T,
) -> T {
    if core::ptr::eq(a, b) {
        with_operand(len, a, |a| work(a, a))
    } else {
        with_operand(len, a, |a| with_operand(len, b, |b| work(a, b)))
    }
}

/// Calls `work` with `limbs` modulo `BASE^len + 1`, in at most `len` limbs. The top one may be
/// `BASE`.
fn with_operand<T>(len: usize, limbs: &[u64], work: impl FnOnce(&[u64]) -> T) -> T {
    let folded = (limbs.len() > len).then(|| folded(len, limbs));
    work(folded.as_deref().unwrap_or(limbs))
}

fn folded(len: usize, limbs: &[u64]) -> Scratch {
    let mut residue = Scratch::new(len);
    residue.copy_from_slice(&limbs[..len]);
    limbs::fold(&mut residue, &limbs[len..], true);
    let carry = limbs::normalize(&mut residue);
    if limbs::wrap(&mut residue, carry) {
        residue[len - 1] = BASE;
    }
    residue
}

/// `out = a * b` modulo `BASE^out.len() + 1`. Returns what [`limbs::wrap`] does.
pub fn multiply(out: &mut [u64], a: &[u64], b: &[u64], forced: Option<Algorithm>) -> bool {
    let len = out.len();
    with_operands(len, a, b, |a, b| choose(len, a, b, forced).multiply(out))
}

/// Transforms `limbs` once, for many products of `len` limbs with operands of at most `other_len`.
pub fn spectrum(
    len: usize,
    limbs: &[u64],
    other_len: usize,
    forced: Option<Algorithm>,
) -> Spectrum {
    with_operand(len, limbs, |limbs| {
        choose(len, AtMost(other_len.min(len)), limbs, forced).spectrum()
    })
}

/// [`multiply`], with one operand from [`spectrum`].
pub fn multiply_by(out: &mut [u64], spectrum: &Spectrum, other: &[u64]) -> bool {
    with_operand(out.len(), other, |other| spectrum.multiply(out, other))
}

#[cfg(test)]
mod tests {
    use alloc::vec;

    use super::*;
    use crate::transform::MIN_LEN;
    use crate::vector::IEEE_DOUBLES;

    #[test]
    fn a_forced_transform_is_the_one_chosen() {
        let is_fft = |len, forced| {
            matches!(choose(len, AtMost(1), AtMost(1), Some(forced)), Transform::Fft(_))
        };
        for len in [MIN_LEN, 1 << 24] {
            assert_eq!(is_fft(len, Algorithm::Fft), IEEE_DOUBLES);
            assert!(!is_fft(len, Algorithm::Ntt));
        }
    }

    #[test]
    fn a_kept_spectrum_is_exact_against_the_worst_other() {
        // Five digits in a point would round these wrongly.
        let (len, worst) = (1 << 18, vec![499_994_999_949_999; 1 << 18]);
        let (mut out, mut expected) = (vec![0; len], vec![0; len]);
        multiply_by(&mut out, &spectrum(len, &worst, len, Some(Algorithm::Fft)), &worst);
        multiply(&mut expected, &worst, &worst, Some(Algorithm::Ntt));
        assert!(out == expected);
    }
}
