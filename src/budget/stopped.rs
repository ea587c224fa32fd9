//! [`Stopped`], the error of a budget.

use core::fmt;

/// Why a [`Budget`](crate::Budget) stopped its work.
///
/// ```
/// # #[cfg(feature = "std")] {
/// use denary::{BigUint, Budget, Stopped};
///
/// let answer = Budget::new().max_digits(1_000_000).run(|| BigUint::ONE << u64::MAX);
/// assert_eq!(answer, Err(Stopped::TooManyDigits));
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stopped {
    /// A result would have been longer than the budget allows, or than
    /// [`MAX_DIGITS`](crate::MAX_DIGITS).
    TooManyDigits,
    /// The allocator refused a request.
    OutOfMemory,
    /// The time ran out.
    OutOfTime,
    /// The callback of [`Budget::watch`](crate::Budget::watch) asked for it.
    Cancelled,
}

impl fmt::Display for Stopped {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::TooManyDigits => "a number would have more digits than are allowed",
            Self::OutOfMemory => "there is not enough memory for the computation",
            Self::OutOfTime => "the computation ran out of time",
            Self::Cancelled => "the computation was cancelled",
        })
    }
}

impl core::error::Error for Stopped {}
