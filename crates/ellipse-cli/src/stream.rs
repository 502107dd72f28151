//! Replying to each record of an input: on every core, in order, in constant memory.
//!
//! One thread reads and hands each batch to the thread pool. For each it queues a ticket, which
//! the main thread redeems in turn and writes out. The queue is short, so reading waits for
//! writing. A batch is whatever has arrived, so a lone query is answered at once.

use std::io::{self, Read, Write};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::{iter, thread};

use ellipse_io::{Record, Records};
use rayon::prelude::*;

use crate::exit::{Failure, Outcome};
use crate::input::Input;
use crate::progress::Progress;

/// Enough quick queries that passing a batch between threads costs little beside answering it.
const BATCH_RECORDS: usize = 2048;
const QUEUED_BATCHES_PER_THREAD: usize = 2;

/// The promise of a batch's replies, or the read error that came in its place.
type Ticket<T> = io::Result<Receiver<Replies<T>>>;

struct Replies<T> {
    text: Vec<u8>,
    kept: Vec<T>,
    count: u64,
    failed: u64,
}

impl<T> Default for Replies<T> {
    fn default() -> Self {
        Self {
            text: Vec::new(),
            kept: Vec::new(),
            count: 0,
            failed: 0,
        }
    }
}

/// Writes to standard output what `reply` appends for each record. It says whether all was well.
pub fn for_each_record(
    input: Input,
    reply: impl Fn(&Record, &mut Vec<u8>) -> bool + Send + Sync + 'static,
) -> Result<Outcome, Failure> {
    let reply = move |record: &Record, out: &mut Vec<u8>| (reply(record, out), None);
    for_each_record_keeping(input, BATCH_RECORDS, reply, |()| Ok(()))
}

/// As [`for_each_record`], in batches of at most `batch`. What `reply` gives beside its verdict
/// goes to `keep`, in order.
pub fn for_each_record_keeping<T: Send + 'static>(
    input: Input,
    batch: usize,
    reply: impl Fn(&Record, &mut Vec<u8>) -> (bool, Option<T>) + Send + Sync + 'static,
    mut keep: impl FnMut(T) -> Result<(), Failure>,
) -> Result<Outcome, Failure> {
    let progress = Progress::new(input.size);
    let records = match input.holds_regions {
        true => Records::of_regions(progress.watch(input.reader)),
        false => Records::new(progress.watch(input.reader)),
    };
    let (queue, tickets) = sync_channel(QUEUED_BATCHES_PER_THREAD * rayon::current_num_threads());
    // Not a scoped thread: when the output closes, it may be waiting for input that never comes.
    let reader = thread::spawn(move || dispatch(records, batch, &Arc::new(reply), &queue));

    let mut stdout = io::stdout().lock();
    let (mut count, mut failed) = (0, 0);
    for ticket in tickets {
        let ticket = ticket.map_err(|error| Failure::about(&input.name, error))?;
        let replies = ticket
            .recv()
            .expect("a panic in the pool aborts the process");
        count += replies.count;
        failed += replies.failed;
        stdout
            .write_all(&replies.text)
            .and_then(|()| stdout.flush())
            .map_err(|error| Failure::writing(error).after(Outcome::of(failed == 0)))?;
        replies.kept.into_iter().try_for_each(&mut keep)?;
        progress.show(count, failed);
    }
    if let Err(panic) = reader.join() {
        std::panic::resume_unwind(panic);
    }
    Ok(Outcome::of(failed == 0))
}

fn dispatch<F, T: Send + 'static>(
    mut records: Records<impl Read>,
    size: usize,
    reply: &Arc<F>,
    queue: &SyncSender<Ticket<T>>,
) where
    F: Fn(&Record, &mut Vec<u8>) -> (bool, Option<T>) + Send + Sync + 'static,
{
    while let Some(first) = records.next() {
        let ticket = first.map(|first| {
            let ready = iter::once(first).chain(iter::from_fn(|| records.next_ready()));
            let batch: Vec<Record> = ready.take(size).collect();
            let (sender, ticket) = sync_channel(1);
            let reply = Arc::clone(reply);
            rayon::spawn_fifo(move || drop(sender.send(reply_to_batch(&batch, &*reply))));
            ticket
        });
        if queue.send(ticket).is_err() {
            return;
        }
    }
}

/// Idle threads share even one batch, which matters when a small file holds slow queries.
fn reply_to_batch<T: Send>(
    batch: &[Record],
    reply: &(impl Fn(&Record, &mut Vec<u8>) -> (bool, Option<T>) + Sync),
) -> Replies<T> {
    batch
        .par_iter()
        .fold(Replies::default, |mut replies, record| {
            replies.count += 1;
            let (succeeded, kept) = reply(record, &mut replies.text);
            replies.failed += u64::from(!succeeded);
            replies.kept.extend(kept);
            replies
        })
        .reduce_with(|mut first, second| {
            first.text.extend(second.text);
            first.kept.extend(second.kept);
            first.count += second.count;
            first.failed += second.failed;
            first
        })
        .unwrap_or_default()
}
