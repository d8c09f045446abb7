//! Simpler numbers to put in a query's place.

use super::template::{NumberRole, written};

/// Past this many numbers, only changes to all at once are tried.
const NUMBERS_TRIED_SINGLY: usize = 64;

/// Fewer characters are simpler, and among as many, smaller numbers.
pub fn cost(numbers: &[f64]) -> (usize, u64) {
    let size: f64 = numbers.iter().map(|number| number.abs()).sum();
    (numbers.iter().map(|&number| written(number).len()).sum(), size.to_bits())
}

pub fn bits(numbers: &[f64]) -> Vec<u64> {
    numbers.iter().map(|number| number.to_bits()).collect()
}

fn to_digits(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits - 1).parse().unwrap_or(number)
}

/// Changes to all numbers keep a configuration as it is, more or less. Changes to one simplify it.
pub fn candidates(numbers: &[f64], roles: &[NumberRole]) -> Vec<Vec<f64>> {
    let changed = |change: &dyn Fn(usize, f64) -> f64| -> Vec<f64> {
        numbers.iter().enumerate().map(|(index, &number)| change(index, number)).collect()
    };
    let mut wholes = vec![numbers.to_vec()];
    let tried_singly = 0..numbers.len().min(NUMBERS_TRIED_SINGLY);
    for first in tried_singly.clone().filter(|&index| roles[index] == NumberRole::Position(0)) {
        let origin = |axis| {
            if roles.get(first + axis) == Some(&NumberRole::Position(axis)) { numbers[first + axis] } else { 0.0 }
        };
        wholes.push(changed(&|index, number| match roles[index] {
            NumberRole::Position(axis) => number - origin(axis),
            NumberRole::Constant(count) => {
                number + (0..count).map(|axis| numbers[index - count + axis] * origin(axis)).sum::<f64>()
            }
            _ => number,
        }));
    }
    let mut all = Vec::new();
    for whole in wholes.iter().flat_map(|moved| scalings(moved, roles)) {
        all.extend([1, 2, 3, 6].map(|digits| whole.iter().map(|&number| to_digits(number, digits)).collect()));
        all.extend([whole.iter().map(|number| number.round()).collect(), whole]);
    }
    for one in tried_singly {
        let old = numbers[one];
        let roundings = [1, 2, 3, 5, 8, 11, 14, 15].map(|digits| to_digits(old, digits));
        for new in [0.0, 1.0, -old, old.round(), (old / 2.0).trunc()].into_iter().chain(roundings) {
            all.push(changed(&|index, number| if index == one { new } else { number }));
            all.push(changed(&|_, number| if number == old { new } else { number }));
        }
    }
    all
}

/// The same configuration at its own size, near 1, and in the smallest integers.
fn scalings(numbers: &[f64], roles: &[NumberRole]) -> [Vec<f64>; 7] {
    let with_roles = || numbers.iter().copied().zip(roles);
    let sizes = || with_roles().filter(|(_, role)| **role != NumberRole::Other).map(|(number, _)| number.abs());
    let largest = sizes().fold(0.0, f64::max);
    let [binary, decimal] = [2.0_f64, 10.0].map(|base| base.powf(largest.log(base).floor()));
    [1.0, 2.0, binary, binary / 8.0, binary / 128.0, decimal, sizes().fold(0.0, common_measure)].map(|unit| {
        with_roles().map(|(number, role)| if *role == NumberRole::Other { number } else { number / unit }).collect()
    })
}

/// The greatest number of which both are whole multiples. The remainder of floats is exact.
fn common_measure(mut a: f64, mut b: f64) -> f64 {
    while b > 0.0 {
        (a, b) = (b, a % b);
    }
    a
}
