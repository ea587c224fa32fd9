//! An exact sum of products that are too long for a double. Only for back ends with FMA.

use super::{Floats, Lanes};

/// Each product is added to a *splitter*, so large that it keeps only the high part. A second fused
/// operation recovers what that rounding dropped. The caller sees to it that `high` keeps the
/// splitter's exponent, and that `low` stays below 2^53.
pub struct SplitSum<S: Lanes> {
    /// The splitter, plus the high parts.
    pub high: Floats<S>,
    /// The offset, plus the low parts.
    pub low: Floats<S>,
    /// `high`, plus the offset until a product has taken that to `low`.
    before: Floats<S>,
}

impl<S: Lanes> SplitSum<S> {
    /// `splitter + offset` is exact. The offset costs no operation.
    #[inline(always)]
    pub fn new(s: S, splitter: f64, offset: f64) -> Self {
        // Adding to a negative zero changes nothing, so the compiler leaves it out.
        Self { high: s.floats(splitter), low: s.floats(-0.0), before: s.floats(splitter + offset) }
    }

    #[inline(always)]
    pub fn add_product(&mut self, a: Floats<S>, b: Floats<S>) {
        self.high = a.fused_mul_add(b, self.high);
        self.low = self.low + a.fused_mul_add(b, self.before - self.high);
        self.before = self.high;
    }
}
