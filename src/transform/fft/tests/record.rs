//! Reads `record.txt`, which holds what the model in `proofs` computes.

use alloc::vec::Vec;

/// The rows of the table called `name`. There is at least one.
pub fn rows(name: &str) -> Vec<Vec<u64>> {
    let lines = include_str!("record.txt").lines().filter_map(|line| line.split_once(' '));
    let numbers = |row: &str| row.split(' ').map(|number| number.parse().unwrap()).collect();
    let rows: Vec<_> = lines.filter(|line| line.0 == name).map(|line| numbers(line.1)).collect();
    assert!(!rows.is_empty(), "the record has no table of {name}");
    rows
}
