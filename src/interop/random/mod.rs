//! Random numbers, for three versions of rand. A generator gets the requests that num-bigint makes
//! with that version, so a seed gives the same numbers.

mod source;

// Without `doc(cfg)`, rustdoc would label an item with the conditions of all the modules around it.

#[cfg(any(feature = "rand_core_0_9", feature = "rand_core_0_10"))]
pub mod big_rng;
#[cfg(feature = "rand_0_8")]
#[cfg_attr(docsrs, doc(cfg(feature = "rand_0_8")))]
pub mod rand_big_int;

#[cfg(any(feature = "rand_0_8", feature = "rand_0_9", feature = "rand_0_10"))]
#[cfg_attr(
    docsrs,
    doc(cfg(any(feature = "rand_0_8", feature = "rand_0_9", feature = "rand_0_10")))
)]
pub mod distributions;
