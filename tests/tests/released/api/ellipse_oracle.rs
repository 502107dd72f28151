//! What the first release of `ellipse-oracle` made public.

use ::ellipse_oracle::{Answer, Campaign, Case, Error, Family, FamilyReport, Finding, Grade, Judgement, LineKind, Location, PlainEllipse, PlainEllipsoid, PlainLine, Query, QueryError, Relation, Report, Shape, Verdict, shrink};

fn answer_with_relation(this: Answer, relation: Relation) -> Answer { Answer::with_relation(this, relation) }
fn answer_relation(this: &Answer) -> Option<&str> { Answer::relation(this) }
fn answer_points(this: &Answer) -> impl ExactSizeIterator<Item = (&[f64], Option<u8>)> { Answer::points(this) }
implements!(Answer: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, PartialEq, From<Vec<[f64; 2]>>, From<Vec<([f64; 2], u8)>>, From<Relation>, From<Location>, std::str::FromStr, serde::Serialize, std::fmt::Display);

fn campaign_new() -> Campaign { Campaign::new() }
fn campaign_families(this: Campaign, families: impl IntoIterator<Item = Family>) -> Campaign { Campaign::families(this, families) }
fn campaign_count(this: Campaign, count: usize) -> Campaign { Campaign::count(this, count) }
fn campaign_seed(this: Campaign, seed: u64) -> Campaign { Campaign::seed(this, seed) }
fn campaign_tolerance(this: Campaign, tolerance: f64) -> Campaign { Campaign::tolerance(this, tolerance) }
fn campaign_shrinking(this: Campaign, shrinking: bool) -> Campaign { Campaign::shrinking(this, shrinking) }
fn campaign_grade_ellipses<A: Into<Answer>>(this: &Campaign, subject: impl FnMut(PlainEllipse, PlainEllipse) -> A) -> Report { Campaign::grade_ellipses(this, subject) }
fn campaign_grade<A: Into<Answer>>(this: &Campaign, subject: impl FnMut(&Case) -> Option<A>) -> Report { Campaign::grade(this, subject) }
fn campaign_grade_command(this: &Campaign, command: std::process::Command, timeout: std::time::Duration) -> std::io::Result<Report> { Campaign::grade_command(this, command, timeout) }
implements!(Campaign: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, Default);

fn case_as_ellipses() -> fn(PlainEllipse, PlainEllipse) -> Case { Case::Ellipses }
fn case_as_ellipse_line() -> fn(PlainEllipse, PlainLine) -> Case { Case::EllipseLine }
fn case_as_ellipse_point() -> fn(PlainEllipse, [f64; 2]) -> Case { Case::EllipsePoint }
fn case_as_ellipsoids() -> fn(PlainEllipsoid, PlainEllipsoid) -> Case { Case::Ellipsoids }
fn case_as_ellipsoid_line() -> fn(PlainEllipsoid, PlainLine<3>) -> Case { Case::EllipsoidLine }
fn case_as_ellipsoid_point() -> fn(PlainEllipsoid, [f64; 3]) -> Case { Case::EllipsoidPoint }
fn case_to_query(this: &Case, id: &str) -> String { Case::to_query(this, id) }
fn case_to_rust(this: &Case) -> String { Case::to_rust(this) }
fn case_shapes(this: &Case) -> [Shape<f64>; 2] { Case::shapes(this) }
fn case_from_query(query: &Query) -> Option<Case> { Case::from_query(query) }
fn case_answer(this: &Case) -> Result<Answer, Error> { Case::answer(this) }
fn case_judge(this: &Case, got: impl Into<Answer>) -> Result<Judgement, Error> { Case::judge(this, got) }
implements!(Case: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, From<[PlainEllipse; 2]>, From<[PlainEllipsoid; 2]>);
implements!(Query: From<Case>);

fn error_as_query() -> fn(QueryError) -> Error { Error::Query }
fn error_as_malformed() -> fn(String) -> Error { Error::Malformed }
fn error_as_unknown_family() -> fn(String) -> Error { Error::UnknownFamily }
implements!(Error: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, std::error::Error, std::fmt::Display, From<QueryError>);

fn family_variants() -> [Family; 18] { [Family::Generic, Family::Grid, Family::Drafted, Family::Symmetric, Family::Contact, Family::Kissing, Family::NearTangent, Family::NearEqual, Family::Thin, Family::Far, Family::Extreme, Family::GenericLines, Family::Lines, Family::SolidGeneric, Family::SolidGrid, Family::SolidContact, Family::SolidNearTangent, Family::SolidLines] }
const _: &[Family] = Family::ALL;
fn family_name(this: Family) -> &'static str { Family::name(this) }
fn family_description(this: Family) -> &'static str { Family::description(this) }
fn family_case(this: Family, seed: u64, index: u64) -> Case { Family::case(this, seed, index) }
fn family_cases(this: Family, seed: u64) -> impl Iterator<Item = Case> { Family::cases(this, seed) }
implements!(Family: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::hash::Hash, std::fmt::Display, std::str::FromStr);

fn family_report_family(this: &FamilyReport) -> Family { FamilyReport::family(this) }
fn family_report_count(this: &FamilyReport, grade: Grade) -> usize { FamilyReport::count(this, grade) }
fn family_report_failures(this: &FamilyReport) -> usize { FamilyReport::failures(this) }
fn family_report_bugs(this: &FamilyReport) -> usize { FamilyReport::bugs(this) }
fn family_report_worst(this: &FamilyReport) -> Option<&Finding> { FamilyReport::worst(this) }
fn family_report_smallest_failure(this: &FamilyReport) -> Option<&Finding> { FamilyReport::smallest_failure(this) }
implements!(FamilyReport: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn finding_case(this: &Finding) -> &Case { Finding::case(this) }
fn finding_grade(this: &Finding) -> Grade { Finding::grade(this) }
fn finding_is_ill_conditioned(this: &Finding) -> bool { Finding::is_ill_conditioned(this) }
fn finding_judgement(this: &Finding) -> Option<&Judgement> { Finding::judgement(this) }
implements!(Finding: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, std::fmt::Display);

fn grade_variants() -> [Grade; 12] { [Grade::Skipped, Grade::Unsupported, Grade::Exact, Grade::Inexact, Grade::Refused, Grade::FarOff, Grade::WrongMultiplicity, Grade::WrongRelation, Grade::WrongCount, Grade::Garbage, Grade::Crashed, Grade::Hung] }
fn grade_name(this: Grade) -> &'static str { Grade::name(this) }
fn grade_is_failure(this: Grade) -> bool { Grade::is_failure(this) }
implements!(Grade: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, PartialOrd, Ord, std::hash::Hash);

fn judgement_new(query: Query, got: Answer) -> Result<Judgement, Error> { Judgement::new(query, got) }
fn judgement_verdict(this: &Judgement) -> Verdict { Judgement::verdict(this) }
fn judgement_want(this: &Judgement) -> &Answer { Judgement::want(this) }
fn judgement_got(this: &Judgement) -> &Answer { Judgement::got(this) }
fn judgement_ulps(this: &Judgement) -> Option<u64> { Judgement::ulps(this) }
fn judgement_distance(this: &Judgement) -> Option<f64> { Judgement::distance(this) }
fn judgement_is_ill_conditioned(this: &Judgement) -> bool { Judgement::is_ill_conditioned(this) }
fn judgement_sensitivity(this: &Judgement) -> f64 { Judgement::sensitivity(this) }
implements!(Judgement: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug);

fn plain_ellipse_fields(center: [f64; 2], radii: [f64; 2], axis: [f64; 2]) -> PlainEllipse { PlainEllipse { center, radii, axis } }
fn plain_ellipse_angle(this: &PlainEllipse) -> f64 { PlainEllipse::angle(this) }
implements!(PlainEllipse: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn plain_ellipsoid_fields(center: [f64; 3], radii: [f64; 3], quaternion: [f64; 4]) -> PlainEllipsoid { PlainEllipsoid { center, radii, quaternion } }
implements!(PlainEllipsoid: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn plain_line_fields<const N: usize>(kind: LineKind, points: [[f64; N]; 2]) -> PlainLine<N> { PlainLine { kind, points } }
implements!(PlainLine<2>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq);

fn report_to_html(this: &Report) -> String { Report::to_html(this) }
fn report_to_json(this: &Report) -> String { Report::to_json(this) }
fn report_families(this: &Report) -> &[FamilyReport] { Report::families(this) }
fn report_count(this: &Report, grade: Grade) -> usize { Report::count(this, grade) }
fn report_failures(this: &Report) -> usize { Report::failures(this) }
fn report_bugs(this: &Report) -> usize { Report::bugs(this) }
fn report_passed(this: &Report) -> bool { Report::passed(this) }
implements!(Report: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, std::fmt::Display, Clone, std::fmt::Debug);

fn verdict_variants() -> [Verdict; 5] { [Verdict::Exact, Verdict::Inexact, Verdict::WrongCount, Verdict::WrongMultiplicity, Verdict::WrongRelation] }
fn verdict_name(this: Verdict) -> &'static str { Verdict::name(this) }
fn verdict_is_wrong(this: Verdict) -> bool { Verdict::is_wrong(this) }
implements!(Verdict: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::hash::Hash);

fn call_shrink(case: Case, still_fails: impl FnMut(&Case) -> bool) -> Case { shrink(case, still_fails) }
