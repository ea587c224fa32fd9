//! Where one algorithm takes over from another.

pub struct Thresholds;
impl Thresholds {
    pub fn current() -> Self {
        Self
    }
    pub fn karatsuba(&self, square: bool) -> usize {
        if square { 256 } else { 160 }
    }
}
