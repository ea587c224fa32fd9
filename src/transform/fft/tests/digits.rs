//! Lemma Split, and the norms that are measured from its digits.

use alloc::vec;

use crate::limbs::BASE;
use crate::testing::Random;
use crate::transform::MIN_LEN;
use crate::transform::fft::Width;
use crate::transform::fft::digits::MAX_PLANES;
use crate::vector::{Backend, on_every_backend};

#[test]
fn digits_stay_within_the_limits_of_lemma_split() {
    let half = BASE / 2;
    on_every_backend(|| {
        for width in Width::WIDEST_FIRST {
            let ties = (0..width.leaf().planes as u32)
                .map(|plane| 10u64.pow(width as u32 * plane) / 2 % half);
            for limb in ties.flat_map(|tie| [tie, half + tie, half - tie, half - tie - 1]) {
                for below in [0, half] {
                    // The second limb adds its own digits, and may lend 1 to a third.
                    let with = width.squared_norms(Backend::current(), &[below, limb], MIN_LEN);
                    let without = width.squared_norms(Backend::current(), &[below], MIN_LEN);
                    for (plane, most) in width.max_digits().into_iter().enumerate() {
                        assert!(
                            with[plane] - without[plane] <= most * most + 1.0,
                            "{width:?}: {limb}"
                        );
                    }
                }
            }
        }
    });
}

/// The squared norms of the planes that a product of [`MIN_LEN`] limbs would transform.
fn stored_norms(width: Width, limbs: &[u64]) -> [f64; MAX_PLANES] {
    let (backend, planes) = (Backend::current(), width.leaf().planes);
    let (mut tiles, mut norms) = (vec![0; MIN_LEN * planes], [0.0; MAX_PLANES]);
    width.split(backend, &mut tiles, limbs, 0, MIN_LEN);
    for (cell, plane) in tiles.chunks(2 * backend.width()).zip((0..planes).cycle()) {
        norms[plane] += cell.iter().map(|&bits| f64::from_bits(bits)).map(|x| x * x).sum::<f64>();
    }
    norms
}

#[test]
fn measured_norms_are_those_of_the_digits_that_are_transformed() {
    on_every_backend(|| {
        let mut random = Random::new(23);
        for width in Width::WIDEST_FIRST {
            for count in (1..=17).chain(MIN_LEN - 9..=MIN_LEN) {
                for top in [1, BASE / 2, BASE] {
                    let limbs = [random.limbs(count - 1), vec![top]].concat();
                    let measured = width.squared_norms(Backend::current(), &limbs, MIN_LEN);
                    assert_eq!(measured, stored_norms(width, &limbs), "{width:?}, {count} limbs");
                }
            }
        }
    });
}
