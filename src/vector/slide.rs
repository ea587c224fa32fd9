//! Windows on a stream of vectors.

use super::{Floats, Lanes};

/// The last two vectors of a stream, which starts after zeros.
pub struct Slide<S: Lanes> {
    s: S,
    near: Floats<S>,
    far: Floats<S>,
}

impl<S: Lanes> Slide<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self { s, near: s.floats(0.0), far: s.floats(0.0) }
    }

    /// Takes the next vector, and gives its windows. Window `i` is the stream moved up by `i` lanes.
    #[inline(always)]
    pub fn windows<const N: usize>(&mut self, vector: Floats<S>) -> [Floats<S>; N] {
        const { assert!(N <= 2 * S::WIDTH) };
        let mut windows = [vector; N];
        for (i, window) in windows.iter_mut().enumerate() {
            *window = match i.checked_sub(S::WIDTH) {
                None => self.s.shift_floats_in(self.near, vector, i),
                Some(i) => self.s.shift_floats_in(self.far, self.near, i),
            };
        }
        (self.far, self.near) = (self.near, vector);
        windows
    }
}
