//! Allocation: buffers for results, and scratch that is reused between calls.

#![allow(unsafe_code)]

use alloc::{vec, vec::Vec};
use core::ops::{Deref, DerefMut};

/// Buffers of this many bytes are worth asking huge pages for.
const HUGE: usize = 4 << 20;
/// The most idle scratch that the process keeps, in words: 64 MiB.
pub const MAX_POOLED: usize = 8 << 20;
/// Words in a cache line.
const LINE: usize = 8;

/// `len` zeros.
#[inline]
pub fn zeros<T: Copy + From<u8>>(len: usize) -> Vec<T> {
    if len < HUGE / size_of::<T>() {
        // Common allocators serve this from a faster path than they do `vec![0; len]`.
        let mut words = Vec::with_capacity(len);
        words.resize(len, 0.into());
        return words;
    }
    let mut words = vec![0.into(); len];
    advise_huge_pages(&mut words);
    words
}

#[cfg(all(feature = "std", target_os = "linux"))]
fn advise_huge_pages<T>(words: &mut [T]) {
    const HUGE_PAGE: usize = 2 << 20;
    let skipped = words.as_ptr().align_offset(HUGE_PAGE).min(words.len());
    let pages = &mut words[skipped..];
    let bytes = size_of_val(pages) / HUGE_PAGE * HUGE_PAGE;
    // SAFETY: the range lies inside `words`, and this advice leaves its contents as they are.
    // A refusal costs only speed, so the result is ignored.
    unsafe { libc::madvise(pages.as_mut_ptr().cast(), bytes, libc::MADV_HUGEPAGE) };
}

#[cfg(not(all(feature = "std", target_os = "linux")))]
fn advise_huge_pages<T>(_: &mut [T]) {}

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

/// Words with arbitrary contents that start on a cache line. They return to a pool when dropped.
pub struct Scratch {
    buffer: Vec<u64>,
    start: usize,
    len: usize,
}

impl Scratch {
    pub fn new(len: usize) -> Self {
        let buffer = pool::take(len + LINE).unwrap_or_else(|| zeros(len + LINE));
        let start = buffer.as_ptr().align_offset(LINE * 8).min(LINE);
        let mut scratch = Self { buffer, start, len };
        if cfg!(debug_assertions) {
            scratch.fill(u64::MAX / 3);
        }
        scratch
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        pool::give(core::mem::take(&mut self.buffer));
    }
}

impl Deref for Scratch {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        &self.buffer[self.start..][..self.len]
    }
}

impl DerefMut for Scratch {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.buffer[self.start..][..self.len]
    }
}

/// Idle buffers, shared by all threads. No computing is done under the lock.
#[cfg(feature = "std")]
mod pool {
    use std::{sync::Mutex, vec::Vec};

    use super::MAX_POOLED;

    const MAX_BUFFERS: usize = 16;

    /// The least recently used comes first.
    static IDLE: Mutex<Vec<Vec<u64>>> = Mutex::new(Vec::new());

    /// The smallest idle buffer of at least `len` words, and of those the most recently used.
    pub fn take(len: usize) -> Option<Vec<u64>> {
        let mut idle = IDLE.lock().ok()?;
        let fitting = (0..idle.len()).rev().filter(|&i| idle[i].len() >= len);
        let best = fitting.min_by_key(|&i| idle[i].len())?;
        Some(idle.remove(best))
    }

    pub fn give(buffer: Vec<u64>) {
        if buffer.len() > MAX_POOLED {
            return;
        }
        let Ok(mut idle) = IDLE.lock() else { return };
        idle.push(buffer);
        while idle.len() > MAX_BUFFERS || idle.iter().map(Vec::len).sum::<usize>() > MAX_POOLED {
            idle.remove(0);
        }
    }
}

/// Without a lock there is no pool.
#[cfg(not(feature = "std"))]
mod pool {
    use alloc::vec::Vec;

    pub fn take(_: usize) -> Option<Vec<u64>> {
        None
    }

    pub fn give(_: Vec<u64>) {}
}
