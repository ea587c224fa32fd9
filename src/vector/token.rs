//! Proof that an x86-64 processor has some features.

/// Defines a token. One list says both what is detected and what the compiler may use.
macro_rules! token {
    ($Token:ident: $($feature:tt)*) => {
        #[derive(Clone, Copy, Debug)]
        pub struct $Token(());

        impl $Token {
            /// A soft-float target, such as a kernel's, has no vector registers.
            const TARGET_HAS_VECTORS: bool = cfg!(target_feature = "sse2");

            /// Without `std`, a feature is present if the compiler was told to assume it.
            pub fn detect() -> Option<Self> {
                #[cfg(feature = "std")]
                let present = $(std::is_x86_feature_detected!($feature))&&*;
                #[cfg(not(feature = "std"))]
                let present = cfg!(all($(target_feature = $feature),*));
                (present && Self::TARGET_HAS_VECTORS).then_some(Self(()))
            }

            #[inline(always)]
            fn with_features<R>(self, kernel: impl FnOnce() -> R) -> R {
                #[inline(never)]
                $(#[target_feature(enable = $feature)])*
                fn enter<R>(kernel: impl FnOnce() -> R) -> R {
                    kernel()
                }
                if !Self::TARGET_HAS_VECTORS {
                    unreachable!("there is no token, and the compiler could not build the kernel");
                }
                // SAFETY: `detect` found these features before it made `self`.
                unsafe { enter(kernel) }
            }
        }
    };
}
pub(super) use token;
