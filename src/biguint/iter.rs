//! Iterators over binary digits.

use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::ops::Range;

use super::BigUint;

/// The words of a number, which is converted only when more than its lowest is wanted.
#[derive(Clone, Debug)]
struct Words<'a> {
    number: &'a BigUint,
    converted: Vec<u64>,
}

impl Words<'_> {
    #[inline]
    fn get(&mut self, index: usize) -> u64 {
        match (self.number.small(), self.converted.get(index)) {
            (Some(value), _) => (value >> (64 * index)) as u64,
            (_, Some(&word)) => word,
            _ if index == 0 => self.number.low_u64(),
            _ => {
                self.converted = self.number.to_u64_digits();
                self.converted[index]
            }
        }
    }
}

macro_rules! digit_iterator {
    ($(#[$doc:meta])* $Name:ident, $Digit:ty) => {
        $(#[$doc])*
        ///
        /// Its length and the lowest 64 bits are found without a conversion. The first digit that
        /// lies above those converts the whole number.
        #[derive(Clone, Debug)]
        pub struct $Name<'a> {
            words: Words<'a>,
            unread: Range<usize>,
        }

        impl<'a> $Name<'a> {
            #[inline]
            fn new(number: &'a BigUint) -> Self {
                let len = number.bits().div_ceil(<$Digit>::BITS.into()) as usize;
                Self { words: Words { number, converted: Vec::new() }, unread: 0..len }
            }

            #[inline]
            fn digit(&mut self, index: usize) -> $Digit {
                let per_word = (64 / <$Digit>::BITS) as usize;
                (self.words.get(index / per_word) >> (index % per_word * 32)) as $Digit
            }
        }

        impl Iterator for $Name<'_> {
            type Item = $Digit;

            #[inline]
            fn next(&mut self) -> Option<$Digit> {
                self.nth(0)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$Digit> {
                self.unread.nth(n).map(|index| self.digit(index))
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.unread.size_hint()
            }

            fn count(self) -> usize {
                self.unread.len()
            }

            fn last(mut self) -> Option<$Digit> {
                self.next_back()
            }
        }

        impl DoubleEndedIterator for $Name<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<$Digit> {
                self.unread.next_back().map(|index| self.digit(index))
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
    #[inline]
    pub fn iter_u32_digits(&self) -> U32Digits<'_> {
        U32Digits::new(self)
    }

    /// The digits of [`to_u64_digits`](Self::to_u64_digits), one by one.
    #[inline]
    pub fn iter_u64_digits(&self) -> U64Digits<'_> {
        U64Digits::new(self)
    }
}
