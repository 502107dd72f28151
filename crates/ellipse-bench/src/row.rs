//! The results for one workload, as JSON or as a line of a table.

use std::collections::BTreeMap;

use serde::Serialize;

/// Times are mean nanoseconds per pair, absent where the workload has no such query.
#[derive(Debug, Default, Serialize)]
pub struct Row {
    pub file: String,
    pub pairs: usize,
    /// Lines that are no valid query.
    pub skipped: usize,
    /// Whether a branch predictor may have learnt the workload.
    pub too_few_pairs: bool,
    pub find_ns: Option<f64>,
    pub find_p99_ns: Option<f64>,
    pub relation_ns: Option<f64>,
    pub batch_ns: Option<f64>,
    pub batch_relation_ns: Option<f64>,
    pub threads: usize,
    pub parallel_speedup: Option<f64>,
    pub exact_ns: Option<f64>,
    /// The library under the exact path.
    pub big_integers: &'static str,
    pub curve_ns: Option<f64>,
    pub contacts_ns: Option<f64>,
    /// The time for contacts as a multiple of `find` on the same pairs.
    pub contacts_to_find: Option<f64>,
    /// The share that each stage decided, of `find` and of `relation`.
    pub stages: BTreeMap<&'static str, f64>,
    pub relation_stages: BTreeMap<&'static str, f64>,
    pub occt_ns: Option<f64>,
    pub lib2geom_ns: Option<f64>,
    pub cgal_ns: Option<f64>,
    /// For each time, how many pairs fitted in the budget.
    pub pairs_timed: BTreeMap<&'static str, usize>,
    /// Open CASCADE's time on `generic` in this run, and ours as multiples of it.
    pub occt_generic_ns: Option<f64>,
    pub find_ratio: Option<f64>,
    pub relation_ratio: Option<f64>,
    pub batch_ratio: Option<f64>,
    /// The exact path's time as a multiple of CGAL's on this workload.
    pub exact_to_cgal: Option<f64>,
}

type Column = (&'static str, fn(&Row) -> String);

const COLUMNS: [Column; 17] = [
    ("pairs", |row| row.pairs.to_string()),
    ("find", |row| duration(row.find_ns)),
    ("p99", |row| duration(row.find_p99_ns)),
    ("relation", |row| duration(row.relation_ns)),
    ("batch", |row| duration(row.batch_ns)),
    ("batch rel", |row| duration(row.batch_relation_ns)),
    ("speed-up", |row| ratio(row.parallel_speedup)),
    ("exact", |row| duration(row.exact_ns)),
    ("curve", |row| duration(row.curve_ns)),
    ("contacts", |row| duration(row.contacts_ns)),
    ("/ find", |row| ratio(row.contacts_to_find)),
    ("OCCT", |row| duration(row.occt_ns)),
    ("lib2geom", |row| duration(row.lib2geom_ns)),
    ("CGAL", |row| duration(row.cgal_ns)),
    ("find*", |row| ratio(row.find_ratio)),
    ("relation*", |row| ratio(row.relation_ratio)),
    ("batch*", |row| ratio(row.batch_ratio)),
];

pub const LEGEND: &str = "Times are means per pair, construction included. \
    * As a multiple of Open CASCADE's time on generic.";

pub fn duration(ns: Option<f64>) -> String {
    match ns {
        None => "-".into(),
        Some(ns) if ns < 1e4 => format!("{ns:.0} ns"),
        Some(ns) if ns < 1e7 => format!("{:.0} µs", ns / 1e3),
        Some(ns) => format!("{:.0} ms", ns / 1e6),
    }
}

pub fn ratio(ratio: Option<f64>) -> String {
    ratio.map_or("-".into(), |ratio| format!("{ratio:.3}"))
}

fn line(first: &str, width: usize, cell: impl Fn(&Column) -> String, last: &str) -> String {
    let padded = |column: &Column| format!(" {:>1$}", cell(column), column.0.len().max(7));
    let cells: String = COLUMNS.iter().map(padded).collect();
    format!("{first:width$}{cells}  {last}")
}

impl Row {
    /// The table's first line, with names padded to `width`.
    pub fn heading(width: usize) -> String {
        line("", width, |column| column.0.into(), "stages")
    }

    pub fn table_line(&self, name: &str, width: usize) -> String {
        let share = |(stage, share): (_, &f64)| format!("{stage} {:.2}%", 100.0 * share);
        let stages: Vec<_> = self.stages.iter().map(share).collect();
        line(name, width, |column| column.1(self), &stages.join(", "))
    }

    /// What a reader should know before trusting the row.
    pub fn notes(&self) -> Vec<String> {
        let (file, pairs, skipped) = (&self.file, self.pairs, self.skipped);
        let few = format!(
            "{file}: {pairs} pairs are too few to defeat the branch predictor; all times may be low"
        );
        let invalid = format!("{file}: lines skipped as no valid query: {skipped}");
        (self.too_few_pairs.then_some(few).into_iter())
            .chain((skipped > 0).then_some(invalid))
            .collect()
    }

    pub fn set_ratios(&mut self, occt_generic_ns: Option<f64>) {
        let over = |ours: Option<f64>, theirs: Option<f64>| Some(ours? / theirs?);
        self.occt_generic_ns = occt_generic_ns;
        self.find_ratio = over(self.find_ns, occt_generic_ns);
        self.relation_ratio = over(self.relation_ns, occt_generic_ns);
        self.batch_ratio = over(self.batch_ns, occt_generic_ns);
        self.exact_to_cgal = over(self.exact_ns, self.cgal_ns);
    }
}
