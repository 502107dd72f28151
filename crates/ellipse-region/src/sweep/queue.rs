//! The points that the sweep has yet to meet.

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

#[derive(Clone, Copy)]
struct Entry {
    place: f64,
    event: Event,
}

pub(super) struct Queue<'a> {
    inputs: &'a [Input<'a>],
    /// The last comes first.
    starts: Vec<Entry>,
    heap: Vec<Entry>,
    /// Each with the two strands through it.
    pub crossings: Vec<(Vertex, [u32; 2])>,
    /// Bounds the errors of any two places together.
    slack: f64,
}

impl<'a> Queue<'a> {
    pub fn new(inputs: &'a [Input<'a>]) -> Self {
        let mut queue = Self {
            inputs,
            starts: Vec::new(),
            heap: Vec::with_capacity(16),
            crossings: Vec::new(),
            slack: 0.0,
        };
        let mut starts = Vec::with_capacity(16);
        for input in 0..inputs.len() as u32 {
            let is_led = |other: u32| other < inputs.len() as u32 && queue.follower(other) == input;
            if !is_led(input.wrapping_sub(1)) && !is_led(input + 1) {
                starts.push(queue.entry(Event::Start(input)));
            }
        }
        starts.sort_unstable_by(|a, b| queue.order(b, a));
        Self { starts, ..queue }
    }

    /// The neighbour in the list that starts where `input` ends, and is not queued.
    #[inline]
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

    #[inline]
    pub fn vertex(&self, event: Event) -> &Vertex {
        match event {
            Event::Start(input) => &self.inputs[input as usize].piece.ends[0],
            Event::End(input) => &self.inputs[input as usize].piece.ends[1],
            Event::Crossing(crossing) => &self.crossings[crossing as usize].0,
        }
    }

    #[inline]
    fn entry(&mut self, event: Event) -> Entry {
        let (place, error) = self.vertex(event).place();
        self.slack = self.slack.max(2.0 * error);
        Entry { place, event }
    }

    #[inline]
    fn order(&self, a: &Entry, b: &Entry) -> std::cmp::Ordering {
        if (a.place - b.place).abs() > self.slack {
            match a.place < b.place {
                true => std::cmp::Ordering::Less,
                false => std::cmp::Ordering::Greater,
            }
        } else {
            self.close_order(a, b)
        }
    }

    #[inline(never)]
    fn close_order(&self, a: &Entry, b: &Entry) -> std::cmp::Ordering {
        self.vertex(a.event).order(self.vertex(b.event))
    }

    /// The standard heap cannot order by what the queue holds.
    #[inline]
    pub fn push(&mut self, event: Event) {
        let (entry, mut hole) = (self.entry(event), self.heap.len());
        self.heap.push(entry);
        while hole > 0 && self.order(&entry, &self.heap[(hole - 1) / 2]).is_lt() {
            self.heap[hole] = self.heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.heap[hole] = entry;
    }

    fn pop_heap(&mut self) -> Entry {
        let first = self.heap.swap_remove(0);
        let (Some(&entry), mut hole) = (self.heap.first(), 0) else {
            return first;
        };
        while let Some(children) = self
            .heap
            .get(2 * hole + 1..)
            .filter(|rest| !rest.is_empty())
        {
            let second = children.len() > 1 && self.order(&children[1], &children[0]).is_lt();
            let child = children[usize::from(second)];
            if self.order(&child, &entry).is_ge() {
                break;
            }
            self.heap[hole] = child;
            hole = 2 * hole + 1 + usize::from(second);
        }
        self.heap[hole] = entry;
        first
    }

    /// Takes all the events at the next point, and gives that point in its simplest form.
    #[inline]
    pub fn take(&mut self, events: &mut Vec<Event>) -> Option<Vertex> {
        let mut first = match (self.starts.last(), self.heap.first()) {
            (Some(start), Some(other)) if self.order(start, other).is_ge() => self.pop_heap(),
            (None, Some(_)) => self.pop_heap(),
            _ => self.starts.pop()?,
        };
        events.clear();
        events.push(first.event);
        loop {
            let is_here =
                |entry: Option<&Entry>| entry.is_some_and(|e| self.order(e, &first).is_eq());
            let entry = if is_here(self.heap.first()) {
                self.pop_heap()
            } else if is_here(self.starts.last()) {
                self.starts.pop()?
            } else {
                return Some(self.vertex(first.event).clone());
            };
            events.push(entry.event);
            if self.vertex(entry.event).as_doubles().is_some() {
                first = entry;
            }
        }
    }
}
