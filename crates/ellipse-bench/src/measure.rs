//! Filling in a row.

use std::collections::BTreeMap;
use std::time::Duration;

use ellipse_kernel::Stage;

use crate::batches;
use crate::input::Input;
use crate::pair::{Pair, used};
use crate::peers::{Peer, Peers};
use crate::row::Row;
use crate::timing::{Mean, mean, percentile_99};
use crate::workload::Workload;

/// A modern predictor learns tens of thousands of branches, and a pair takes some tens.
const PAIRS_TO_DEFEAT_PREDICTOR: usize = 2000;

/// The groups of columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Measure {
    Find,
    Relation,
    Batch,
    Parallel,
    Exact,
    Curve,
    Contacts,
    Occt,
    Lib2geom,
    Cgal,
}

pub struct Bench {
    /// Empty for all.
    pub only: Vec<Measure>,
    /// For each time.
    pub budget: Duration,
    pub peers: Peers,
}

/// Work that runs `call` on each input of a block.
fn on_each<T>(call: impl Fn(Pair<'_>) -> T + Copy) -> impl Fn(&[Input]) {
    move |block| block.iter().for_each(|input| used(input.with_pair(call)))
}

/// The share of each stage among the inputs for which `call` names one.
fn stage_shares(
    inputs: &[Input],
    call: impl Fn(Pair<'_>) -> Option<Stage>,
) -> BTreeMap<&'static str, f64> {
    let stages: Vec<_> = inputs
        .iter()
        .filter_map(|input| input.with_pair(&call)?)
        .collect();
    let mut counts = BTreeMap::new();
    for stage in &stages {
        *counts.entry(stage.name()).or_insert(0.0) += 1.0;
    }
    counts
        .into_iter()
        .map(|(name, count)| (name, count / stages.len() as f64))
        .collect()
}

fn those(inputs: &[Input], keep: impl Fn(Pair<'_>) -> bool) -> Vec<Input> {
    inputs
        .iter()
        .filter(|input| input.with_pair(&keep) == Some(true))
        .cloned()
        .collect()
}

impl Bench {
    fn wants(&self, measure: Measure) -> bool {
        self.only.is_empty() || self.only.contains(&measure)
    }

    pub fn time_peer(&self, peer: Peer, workload: &Workload) -> Option<Mean> {
        let measure = match peer {
            Peer::Occt => Measure::Occt,
            Peer::Lib2geom => Measure::Lib2geom,
            Peer::Cgal | Peer::CgalRegions => Measure::Cgal,
        };
        self.wants(measure)
            .then(|| self.peers.time(peer, workload, self.budget))?
    }

    pub fn row(&self, workload: &Workload) -> Row {
        let (inputs, budget) = (&workload.inputs[..], self.budget);
        let mut row = Row {
            file: workload.source.clone(),
            pairs: inputs.len(),
            skipped: workload.skipped,
            too_few_pairs: inputs.len() < PAIRS_TO_DEFEAT_PREDICTOR,
            threads: rayon::current_num_threads(),
            big_integers: if cfg!(feature = "gmp") {
                "gmp"
            } else {
                "num-bigint"
            },
            ..Row::default()
        };
        let mut record = |name, mean: Option<Mean>| {
            row.pairs_timed.extend(mean.map(|mean| (name, mean.pairs)));
            mean.map(|mean| mean.ns)
        };
        if self.wants(Measure::Find) {
            let time = mean(inputs, 1, budget, on_each(|pair| pair.find()));
            row.find_ns = record("find", time);
            row.find_p99_ns = percentile_99(inputs, budget, on_each(|pair| pair.find()));
            row.stages = stage_shares(&inputs[..time.map_or(0, |time| time.pairs)], |pair| {
                pair.find()
            });
        }
        if self.wants(Measure::Relation) {
            let inputs = those(inputs, |pair| pair.has_relation());
            let time = mean(&inputs, 1, budget, on_each(|pair| pair.relation()));
            row.relation_ns = record("relation", time);
            row.relation_stages =
                stage_shares(&inputs[..time.map_or(0, |time| time.pairs)], |pair| {
                    pair.relation()
                });
        }
        if self.wants(Measure::Batch) || self.wants(Measure::Parallel) {
            let time = batches::POINTS.time(inputs, budget);
            row.batch_ns = record("batch", time);
            let planar = batches::RELATIONS.time(inputs, budget);
            let solid = batches::SOLID_RELATIONS.time(inputs, budget);
            row.batch_relation_ns = record("batch_relation", planar.or(solid));
            if self.wants(Measure::Parallel) {
                // Ellipsoids have no batch of points, so theirs is the relation's.
                row.parallel_speedup = match (time, solid) {
                    (Some(time), _) => batches::POINTS.speedup(inputs, time, budget),
                    (_, Some(time)) => batches::SOLID_RELATIONS.speedup(inputs, time, budget),
                    _ => None,
                };
            }
        }
        if self.wants(Measure::Curve) {
            let inputs = those(inputs, |pair| pair.has_curve());
            row.curve_ns = record(
                "curve",
                mean(&inputs, 1, budget, on_each(|pair| pair.curve())),
            );
        }
        if self.wants(Measure::Contacts) {
            let inputs = those(inputs, |pair| pair.has_contacts());
            let time = mean(&inputs, 1, budget, on_each(|pair| pair.contacts()));
            let timed = &inputs[..time.map_or(0, |time| time.pairs)];
            let plain = mean(timed, 1, budget, on_each(|pair| pair.find()));
            row.contacts_ns = record("contacts", time);
            row.contacts_to_find = time.zip(plain).map(|(time, plain)| time.ns / plain.ns);
        }
        if self.wants(Measure::Exact) {
            row.exact_ns = record(
                "exact",
                mean(inputs, 1, budget, on_each(|pair| pair.exact())),
            );
        }
        row.occt_ns = record("occt", self.time_peer(Peer::Occt, workload));
        row.lib2geom_ns = record("lib2geom", self.time_peer(Peer::Lib2geom, workload));
        row.cgal_ns = record("cgal", self.time_peer(Peer::Cgal, workload));
        row
    }
}
