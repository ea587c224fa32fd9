//! Iterators over binary digits.

use alloc::vec::IntoIter;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::BigUint;

macro_rules! digit_iterator {
    ($(#[$doc:meta])* $Name:ident, $Digit:ty) => {
        $(#[$doc])*
        ///
        /// The whole number is converted when the iterator is made.
        #[derive(Clone, Debug)]
        pub struct $Name<'a>(IntoIter<$Digit>, PhantomData<&'a BigUint>);

        impl Iterator for $Name<'_> {
            type Item = $Digit;

            fn next(&mut self) -> Option<$Digit> {
                self.0.next()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl DoubleEndedIterator for $Name<'_> {
            fn next_back(&mut self) -> Option<$Digit> {
                self.0.next_back()
            }
        }

        impl ExactSizeIterator for $Name<'_> {}
        impl FusedIterator for $Name<'_> {}
    };
}

digit_iterator!(
    /// The digits of a number in base 2^32, lowest first.
    U32Digits, u32
);
digit_iterator!(
    /// The digits of a number in base 2^64, lowest first.
    U64Digits, u64
);

impl BigUint {
    /// The digits of [`to_u32_digits`](Self::to_u32_digits), one by one.
    pub fn iter_u32_digits(&self) -> U32Digits<'_> {
        U32Digits(self.to_u32_digits().into_iter(), PhantomData)
    }

    /// The digits of [`to_u64_digits`](Self::to_u64_digits), one by one.
    pub fn iter_u64_digits(&self) -> U64Digits<'_> {
        U64Digits(self.to_u64_digits().into_iter(), PhantomData)
    }
}
