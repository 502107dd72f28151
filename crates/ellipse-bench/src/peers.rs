//! Other libraries, timed by their adapters in `peers/`.

use std::io::{Read, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{env, thread};

use crate::timing::Mean;
use crate::workload::Workload;

/// How long past its budget an adapter may run before it counts as hung.
const GRACE: Duration = Duration::from_secs(60);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Peer {
    Occt,
    Lib2geom,
    Cgal,
    CgalRegions,
}

impl Peer {
    fn name(self) -> &'static str {
        match self {
            Self::Occt => "occt",
            Self::Lib2geom => "lib2geom",
            Self::Cgal => "cgal",
            Self::CgalRegions => "cgal_regions",
        }
    }

    /// In `$ELLIPSE_PEERS`, or else in `peers` beside this program's directory.
    fn adapter(self) -> Option<PathBuf> {
        let directory = match env::var_os("ELLIPSE_PEERS") {
            Some(directory) => PathBuf::from(directory),
            None => env::current_exe().ok()?.parent()?.parent()?.join("peers"),
        };
        Some(directory.join(self.name())).filter(|path| path.is_file())
    }
}

/// The adapters that are to be run.
#[derive(Default)]
pub struct Peers(Vec<(Peer, PathBuf)>);

impl Peers {
    /// The peers for pairs and single calls.
    pub fn unless(unwanted: bool) -> Self {
        Self::find(&[Peer::Occt, Peer::Lib2geom, Peer::Cgal], unwanted)
    }

    /// The peers for regions that are not Rust crates.
    pub fn for_regions(unwanted: bool) -> Self {
        Self::find(&[Peer::CgalRegions], unwanted)
    }

    /// Finds the built adapters, and says how to build the others.
    fn find(peers: &[Peer], unwanted: bool) -> Self {
        if unwanted {
            return Self::default();
        }
        let (mut found, mut missing) = (Vec::new(), Vec::new());
        for &peer in peers {
            match peer.adapter() {
                Some(path) => found.push((peer, path)),
                None => missing.push(peer.name()),
            }
        }
        if !missing.is_empty() {
            let names = missing.join(" ");
            eprintln!(
                "note: some peers are not built; run crates/ellipse-bench/peers/build.sh {names}"
            );
        }
        let peers = Self(found);
        if peers.has(Peer::Lib2geom) {
            eprintln!(
                "note: lib2geom 1.2.2, as in Debian 12, predates upstream fixes to Ellipse::intersect"
            );
        }
        peers
    }

    fn has(&self, peer: Peer) -> bool {
        self.0.iter().any(|(found, _)| *found == peer)
    }

    /// The peer's time on those queries of `workload` that it takes. A failure becomes a note.
    pub fn time(&self, peer: Peer, workload: &Workload, budget: Duration) -> Option<Mean> {
        let (_, adapter) = self.0.iter().find(|(found, _)| *found == peer)?;
        // CGAL gets through only a few dozen pairs in a second.
        let budget = if peer == Peer::Cgal {
            5 * budget
        } else {
            budget
        };
        let mut command = Command::new(adapter);
        command.arg("--time").arg(budget.as_secs_f64().to_string());
        run(command, workload.for_peers(), budget + GRACE)
            .inspect_err(|cause| {
                eprintln!(
                    "note: {}: no time for {}: {cause}",
                    workload.source,
                    peer.name()
                )
            })
            .ok()
            .filter(|mean| mean.pairs > 0)
    }

    /// The nanoseconds of CGAL's one pass over a region workload. A failure becomes a note.
    pub fn time_regions(&self, work: &str, numbers: &[f64]) -> Option<f64> {
        let (_, adapter) = self
            .0
            .iter()
            .find(|(found, _)| *found == Peer::CgalRegions)?;
        let mut command = Command::new(adapter);
        command.args([work, "1"]);
        let text = numbers.iter().map(|number| format!("{number}\n"));
        run(command, text.collect(), 30 * GRACE)
            .inspect_err(|cause| eprintln!("note: no time for CGAL's {work}: {cause}"))
            .ok()
            .map(|time| time.ns)
    }

    /// Open CASCADE's time for one of its own calls. A failure becomes a note.
    pub fn time_call(&self, name: &str, numbers: &[f64], budget: Duration) -> Option<Mean> {
        let (_, adapter) = self.0.iter().find(|(found, _)| *found == Peer::Occt)?;
        let mut command = Command::new(adapter);
        command.args(["--call", name, &budget.as_secs_f64().to_string()]);
        let text = numbers.iter().map(|number| format!("{number}\n"));
        run(command, text.collect(), budget + GRACE)
            .inspect_err(|cause| eprintln!("note: no time for occt's {name}: {cause}"))
            .ok()
    }
}

fn run(
    mut command: Command,
    queries: String,
    limit: Duration,
) -> Result<Mean, Box<dyn std::error::Error>> {
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut child = command.spawn()?;
    let (mut stdin, mut stdout) = child
        .stdin
        .take()
        .zip(child.stdout.take())
        .ok_or("no pipes")?;
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        // An adapter prints only after it has read everything. If it dies, its status says so.
        let _ = stdin.write_all(queries.as_bytes());
        drop(stdin);
        let mut output = String::new();
        sender.send(stdout.read_to_string(&mut output).map(|_| output))
    });
    let Ok(output) = receiver.recv_timeout(limit) else {
        child.kill()?;
        child.wait()?;
        return Err(format!("still running after {} s", limit.as_secs()).into());
    };
    match child.wait()? {
        status if status.success() => {
            Ok(serde_json::from_str(output?.lines().last().unwrap_or(""))?)
        }
        status => Err(status.to_string().into()),
    }
}
