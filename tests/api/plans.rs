//! What `*` says that it would do.

use denary::Algorithm::{Fft, Karatsuba, Ntt, Schoolbook};

use crate::support::{ten_to, two_to, uint};

#[test]
fn the_choice_follows_the_size() {
    let short = uint("1074").mul_plan(&uint("2351"));
    assert_eq!(
        (short.algorithm(), short.transform_len(), short.error_bound()),
        (Schoolbook, None, None)
    );
    let long = two_to(100_000).mul_plan(&two_to(99_999));
    assert_eq!((long.algorithm(), long.digits_per_point()), (Fft, Some(5)));
    assert!(long.to_string().contains("rounding error at most 0."));
    assert_eq!(ten_to(50_000_000).mul_plan(&ten_to(50_000_000)).algorithm(), Ntt);
}

#[test]
fn the_printed_bound_is_never_below_the_proven_one() {
    for digits in [1, 100, 1_000, 10_000, 100_000] {
        let plan = ten_to(digits).mul_plan_with(&ten_to(digits), Fft);
        let printed: f64 = plan.to_string().rsplit(' ').next().unwrap().parse().unwrap();
        assert!((0.0..=1e-4).contains(&(printed - plan.error_bound().unwrap())), "{plan}");
    }
}

#[test]
fn a_forced_algorithm_is_the_one_planned() {
    for algorithm in [Schoolbook, Karatsuba, Fft, Ntt] {
        assert_eq!(two_to(999).mul_plan_with(&two_to(500), algorithm).algorithm(), algorithm);
    }
}

#[test]
fn the_worst_digits_get_narrower_points_and_never_a_bound_of_a_half() {
    let mut widths = Vec::new();
    for limbs in [1_000, 8_000, 50_000, 500_000] {
        let pattern = if limbs <= 8_000 { "499994999949999" } else { "499499949994999" };
        let worst = uint(&pattern.repeat(limbs));
        let plan = worst.mul_plan_with(&worst, Fft);
        assert!(plan.error_bound().unwrap() < 0.5);
        assert_eq!(worst.mul_with(&worst, Fft), worst.mul_with(&worst, Ntt));
        widths.extend(plan.digits_per_point());
    }
    assert_eq!(widths, [5, 4, 4, 3]);
}
