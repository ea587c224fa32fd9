//! The one place where work goes to other threads, under the `parallel` feature.
//!
//! No lock or thread-local borrow is held across these calls, so they can nest inside a caller's
//! own rayon tasks.

/// Whether work on so many words is shared between threads.
#[inline]
pub fn is_shared(_words: usize) -> bool {
    #[cfg(feature = "parallel")]
    return _words >= crate::thresholds::PARALLEL && rayon::current_num_threads() > 1;
    #[cfg(not(feature = "parallel"))]
    false
}

/// Does `work` on each of `parts`, which come to about `_words` words in all.
#[inline]
pub fn for_each<T: Send>(_words: usize, parts: impl Iterator<Item = T>, work: impl Fn(T) + Sync) {
    #[cfg(feature = "parallel")]
    if is_shared(_words) {
        use rayon::prelude::*;
        return parts.collect::<alloc::vec::Vec<T>>().into_par_iter().for_each(&work);
    }
    parts.for_each(work);
}
