//! Modular powers.

use super::*;
use crate::thresholds::RECIPROCAL;

#[test]
fn modular_powers_match_the_oracle() {
    on_every_backend(|| {
        let mut random = Random::new(15);
        let mut moduli: Vec<Vec<u64>> = Vec::new();
        for len in lengths(&[9, 12, 15, RECIPROCAL, 120]) {
            moduli.push(operand(&mut random, len));
            moduli.push([random.shaped(len - 1), [BASE / 512 - random.below(2)].to_vec()].concat());
        }
        moduli.extend((0..=11).map(|words| binary::power_of_two(64 * words)));
        moduli.extend(
            (0..70).map(|twos| binary::shifted_left(&random.shaped(twos as usize % 13 + 1), twos)),
        );
        for near in moduli {
            for m in [limbs::difference(&near, &[1]), limbs::sum(&near, &[1]), near] {
                let Some(top) = m.len().checked_sub(1) else { continue };
                let exponent_len = if top > 100 { 1 } else { random.below(20) as usize };
                let random_exponent = oracle(&random.shaped(exponent_len));
                let sparse =
                    (oracle(&[5]) << (random.below(200) / (1 + top as u64 / 20))) + random.below(2);
                let bases = [random.shaped(2 * top + 3), limbs::difference(&m, &[1])];
                for (base, exponent) in bases.iter().zip([random_exponent, sparse]) {
                    let power = modulus::pow(base, &exponent.to_u64_digits(), &m);
                    assert_eq!(
                        modulus::Modulus::new(&m).pow(base, &exponent.to_u64_digits()),
                        power
                    );
                    assert_eq!(oracle(&power), oracle(base).modpow(&exponent, &oracle(&m)));
                }
            }
        }
    });
}

fn check(base: &[u64], exponent: u128, m: &[u64]) {
    let exponent = num_bigint::BigUint::from(exponent);
    let power = modulus::pow(base, &exponent.to_u64_digits(), m);
    assert_eq!(oracle(&power), oracle(base).modpow(&exponent, &oracle(m)));
}

#[test]
fn folded_residues_fit_at_every_length_and_top_limb() {
    on_every_backend(|| {
        let mut random = Random::new(8);
        for len in 12..=122 {
            for top in [1, BASE / 512 - 1, BASE / 512, BASE / 16 - 1, BASE - 1] {
                check(&random.limbs(len), 255, &[random.limbs(len - 1), [top].to_vec()].concat());
            }
        }
    });
}

#[test]
fn the_power_of_two_in_a_modulus_is_right_for_even_bases_and_any_exponent() {
    for twos in 1..=64 {
        for exponent in [32, 33, 64, 1 << 64, (1 << 64) + 1] {
            [2, 3, 6]
                .iter()
                .for_each(|&base| check(&[base], exponent, &binary::shifted_left(&[7], twos)));
        }
    }
}
