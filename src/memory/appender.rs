//! Writing a result into memory that has not been cleared.

use alloc::vec::Vec;

/// Appends to a vector within its capacity, without updating its length until dropped.
pub struct Appender<'a> {
    start: *mut u64,
    len: usize,
    capacity: usize,
    words: &'a mut Vec<u64>,
}

impl<'a> Appender<'a> {
    #[inline(always)]
    pub fn new(words: &'a mut Vec<u64>) -> Self {
        Self { start: words.as_mut_ptr(), len: words.len(), capacity: words.capacity(), words }
    }

    #[inline(always)]
    pub fn append(&mut self, more: &[u64]) {
        assert!(more.len() <= self.capacity - self.len);
        // SAFETY: the range is within the capacity of a vector that this has borrowed mutably.
        unsafe { self.start.add(self.len).copy_from_nonoverlapping(more.as_ptr(), more.len()) };
        self.len += more.len();
    }
}

impl Drop for Appender<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: `append` has written every word between the old length and this one.
        unsafe { self.words.set_len(self.len) };
    }
}
