//! Single calls of the API, each timed from random doubles to the answer in doubles.

mod curves;
pub mod draw;
mod measures;
mod pairs;
mod solids;

use std::io::{self, Write};
use std::time::Duration;

use ellipse_oracle::Family;
use serde::Serialize;

use crate::pair::used;
use crate::peers::{Peer, Peers};
use crate::row::{duration, ratio};
use crate::timing::mean;
use crate::workload::Workload;
use draw::Draw;

/// Time single calls, construction included, beside Open CASCADE's own
#[derive(clap::Args)]
pub struct Args {
    /// Time only the rows whose name holds one of these
    words: Vec<String>,
    /// Write a JSON object for each row in place of the table
    #[arg(long)]
    json: bool,
    /// Time only the kernel
    #[arg(long)]
    no_peers: bool,
    /// Inputs of each row
    #[arg(long, value_name = "N", default_value_t = 20_000, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    count: u32,
    /// About how long each measurement takes
    #[arg(long, value_name = "SECONDS", default_value = "0.3", value_parser = crate::seconds)]
    seconds: Duration,
}

/// The name of a row, and what it is held against.
#[derive(Clone, Copy, Serialize)]
struct Call {
    call: &'static str,
    /// The most that it should take, as a multiple of Open CASCADE's time on `generic`.
    target: f64,
    /// The call in `peers/occt_calls.hpp` that takes the same numbers.
    #[serde(skip)]
    peer: Option<&'static str>,
}

fn call(call: &'static str, target: f64) -> Call {
    Call {
        call,
        target,
        peer: None,
    }
}

impl Call {
    fn beside(self, peer: &'static str) -> Self {
        Self {
            peer: Some(peer),
            ..self
        }
    }
}

#[derive(Serialize)]
struct Timed {
    #[serde(flatten)]
    call: Call,
    ns: f64,
    ratio: Option<f64>,
    occt_ns: Option<f64>,
    /// How many inputs got an error, which should be none.
    errors: usize,
}

struct Table<'a> {
    args: &'a Args,
    peers: Peers,
    occt_generic_ns: Option<f64>,
    rows: Vec<Timed>,
}

impl Table<'_> {
    /// Times `run` on the numbers that `make` draws, `K` at a time.
    fn row<const K: usize, T, E>(
        &mut self,
        call: Call,
        make: impl Fn(&mut Draw) -> Vec<f64>,
        run: impl Fn(&[f64; K]) -> Result<T, E>,
    ) {
        let words = &self.args.words;
        if !words.is_empty() && !words.iter().any(|word| call.call.contains(word)) {
            return;
        }
        let mut draw = Draw::default();
        let numbers = Vec::from_iter((0..self.args.count).flat_map(|_| make(&mut draw)));
        let inputs = numbers.as_chunks().0;
        assert_eq!(numbers.len(), K * self.args.count as usize, "{}", call.call);
        let work = |block: &[[f64; K]]| block.iter().for_each(|input| used(run(input)));
        let Some(time) = mean(inputs, 1, self.args.seconds, work) else {
            return;
        };
        let peer = |name| self.peers.time_call(name, &numbers, self.args.seconds);
        self.rows.push(Timed {
            call,
            ns: time.ns,
            ratio: self.occt_generic_ns.map(|occt| time.ns / occt),
            occt_ns: call.peer.and_then(peer).map(|time| time.ns),
            errors: (inputs[..time.pairs].iter().filter(|x| run(x).is_err())).count(),
        });
    }
}

pub fn run(args: &Args) -> io::Result<()> {
    let peers = Peers::unless(args.no_peers);
    let generic = Workload::of_family(Family::Generic, 1, args.count as usize);
    let mut table = Table {
        occt_generic_ns: (peers.time(Peer::Occt, &generic, args.seconds)).map(|time| time.ns),
        args,
        peers,
        rows: Vec::new(),
    };
    let line = |[name, time, multiple, target, peer]: [&str; 5]| {
        format!("{name:44} {time:>9} {multiple:>9} {target:>7} {peer:>9}")
    };
    let mut out = io::stdout();
    if !args.json {
        let yardstick = duration(table.occt_generic_ns);
        writeln!(out, "Multiples of Open CASCADE's {yardstick} on generic.")?;
        writeln!(out, "{}", line(["", "time", "multiple", "target", "OCCT"]))?;
    }
    for rows in [pairs::rows, curves::rows, measures::rows, solids::rows] {
        rows(&mut table);
        for row in table.rows.drain(..) {
            let Call { call, target, .. } = row.call;
            let [time, peer] = [Some(row.ns), row.occt_ns].map(duration);
            let text = match args.json {
                true => serde_json::to_string(&row)?,
                false => line([call, &time, &ratio(row.ratio), &target.to_string(), &peer]),
            };
            writeln!(out, "{text}")?;
            if row.errors > 0 {
                eprintln!("note: {call}: {} inputs got an error", row.errors);
            }
        }
    }
    Ok(())
}
