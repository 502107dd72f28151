//! Regions, each timed from doubles to rounded loops beside the peers.

mod offsets;
mod work;

use std::io::{self, Write};
use std::slice;
use std::time::Duration;

use ellipse_region::{Operation, Region};
use serde::Serialize;

use crate::pair::used;
use crate::peers::Peers;
use crate::row::duration;
use crate::timing::mean;

/// Time Booleans, offsets and arrangements on one thread, beside cavalier_contours, i_overlay and CGAL
#[derive(clap::Args)]
pub struct Args {
    /// Time only the rows whose name holds one of these [default: all but the million discs]
    words: Vec<String>,
    /// Write a JSON object for each comparison in place of the table
    #[arg(long)]
    json: bool,
    /// Leave out CGAL, which takes minutes
    #[arg(long)]
    no_cgal: bool,
    /// About how long each measurement takes; it makes at least three passes
    #[arg(long, value_name = "SECONDS", default_value = "1", value_parser = crate::seconds)]
    seconds: Duration,
}

#[derive(Serialize)]
struct Comparison<'a> {
    work: &'a str,
    ns: Option<f64>,
    /// A peer, or a smaller workload.
    against: &'a str,
    against_ns: Option<f64>,
    ratio: Option<f64>,
    /// The most that the ratio should be.
    target: f64,
}

struct Table<'a> {
    args: &'a Args,
    peers: Peers,
}

impl Table<'_> {
    fn wants(&self, work: &str) -> bool {
        let words = &self.args.words;
        words.iter().any(|word| work.contains(word))
            || words.is_empty() && !work.contains("million")
    }

    fn time<T, R>(&self, inputs: &[T], run: impl Fn(&T) -> R) -> Option<f64> {
        let work = |block: &[T]| block.iter().for_each(|input| used(run(input)));
        Some(mean(inputs, 1, self.args.seconds, work)?.ns)
    }

    /// The time of a call that must not fail.
    fn time_own<T, R>(
        &self,
        inputs: &[T],
        run: impl Fn(&T) -> Result<R, ellipse_region::Error>,
    ) -> Option<f64> {
        self.time(inputs, |input| run(input).expect("the workloads are valid"))
    }

    fn report(
        &self,
        work: &str,
        ns: Option<f64>,
        (against, against_ns): (&str, Option<f64>),
        target: f64,
    ) -> io::Result<()> {
        let ratio = ns.zip(against_ns).map(|(own, other)| own / other);
        let text = match self.args.json {
            true => serde_json::to_string(&Comparison {
                work,
                ns,
                against,
                against_ns,
                ratio,
                target,
            })?,
            false => {
                let [ratio, target] =
                    [ratio, Some(target)].map(|x| x.map_or("-".into(), |x| format!("{x:.4}")));
                line([
                    work,
                    &duration(ns),
                    against,
                    &duration(against_ns),
                    &ratio,
                    &target,
                ])
            }
        };
        writeln!(io::stdout(), "{text}")
    }
}

fn line([work, time, against, other, ratio, target]: [&str; 6]) -> String {
    format!("{work:40} {time:>9}  {against:22} {other:>9} {ratio:>8} {target:>8}")
}

pub fn run(args: &Args) -> io::Result<()> {
    let table = Table {
        args,
        peers: Peers::for_regions(args.no_cgal),
    };
    if !args.json {
        writeln!(
            io::stdout(),
            "{}",
            line(["", "time", "against", "time", "ratio", "target"])
        )?;
    }
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build();
    let rows = || {
        [small, polygons, discs, ellipses, offsets::rows]
            .iter()
            .try_for_each(|rows| rows(&table))
    };
    one_thread.map_err(io::Error::other)?.install(rows)
}

fn small(table: &Table) -> io::Result<()> {
    for (name, shape) in [
        (
            "union of two rounded rectangles",
            work::rounded_rectangle as fn(_) -> _,
        ),
        ("union of two slots", work::slot),
    ] {
        if table.wants(name) {
            let pairs = work::pairs(shape);
            let peer = (
                "cavalier_contours",
                table.time(&pairs, work::cavalier_union),
            );
            table.report(name, table.time_own(&pairs, work::unite_bulges), peer, 4.0)?;
        }
    }
    Ok(())
}

fn polygons(table: &Table) -> io::Result<()> {
    for (name, make) in [
        (
            "polygons: two coasts, 100,000 edges",
            work::coasts as fn() -> _,
        ),
        ("polygons: 25,088 squares", work::boards),
    ] {
        if table.wants(name) {
            let pair = [make()];
            let peer = ("i_overlay", table.time(&pair, work::overlay_union));
            table.report(name, table.time_own(&pair, work::unite_polygons), peer, 3.0)?;
        }
    }
    Ok(())
}

fn discs(table: &Table) -> io::Result<()> {
    let time =
        |operation, discs: Vec<_>| table.time_own(&[discs], |x| work::combine_discs(operation, x));
    let union = |count| time(Operation::Union, work::scattered_discs(count));
    let name = "union of 10,000 discs";
    if table.wants(name) {
        let (discs, own) = (work::scattered_discs(10_000), union(10_000));
        let polygons = table.time(&[work::as_64_gons(&discs)], work::overlay_fill);
        table.report(name, own, ("i_overlay on 64-gons", polygons), 1.0)?;
        let cgal = table.peers.time_regions("discs", discs.as_flattened());
        table.report(name, own, ("CGAL", cgal), 1.0 / 30.0)?;
    }
    for (name, count) in [
        ("union of 100,000 discs", 100_000),
        ("union of a million discs", 1_000_000),
    ] {
        if table.wants(name) {
            table.report(
                name,
                union(count),
                ("a tenth as many", union(count / 10)),
                14.0,
            )?;
        }
    }
    let name = "100,000 discs united on all cores";
    if table.wants(name) {
        let discs = work::discs(&work::scattered_discs(100_000)).expect("the discs are valid");
        let time = || table.time_own(&[&discs], |&x| Region::combine(Operation::Union, x));
        let cores = rayon::ThreadPoolBuilder::new().build();
        let own = cores.map_err(io::Error::other)?.install(time);
        table.report(name, own, ("one thread", time()), 0.75)?;
    }
    let name = "xor of 10,000 concentric discs";
    if table.wants(name) {
        let [own, fewer] =
            [10_000, 1000].map(|count| time(Operation::Xor, work::concentric_discs(count)));
        table.report(name, own, ("a tenth as many", fewer), 14.0)?;
    }
    let name = "chain of 1,000 operations";
    if table.wants(name) {
        // The discs stay in one place, so that most of them meet the region.
        let discs = work::scattered_discs(1000).into_iter();
        let discs: Vec<_> = discs
            .map(|[x, y, radius]| [x / 16.0, y / 16.0, radius])
            .collect();
        // The short chains are its tenths, since some stretches are harder than others.
        let chains = |count| discs.chunks(count).collect::<Vec<_>>();
        let [own, fewer] =
            [1000, 100].map(|count| table.time_own(&chains(count), |x| work::chain(x)));
        table.report(name, own, ("a tenth as many", fewer), 14.0)?;
    }
    Ok(())
}

fn ellipses(table: &Table) -> io::Result<()> {
    let name = "arrangement of 200 ellipses";
    if table.wants(name) {
        let numbers = work::coarse_ellipses(200);
        let own = table.time_own(slice::from_ref(&numbers), |x| work::arrange(x));
        table.report(
            name,
            own,
            ("CGAL", table.peers.time_regions("ellipses", &numbers)),
            0.001,
        )?;
    }
    Ok(())
}
