use std::collections::BTreeSet;

use ellipse_kernel::Ellipse;
use ellipse_oracle::{Case, Family};

/// FNV-1a over the bits of every number.
fn digest(cases: impl Iterator<Item = Case>) -> u64 {
    let mut hash = 0xcbf2_9ce4_8422_2325_u64;
    for shape in cases.flat_map(|case| case.shapes()) {
        shape.map(|v| {
            hash = (hash ^ v.to_bits())
                .wrapping_mul(0x100_0000_01b3)
                .rotate_left(7)
        });
    }
    hash
}

#[test]
fn a_seed_gives_the_same_cases_everywhere() {
    let of = |families: &[Family]| digest(families.iter().flat_map(|f| f.cases(1).take(200)));
    let (first, later) = Family::ALL.split_at(18);
    assert_eq!(
        [of(first), of(later)],
        [13_138_490_533_072_415_205, 9_885_246_474_022_057_416]
    );
}

#[test]
fn seeds_and_families_give_different_cases() {
    let digests: BTreeSet<_> = Family::ALL
        .iter()
        .flat_map(|family| (0..3).map(|seed| digest(family.cases(seed).take(10))))
        .collect();
    assert_eq!(digests.len(), 3 * Family::ALL.len());
}

#[test]
fn names_parse_and_an_unknown_one_lists_them() {
    for family in Family::ALL {
        assert_eq!(family.name().parse().ok(), Some(*family));
    }
    let message = "thinn".parse::<Family>().unwrap_err().to_string();
    assert!(
        message.contains("thinn") && message.contains("near_tangent"),
        "{message}"
    );
}

#[test]
fn cases_survive_the_trip_through_a_query() {
    for case in Family::ALL
        .iter()
        .flat_map(|family| family.cases(2).take(30))
    {
        assert_eq!(Case::from_query(&case.into()), Some(case));
    }
}

#[test]
fn every_case_has_an_answer() {
    for case in Family::ALL
        .iter()
        .flat_map(|family| family.cases(3).take(25))
    {
        assert!(case.answer().is_ok(), "{case:?}");
    }
}

fn patterns(family: Family, count: usize) -> BTreeSet<Vec<u8>> {
    let pattern = |case: Case| {
        let mut pattern: Vec<_> = case
            .answer()
            .unwrap()
            .points()
            .filter_map(|(_, m)| m)
            .collect();
        pattern.sort_unstable();
        pattern
    };
    family.cases(1).take(count).map(pattern).collect()
}

#[test]
fn contact_is_exact_and_has_every_tangential_pattern() {
    // No points means equal ellipses. A rounded construction would give only ones.
    let expected = [&[][..], &[2], &[2, 2], &[1, 1, 2], &[1, 3], &[4]].map(Vec::from);
    assert_eq!(patterns(Family::Contact, 1000), expected.into());
}

#[test]
fn rounded_tangency_falls_on_both_sides() {
    let expected = [&[][..], &[1, 1], &[1, 1, 1, 1]].map(Vec::from);
    assert_eq!(patterns(Family::NearTangent, 100), expected.into());
}

#[test]
fn symmetric_reaches_every_branch() {
    let branch = |case| {
        let Case::Ellipses(a, b) = case else {
            unreachable!()
        };
        let [a, b] = [a, b].map(|e| Ellipse::from_axis(e.center, e.radii, e.axis).unwrap());
        a.intersect_exact(&b).branch().name()
    };
    let branches: BTreeSet<_> = Family::Symmetric.cases(1).take(300).map(branch).collect();
    assert_eq!(
        Vec::from_iter(branches),
        [
            "hyperbola",
            "identical",
            "line",
            "line_pair",
            "parabola",
            "vertical_lines"
        ]
    );
}

#[test]
fn solid_contact_is_never_clear_of_touching() {
    let relation = |case: Case| case.answer().unwrap().relation().unwrap().to_owned();
    let relations: BTreeSet<_> = Family::SolidContact
        .cases(1)
        .take(200)
        .map(relation)
        .collect();
    for clear in ["separated", "a_contains_b", "b_contains_a"] {
        assert!(!relations.contains(clear), "{relations:?}");
    }
    assert!(relations.contains("touching_outside") && relations.contains("a_contains_b_touching"));
}

#[test]
fn straight_has_joints_and_overlaps_of_every_kind() {
    let answers = Family::Straight
        .cases(1)
        .take(400)
        .map(|case| case.answer().unwrap().to_string());
    let all: String = answers.collect();
    for word in [
        r#""multiplicity":2"#,
        r#""overlaps":[]"#,
        "from",
        "ray",
        "line",
    ] {
        assert!(all.contains(word), "{word}");
    }
}

#[test]
fn natural_has_every_form_and_exact_tangencies() {
    let all: String = Family::Natural
        .cases(1)
        .take(100)
        .map(|case| case.to_query(""))
        .collect();
    for key in [
        "bulge",
        "sweep",
        "through",
        "foci",
        "covariance",
        "origin",
        "point",
    ] {
        assert!(all.contains(key), "{key}");
    }
    assert!(patterns(Family::Natural, 400).contains(&vec![2]));
}
