//! Common points before they are rounded.

use std::ops::{Deref, DerefMut};

use float_bridge::filter::Ball;

use crate::{Point, Points, Stage};

/// A box that holds a common point. Around a mere guess it is infinite.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub place: [Ball; 2],
    pub multiplicity: u8,
}

impl Site {
    #[inline]
    pub fn rounded(&self) -> Option<Point> {
        let [x, y] = self.place;
        Some(Point::new([x.rounded()?, y.rounded()?], self.multiplicity))
    }
}

/// Up to four sites.
#[derive(Clone, Copy)]
pub(super) struct Sites {
    slots: [Site; 4],
    count: usize,
}

impl Sites {
    pub const NONE: Self = Self {
        slots: [Site {
            place: [Ball::UNKNOWN; 2],
            multiplicity: 0,
        }; 4],
        count: 0,
    };

    #[inline]
    pub fn push(&mut self, place: [Ball; 2], multiplicity: u8) {
        self.slots[self.count] = Site {
            place,
            multiplicity,
        };
        self.count += 1;
    }

    /// The points, if every coordinate rounds.
    pub fn rounded(&self, stage: Stage) -> Option<Points> {
        let points = Points::sorted(self.iter().filter_map(Site::rounded), stage);
        (points.len() == self.count).then_some(points)
    }
}

impl Deref for Sites {
    type Target = [Site];
    #[inline]
    fn deref(&self) -> &[Site] {
        &self.slots[..self.count]
    }
}

impl DerefMut for Sites {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Site] {
        &mut self.slots[..self.count]
    }
}
