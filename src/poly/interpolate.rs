//! The polynomial through given points, by Newton's divided differences.

use alloc::{collections::BTreeSet, vec::Vec};
use core::fmt;

use num_integer::Integer;
use num_traits::Zero;

use super::polynomial::Polynomial;
use crate::bigint::BigInt;

/// Why no [`Polynomial`] goes through some points.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InterpolationError {
    /// More than one point has this `x`.
    RepeatedX(BigInt),
    /// Every polynomial through the points has a coefficient that is not an integer.
    NotIntegral,
}

impl fmt::Display for InterpolationError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::RepeatedX(x) => write!(f, "the value x = {x} is repeated among the points"),
            Self::NotIntegral => {
                write!(f, "no polynomial with integer coefficients fits the points")
            }
        }
    }
}

impl core::error::Error for InterpolationError {}

impl Polynomial {
    /// The polynomial of lowest degree through the points `(x, y)`, in O(n²) operations.
    ///
    /// ```
    /// use denary::poly::{InterpolationError, Polynomial};
    ///
    /// assert_eq!(Polynomial::interpolate([(0, 1), (1, 0), (3, 4)])?.to_string(), "x^2 - 2x + 1");
    /// assert_eq!(Polynomial::interpolate([(0, 0), (2, 1)]), Err(InterpolationError::NotIntegral));
    /// # Ok::<(), InterpolationError>(())
    /// ```
    pub fn interpolate(
        points: impl IntoIterator<Item = (impl Into<BigInt>, impl Into<BigInt>)>,
    ) -> Result<Self, InterpolationError> {
        let (xs, mut terms): (Vec<BigInt>, Vec<BigInt>) =
            points.into_iter().map(|(x, y)| (x.into(), y.into())).unzip();
        let mut seen = BTreeSet::new();
        if let Some(x) = xs.iter().find(|&x| !seen.insert(x)) {
            return Err(InterpolationError::RepeatedX(x.clone()));
        }
        // Every divided difference of an integer polynomial at integer points is an integer.
        for order in 1..xs.len() {
            for i in (order..xs.len()).rev() {
                let (quotient, remainder) =
                    (&terms[i] - &terms[i - 1]).div_rem(&(&xs[i] - &xs[i - order]));
                if !remainder.is_zero() {
                    return Err(InterpolationError::NotIntegral);
                }
                terms[i] = quotient;
            }
        }
        // Multiplies out t0 + (x - x0)(t1 + (x - x1)(...)), from the inside.
        for (depth, x) in xs.iter().enumerate().rev() {
            for i in depth..xs.len() - 1 {
                let lowered = x * &terms[i + 1];
                terms[i] -= lowered;
            }
        }
        Ok(Self::new(terms))
    }
}
