//! Work without the interpreter's lock. No thread is relied on across a `fork`, which
//! `multiprocessing` does.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError, mpsc};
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
            let others = helpers
                .into_iter()
                .flatten()
                .filter_map(|helper| (helper.join()).unwrap_or_else(|panic| resume_unwind(panic)));
            others.chain(own).min_by_key(|(index, _)| *index)
        })
    });
    failure.map_or(Ok(()), |(_, error)| Err(error))
}

/// The pool for `rayon`, with the process that it belongs to. Only a thread that holds the
/// interpreter's lock takes this one, so a `fork` never finds it taken.
static POOL: Mutex<Option<(u32, Arc<ThreadPool>)>> = Mutex::new(None);

fn pool(_: Python<'_>) -> PyResult<Arc<ThreadPool>> {
    let mut known = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    // The threads of a parent's pool do not exist here, so they cannot be told to end.
    std::mem::forget(known.take_if(|(owner, _)| *owner != process::id()));
    let pool = match &*known {
        Some((_, pool)) => Arc::clone(pool),
        None => Arc::new((ThreadPoolBuilder::new().build()).map_err(std::io::Error::other)?),
    };
    *known = Some((process::id(), Arc::clone(&pool)));
    Ok(pool)
}

/// Runs work that cannot be cut into blocks, and may use `rayon`. A signal ends only the wait: the
/// work runs on and its result is dropped. Later calls get a new pool, and so do not queue behind it.
pub fn in_pool<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let (sender, receiver) = mpsc::channel();
    pool(py)?.spawn(move || drop(sender.send(catch_unwind(AssertUnwindSafe(work)))));
    let wait = move || {
        loop {
            match receiver.recv_timeout(PATIENCE) {
                Ok(result) => return Ok(result.unwrap_or_else(|panic| resume_unwind(panic))),
                Err(_) => Python::attach(|py| py.check_signals())?,
            }
        }
    };
    py.detach(wait).inspect_err(|_| {
        *POOL.lock().unwrap_or_else(PoisonError::into_inner) = None;
    })
}
