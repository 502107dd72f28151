//! The points that the sweep has yet to meet.
//!
//! They wait in the order of their rounded places. Only those too close for that to tell are ordered
//! exactly, when their turn comes.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::collections::BinaryHeap;

use super::{Input, NONE};
use crate::geometry::Vertex;

#[derive(Clone, Copy)]
pub(super) enum Event {
    /// Of an input that does not go on from another.
    Start(u32),
    End(u32),
    /// By its position in [`Queue::crossings`].
    Crossing(u32),
}

/// The greatest is the first in the sweep.
struct Entry<K> {
    key: K,
    event: Event,
}

trait Key {
    fn order(&self, other: &Self) -> Ordering;
}

/// A place, as an integer that is ordered alike.
#[derive(Clone, Copy)]
struct Place(i64);

impl Place {
    #[inline]
    fn flipped(bits: i64) -> i64 {
        bits ^ ((bits >> 63) as u64 >> 1) as i64
    }

    #[inline]
    fn value(self) -> f64 {
        f64::from_bits(Self::flipped(self.0) as u64)
    }
}

impl Key for Place {
    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl Key for Cow<'_, Vertex> {
    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        Vertex::order(self, other)
    }
}

impl<K: Key> Ord for Entry<K> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        other.key.order(&self.key)
    }
}

impl<K: Key> PartialOrd for Entry<K> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<K: Key> PartialEq for Entry<K> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<K: Key> Eq for Entry<K> {}

pub(super) struct Queue<'a> {
    inputs: &'a [Input<'a>],
    /// Sorted.
    starts: Vec<Entry<Place>>,
    far: BinaryHeap<Entry<Place>>,
    near: BinaryHeap<Entry<Cow<'a, Vertex>>>,
    /// Each with the two strands through it.
    pub crossings: Vec<(Vertex, [u32; 2])>,
    /// The first of those that are past. Each holds the next in place of its lower strand.
    free: u32,
    /// Bounds the errors of any two places together.
    slack: f64,
}

impl<'a> Queue<'a> {
    pub fn new(inputs: &'a [Input<'a>]) -> Self {
        let mut queue = Self {
            inputs,
            starts: Vec::with_capacity(16),
            far: BinaryHeap::with_capacity(16),
            near: BinaryHeap::new(),
            crossings: Vec::new(),
            free: NONE,
            slack: 0.0,
        };
        for (Input { piece, .. }, input) in inputs.iter().zip(0_u32..) {
            let leader = if piece.is_forward {
                input.wrapping_sub(1)
            } else {
                input + 1
            };
            if leader as usize >= inputs.len() || queue.follower(leader) != input {
                let entry = queue.entry(Event::Start(input));
                queue.starts.push(entry);
            }
        }
        queue.starts.sort_unstable();
        queue
    }

    /// The neighbour in the list that starts where `input` ends, and is not queued.
    #[inline(always)]
    pub fn follower(&self, input: u32) -> u32 {
        let piece = self.inputs[input as usize].piece;
        let next = if piece.is_forward {
            input + 1
        } else {
            input.wrapping_sub(1)
        };
        match self.inputs.get(next as usize) {
            Some(Input { piece: other, .. })
                if other.is_forward == piece.is_forward
                    && other.ends[0].is_known_as(&piece.ends[1]) =>
            {
                next
            }
            _ => NONE,
        }
    }

    #[inline(always)]
    fn vertex(&self, event: Event) -> &Vertex {
        match event {
            Event::Start(input) => &self.inputs[input as usize].piece.ends[0],
            Event::End(input) => &self.inputs[input as usize].piece.ends[1],
            Event::Crossing(crossing) => &self.crossings[crossing as usize].0,
        }
    }

    /// [`Self::vertex`] to keep.
    #[inline(always)]
    fn point(&self, event: Event) -> Cow<'a, Vertex> {
        match event {
            Event::Start(input) => Cow::Borrowed(&self.inputs[input as usize].piece.ends[0]),
            Event::End(input) => Cow::Borrowed(&self.inputs[input as usize].piece.ends[1]),
            Event::Crossing(_) => Cow::Owned(self.vertex(event).clone()),
        }
    }

    #[inline(always)]
    fn entry(&mut self, event: Event) -> Entry<Place> {
        let (place, error) = self.vertex(event).place();
        if 2.0 * error > self.slack {
            self.slack = 2.0 * error;
        }
        let key = Place(Place::flipped(place.to_bits() as i64));
        Entry { key, event }
    }

    #[inline(always)]
    pub fn push(&mut self, event: Event) {
        let entry = self.entry(event);
        self.far.push(entry);
    }

    #[inline]
    pub fn push_crossing(&mut self, point: Vertex, strands: [u32; 2]) {
        let crossing = match self.crossings.get_mut(self.free as usize) {
            Some(past) => {
                let (_, [next, _]) = std::mem::replace(past, (point, strands));
                std::mem::replace(&mut self.free, next)
            }
            None => {
                self.crossings.push((point, strands));
                self.crossings.len() as u32 - 1
            }
        };
        self.push(Event::Crossing(crossing));
    }

    /// The first event that is not yet near, unless it is certainly after `place`.
    #[inline(always)]
    fn pop_until(&mut self, place: f64) -> Option<Entry<Place>> {
        let (start, other) = (self.starts.last(), self.far.peek());
        let is_start = start > other;
        if if is_start { start } else { other }?.key.value() - place > self.slack {
            None
        } else if is_start {
            self.starts.pop()
        } else {
            self.far.pop()
        }
    }

    #[inline]
    fn draw_near(&mut self, event: Event) {
        let key = self.point(event);
        self.near.push(Entry { key, event });
    }

    /// Replaces the events at the last point by all those at the next, and gives that point in its
    /// simplest form.
    #[inline]
    pub fn take(&mut self, events: &mut Vec<Event>) -> Option<Cow<'a, Vertex>> {
        while let Some(event) = events.pop() {
            if let Event::Crossing(past) = event {
                self.crossings[past as usize].1[0] = std::mem::replace(&mut self.free, past);
            }
        }
        if self.near.is_empty() {
            let first = self.pop_until(f64::INFINITY)?;
            events.push(first.event);
            loop {
                match self.pop_until(first.key.value()) {
                    None => return Some(self.point(first.event)),
                    Some(Entry { event, .. }) => {
                        events.push(event);
                        if !self.vertex(event).is_known_as(self.vertex(first.event)) {
                            break;
                        }
                    }
                }
            }
            events.drain(..).for_each(|event| self.draw_near(event));
        }
        self.take_near(events)
    }

    #[inline(never)]
    fn take_near(&mut self, events: &mut Vec<Event>) -> Option<Cow<'a, Vertex>> {
        while let Some(entry) = self.pop_until(self.near.peek()?.key.place().0) {
            self.draw_near(entry.event);
        }
        let Entry { mut key, event } = self.near.pop()?;
        events.push(event);
        while self
            .near
            .peek()
            .is_some_and(|next| next.key.order(&key).is_eq())
        {
            let next = self.near.pop()?;
            events.push(next.event);
            if next.key.as_doubles().is_some() {
                key = next.key;
            }
        }
        Some(key)
    }
}
