//! Bytes, radixes, shifts, bit operations and floats against num-bigint.

#![no_main]

use denary::BigInt;
use denary_fuzz::{Operand, assert_same};
use libfuzzer_sys::arbitrary::{self, Arbitrary};
use num_traits::{FromPrimitive, ToPrimitive};

#[derive(Arbitrary, Debug)]
enum Operation {
    Radix(u8),
    Words(u8),
    Shift(u16),
    Bit(u16),
    EachBit(u16, Operand),
    Bitwise(Operand),
    Float(f64),
}

libfuzzer_sys::fuzz_target!(|input: (Operation, Operand, Option<(u16, i8)>)| {
    let (operation, a, near_power_of_two) = input;
    let (mut a, mut theirs) = a.expand(20_000);
    if let Some((shift, offset)) = near_power_of_two {
        (a, theirs) = ((a << shift) + offset, (theirs << shift) + offset);
    }
    match operation {
        Operation::Radix(radix) => {
            let radix = u32::from(radix).max(1) + 1;
            let digits = theirs.to_radix_le(radix).1;
            assert!(
                a.to_radix_le(radix).1 == digits
                    && a.to_signed_bytes_be() == theirs.to_signed_bytes_be()
            );
            assert!(BigInt::from_radix_le(a.sign(), &digits, radix).as_ref() == Some(&a));
            assert!(BigInt::from_signed_bytes_le(&theirs.to_signed_bytes_le()) == a);
        }
        Operation::Words(skipped) => {
            let (hex, digits) = (format!("{theirs:x}"), theirs.to_u32_digits().1);
            assert!(
                format!("{a:x}") == hex
                    && BigInt::parse_bytes(hex.as_bytes(), 16).as_ref() == Some(&a)
            );
            assert!(a.to_u32_digits().1 == digits && BigInt::new(a.sign(), digits.clone()) == a);
            assert!(BigInt::from_bytes_be(a.sign(), &theirs.to_bytes_be().1) == a);
            let (mut ours, mut expected) = (a.iter_u32_digits(), digits.into_iter());
            let skipped = usize::from(skipped);
            assert_eq!(
                (ours.nth(skipped), ours.next_back(), ours.len()),
                (expected.nth(skipped), expected.next_back(), expected.len())
            );
            assert!(ours.eq(expected) && a.iter_u64_digits().eq(theirs.iter_u64_digits()));
        }
        Operation::Shift(bits) => {
            // Short counts have ways of their own.
            for bits in [bits, bits % 600, bits % 16] {
                assert_same(&(&a << bits), &(&theirs << bits));
                assert_same(&(&a >> bits), &(&theirs >> bits));
                assert_same(&(a.clone() >> bits), &(&theirs >> bits));
                assert!((a.clone() << bits) >> bits == a);
            }
        }
        Operation::EachBit(start, step) => {
            let (step, their_step) = step.expand(100);
            for _ in 0..2 {
                let mut positions = (u64::from(start)..).step_by(13).take(20);
                assert!(positions.all(|i| a.bit(i) == theirs.bit(i)));
                a += &step << start;
                theirs += &their_step << start;
            }
        }
        Operation::Bit(bit) => {
            let (bit, ours, their) = (u64::from(bit), a.magnitude(), theirs.magnitude());
            assert_eq!(
                (a.bits(), a.bit(bit), a.trailing_zeros()),
                (theirs.bits(), theirs.bit(bit), theirs.trailing_zeros())
            );
            assert_eq!(
                (ours.trailing_ones(), ours.count_ones()),
                (their.trailing_ones(), their.count_ones())
            );
            a.set_bit(bit, bit % 2 == 0);
            theirs.set_bit(bit, bit % 2 == 0);
            assert_same(&a, &theirs);
        }
        Operation::Bitwise(b) => {
            let (b, their_b) = b.expand(20_000);
            assert_same(&(&a & &b), &(&theirs & &their_b));
            assert_same(
                &(a.magnitude() | b.magnitude()).into(),
                &(theirs.magnitude() | their_b.magnitude()).into(),
            );
            assert_same(
                &(a.magnitude() ^ b.magnitude()).into(),
                &(theirs.magnitude() ^ their_b.magnitude()).into(),
            );
            assert_same(&(&a | &b), &(&theirs | &their_b));
            assert_same(&(a ^ b), &(theirs ^ their_b));
        }
        // num-bigint misrounds near ties, so the standard parser is the oracle for those.
        Operation::Float(x) => {
            let text = theirs.to_string();
            assert_eq!((a.to_f64(), a.to_f32()), (text.parse().ok(), text.parse().ok()));
            assert_eq!(
                format!("{:?}", BigInt::from_f64(x)),
                format!("{:?}", num_bigint::BigInt::from_f64(x))
            );
        }
    }
});
