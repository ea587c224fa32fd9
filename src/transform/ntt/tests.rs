//! The ranges of `docs/ntt.md`, each tried at its ends, which no affordable product reaches.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::field::Field;
use super::garner::{Garner, MAX_TERMS, Scales};
use super::integers::residue;
use super::passes::Ntt;
use super::primes::{PRIMES, Prime, invert, times};
use crate::limbs::BASE;
use crate::testing::{Random, oracle};
use crate::transform::MIN_LEN;
use crate::transform::tree::{Direction, Node, Tree, quarters};
use crate::vector::{Backend, Lanes, on_every_backend, vectorized};

/// The largest multiplicand.
const MOST: i64 = (1 << 51) - 1;

/// Runs `check(field, prime)` for each prime on each back end.
macro_rules! in_every_field {
    ($check:ident) => {
        on_every_backend(|| {
            for prime in &PRIMES {
                vectorized!(s => $check(Field::new(s, prime), prime));
            }
        })
    };
}

fn splat<S: Lanes>(f: Field<S>, value: i64) -> S::u64s {
    f.import(f.s.ints(value as u64))
}

fn value<S: Lanes>(f: Field<S>, x: S::u64s) -> i64 {
    f.export(x)[0] as i64
}

#[test]
fn range_product_holds() {
    fn check<S: Lanes>(f: Field<S>, &Prime { p, .. }: &Prime) {
        let mut random = Random::new(40);
        for _ in 0..500 {
            let near_the_top = MOST as u64 - random.below(p);
            for x in [0, p, MOST as u64, near_the_top, near_the_top / p * p] {
                let assert_is_product = |result, w| {
                    let result = value(f, result);
                    assert!(result.unsigned_abs() <= p, "{x} * {w} gives {result}");
                    assert_eq!(result.rem_euclid(p as i64) as u64, times(x, w, p));
                };
                for w in [0, 1, p - 1, random.below(p)] {
                    assert_is_product(f.times(splat(f, x as i64), f.constant(w)), w);
                }
                assert_is_product(f.reduce(splat(f, x as i64)), 1);
            }
        }
    }
    in_every_field!(check);
}

#[test]
fn range_forward_holds_for_the_longest_transform() {
    fn check<S: Lanes>(f: Field<S>, prime: &Prime) {
        let (p, levels) = (prime.p as i64, i64::from((MAX_TERMS / 2).ilog2()));
        let [least, most] = [0, BASE].map(|limb| value(f, f.input(f.s.ints(limb))));
        assert!(least - levels * p >= 2 * p && most + levels * p <= MOST);
    }
    in_every_field!(check);
}

#[test]
fn integers_enter_as_residues_below_4p() {
    for &Prime { p, .. } in &PRIMES {
        let multiple = i64::MAX / p as i64 * p as i64;
        let sizes = [0, 1, multiple - 1, multiple, multiple + 1, i64::MAX];
        for value in sizes.into_iter().flat_map(|size| [size, -size]).chain([i64::MIN]) {
            assert!(residue(value, p) < 4 * p, "{value}");
            assert_eq!(residue(value, p) % p, value.rem_euclid(p as i64) as u64);
        }
    }
}

#[test]
fn range_leaf_holds() {
    fn check<S: Lanes>(f: Field<S>, prime: &Prime) {
        let (p, mut a) = (prime.p as i64, [0; 8]);
        f.s.store(&mut a, splat(f, MOST));
        for b in [-p, 1 - p, -1, 0, p / 2, p - 1, p] {
            let product = value(f, f.leaf_product(&a, splat(f, b), splat(f, b)));
            assert!(product.abs() <= 10 * p);
            let exact = S::WIDTH as i128 * i128::from(MOST) * i128::from(b);
            let scaled = i128::from(product) << Field::<S>::LEAF_SHIFT;
            assert_eq!((scaled - exact) % i128::from(p), 0);
        }
    }
    in_every_field!(check);
}

#[test]
fn range_inverse_holds() {
    fn check<S: Lanes>(f: Field<S>, prime: &'static Prime) {
        let (p, ntt) = (prime.p as i64, Ntt::new(Backend::current(), prime, MIN_LEN));
        for signs in 0..16 {
            let block = &mut [0; 32][..4 * S::WIDTH];
            for (i, row) in quarters(block).into_iter().enumerate() {
                f.s.store(row, splat(f, (16 * p - 1) * (1 - 2 * (signs >> i & 1))));
            }
            ntt.pass(Node::ROOT, Direction::Inverse)(quarters(block));
            assert!(quarters(block).iter().all(|row| value(f, f.s.load(row)).abs() <= 2 * p));
        }
    }
    in_every_field!(check);
}

#[test]
fn range_capacity_holds() {
    fn check<S: Lanes>(s: S, coefficient: &BigInt) {
        // A transform of one vector has no levels, so only its leaf scales the residues.
        let residues = PRIMES.each_ref().map(|prime @ &Prime { p, .. }| {
            let residue = coefficient.mod_floor(&p.into()).to_u64().unwrap();
            let scaled = times(residue, invert(1 << Field::<S>::LEAF_SHIFT, p), p);
            [splat(Field::new(s, prime), scaled as i64)[0]; 8]
        });
        let (garner, mut out) = (Garner::new(s, Scales::new(s, S::WIDTH)), [0; 8]);
        let carry = garner.carry(&mut out, residues.each_ref().map(|row| &row[..]));
        let sum = BigInt::from(oracle(&out)) + carry * BigInt::from(BASE).pow(8);
        assert_eq!(sum, coefficient * BigInt::from(oracle(&[1; 8])));
    }
    on_every_backend(|| {
        let mut random = Random::new(41);
        for less in (0..200).map(|i| if i == 0 { 0 } else { random.below(BASE) }) {
            let large = BigInt::from(MAX_TERMS) * BASE * (BASE - less);
            for coefficient in [-&large, large] {
                vectorized!(s => check(s, &coefficient));
            }
        }
    });
}
