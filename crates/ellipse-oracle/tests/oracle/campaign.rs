use ellipse_oracle::{Campaign, Case, Family, Grade, PlainEllipse};
use serde_json::Value;

use crate::{lager, true_points};

fn campaign(family: Family) -> Campaign {
    Campaign::new().families([family]).count(40)
}

#[test]
fn by_default_the_first_shape_is_a_plain_ellipse_or_ellipsoid() {
    let is_plain = |case: &Case| !matches!(case, Case::Shapes(..));
    let subject = |case: &Case| case.answer().ok().filter(|_| is_plain(case));
    assert_eq!(
        Campaign::new().count(2).grade(subject).count(Grade::Exact),
        36
    );
    assert_eq!(
        Campaign::new()
            .count(2)
            .grade(subject)
            .count(Grade::Unsupported),
        0
    );
}

#[test]
fn true_answers_pass_every_family() {
    let report = Campaign::new()
        .families(Family::ALL.to_vec())
        .count(5)
        .grade(|case| case.answer().ok());
    assert!(report.passed(), "{report}");
    assert_eq!(report.count(Grade::Exact), 5 * Family::ALL.len());
}

#[test]
fn a_subject_that_takes_nothing_does_not_pass() {
    let report = campaign(Family::GenericLines).grade_ellipses(true_points);
    assert_eq!(
        (report.count(Grade::Unsupported), report.passed()),
        (40, false)
    );
    assert!(report.to_string().contains("Not supported: generic_lines"));
}

#[test]
fn a_planted_bug_is_counted_and_shrunk() {
    let at_most_two = |a, b| true_points(a, b).into_iter().take(2).collect::<Vec<_>>();
    let report = campaign(Family::Generic).grade_ellipses(at_most_two);
    let has_more = |case: &Case| case.answer().unwrap().points().len() > 2;
    let expected = Family::Generic.cases(1).take(40).filter(has_more).count();
    assert_eq!(
        (report.count(Grade::WrongCount), report.bugs()),
        (expected, expected)
    );

    let family = &report.families()[0];
    let (worst, smallest) = (
        family.worst().unwrap().case(),
        family.smallest_failure().unwrap().case(),
    );
    assert!(has_more(smallest) && smallest.to_rust().len() < worst.to_rust().len() - 150);
    assert!(report.to_string().contains(&smallest.to_rust()));
}

#[test]
fn the_tolerance_divides_inexact_from_far_off() {
    let shifted = |a, b| {
        true_points(a, b)
            .into_iter()
            .map(|[x, y]| [x + 1e-4, y])
            .collect::<Vec<_>>()
    };
    let strict = campaign(Family::Generic)
        .shrinking(false)
        .grade_ellipses(shifted);
    let lenient = campaign(Family::Generic)
        .tolerance(1e-2)
        .grade_ellipses(shifted);
    assert!(lenient.passed() && lenient.count(Grade::Inexact) > 20);
    assert_eq!(
        [strict.count(Grade::FarOff), strict.bugs()],
        [lenient.count(Grade::Inexact); 2]
    );

    // 1e-4 over radii between 0.2 and 2 lies in one of two decades.
    let json: Value = serde_json::from_str(&strict.to_json()).unwrap();
    let bins = json["histogram_bins"]
        .as_array()
        .unwrap()
        .iter()
        .zip(json["families"][0]["histogram"].as_array().unwrap());
    let filled: Vec<_> = bins
        .filter(|(_, count)| **count != 0)
        .map(|(label, _)| label)
        .collect();
    assert_eq!(filled, ["≤ 1e-4", "≤ 1e-3"]);
}

#[test]
fn a_point_given_twice_is_a_bug_unless_the_other_could_vanish() {
    let first_twice = |a, b| match true_points(a, b)[..] {
        [first, _] => vec![first; 2],
        ref points => points.to_vec(),
    };
    let grade = |family| {
        campaign(family)
            .shrinking(false)
            .grade_ellipses(first_twice)
    };
    let (clear, touching) = (grade(Family::Generic), grade(Family::Contact));
    assert!(clear.bugs() > 0 && clear.bugs() == clear.count(Grade::FarOff));
    assert!(touching.bugs() < touching.count(Grade::FarOff));
}

#[test]
fn a_panic_is_a_crash_and_its_text_stays_text() {
    let fragile = |a: PlainEllipse, b| {
        if a.radii[0] > 1.9 {
            std::panic::resume_unwind(Box::new("<script>\"too long\"</script>\x1b[2J"));
        }
        true_points(a, b)
    };
    let report = campaign(Family::Generic).count(100).grade_ellipses(fragile);
    let smallest = report.families()[0].smallest_failure().unwrap();
    assert_eq!(smallest.grade(), Grade::Crashed);
    assert!(
        matches!(smallest.case(), Case::Ellipses(a, _) if a.radii == [2.0, 1.0]),
        "{smallest}"
    );
    assert!(!report.to_string().contains('\x1b'));
    let html = report.to_html();
    assert!(html.contains("&lt;script&gt;&quot;too long") && !html.contains("<script"));
}

#[test]
fn every_kind_of_case_gets_a_finite_picture() {
    let wild = |_: &Case| {
        Some(
            r#"{"relation":"?","points":[[1e308,null],[-1e308,0],[0,0]]}"#
                .parse::<ellipse_oracle::Answer>()
                .unwrap(),
        )
    };
    let html = Campaign::new()
        .families(Family::ALL.to_vec())
        .count(2)
        .shrinking(false)
        .grade(wild)
        .to_html();
    let pictures: Vec<_> = html
        .split("<svg class=\"picture\"")
        .skip(1)
        .filter_map(|rest| rest.split("</svg>").next())
        .collect();
    assert_eq!(pictures.len(), Family::ALL.len());
    for picture in pictures {
        assert!(
            picture.contains("class=\"a\" points=\"") && picture.contains("class=\"b\""),
            "{picture}"
        );
        assert!(
            !["NaN", "inf", "points=\"\""]
                .iter()
                .any(|bad| picture.contains(bad)),
            "{picture}"
        );
    }
}

#[test]
fn the_example_method_is_sound_in_general_position_and_not_far_away() {
    let failures = |family| {
        campaign(family)
            .shrinking(false)
            .grade_ellipses(lager::intersect)
            .failures()
    };
    assert!(failures(Family::Generic) <= 1);
    assert!(failures(Family::Far) >= 20);
}
