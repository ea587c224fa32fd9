//! The cap that the system puts on this process's memory.

/// The lower of the caps on address space and on data, in bytes: `ulimit -v` and `ulimit -d`.
#[cfg(target_os = "linux")]
pub fn cap() -> Option<usize> {
    let caps = [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().filter_map(|resource| {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: the call writes only to `limit`.
        let known = unsafe { libc::getrlimit(resource, &mut limit) } == 0;
        (known && limit.rlim_cur != libc::RLIM_INFINITY).then_some(limit.rlim_cur)
    });
    caps.min()?.try_into().ok()
}

#[cfg(not(target_os = "linux"))]
pub fn cap() -> Option<usize> {
    None
}
