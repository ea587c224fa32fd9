//! Bytes, radixes, shifts, bit operations and floats against num-bigint.

#![no_main]

use denary::BigInt;
use denary_fuzz::{Operand, assert_same};
use libfuzzer_sys::arbitrary::{self, Arbitrary};
use num_traits::{FromPrimitive, ToPrimitive};

#[derive(Arbitrary, Debug)]
enum Operation {
    Radix(u8),
    Shift(u16),
    Bit(u16),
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
        Operation::Shift(bits) => {
            assert_same(&(&a << bits), &(&theirs << bits));
            assert_same(&(a >> bits), &(theirs >> bits));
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
