//! Work without the interpreter's lock. No thread is relied on across a `fork`, which
//! `multiprocessing` does.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};
use std::{process, thread};

use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// How often a long call looks for Ctrl-C.
const PATIENCE: Duration = Duration::from_millis(50);
/// A call that ends sooner starts no thread.
const SHORT: Duration = Duration::from_micros(200);

/// Runs `work` on each block, on up to `threads` threads or else on all cores. The error is that of
/// a signal, or else that of the first block that has one.
pub fn in_blocks<B>(
    py: Python<'_>,
    threads: Option<usize>,
    blocks: impl Iterator<Item = B> + Send,
    work: impl Fn(B) -> PyResult<()> + Sync,
) -> PyResult<()> {
    let (blocks, stop) = (Mutex::new(blocks.enumerate()), AtomicBool::new(false));
    // Blocks start in order, so all before a failed one still run.
    let next = || match stop.load(Ordering::Relaxed) {
        true => None,
        false => blocks.lock().unwrap_or_else(PoisonError::into_inner).next(),
    };
    let run = |between: &mut dyn FnMut() -> PyResult<()>| {
        while let Some((index, block)) = next() {
            let result = work(block).map_err(|error| (Some(index), error));
            if let Err(failure) = result.and_then(|()| between().map_err(|error| (None, error))) {
                stop.store(true, Ordering::Relaxed);
                return Some(failure);
            }
        }
        None
    };
    let failure = py.detach(|| {
        thread::scope(|scope| {
            let (mut since, mut helpers) = (Instant::now(), None::<Vec<_>>);
            let own = run(&mut || {
                if helpers.is_none() && since.elapsed() > SHORT {
                    let cores = thread::available_parallelism().map_or(1, usize::from);
                    let start = |_| {
                        thread::Builder::new()
                            .spawn_scoped(scope, || run(&mut || Ok(())))
                            .ok()
                    };
                    helpers = Some(
                        (1..threads.unwrap_or(cores).min(cores))
                            .filter_map(start)
                            .collect(),
                    );
                } else if since.elapsed() > PATIENCE {
                    since = Instant::now();
                    Python::attach(|py| py.check_signals())?;
                }
                Ok(())
            });
            let others = helpers.into_iter().flatten().filter_map(|helper| {
                (helper.join()).unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            });
            others.chain(own).min_by_key(|(index, _)| *index)
        })
    });
    failure.map_or(Ok(()), |(_, error)| Err(error))
}

/// Runs what may use `rayon`, in a pool that belongs to this process.
pub fn in_pool<T: Send>(py: Python<'_>, work: impl FnOnce() -> T + Send) -> PyResult<T> {
    static POOL: Mutex<Option<(u32, &ThreadPool)>> = Mutex::new(None);

    let mut known = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    let pool = match *known {
        Some((owner, pool)) if owner == process::id() => pool,
        _ => Box::leak(Box::new(
            ThreadPoolBuilder::new()
                .build()
                .map_err(std::io::Error::other)?,
        )),
    };
    *known = Some((process::id(), pool));
    drop(known);
    Ok(py.detach(|| pool.install(work)))
}
