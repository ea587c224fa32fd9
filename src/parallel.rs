//! The one place where work goes to other threads, under the `parallel` feature.
//!
//! No lock or thread-local borrow is held across these calls, so they can nest inside a caller's
//! own rayon tasks.

/// Does `work` on each of `parts`, which come to about `_words` words in all.
#[inline]
pub fn for_each<T: Send>(_words: usize, parts: impl Iterator<Item = T>, work: impl Fn(T) + Sync) {
    #[cfg(feature = "parallel")]
    if _words >= crate::thresholds::PARALLEL && rayon::current_num_threads() > 1 {
        use rayon::prelude::*;
        return parts.collect::<alloc::vec::Vec<T>>().into_par_iter().for_each(&work);
    }
    parts.for_each(work);
}
