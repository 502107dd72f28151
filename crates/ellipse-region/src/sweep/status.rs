//! The curves that the sweep line crosses, from below: a list with a treap over it.

use exact_poly::Sign;

use super::NONE;

#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub strand: u32,
    pub below: u32,
    pub above: u32,
    parent: u32,
    children: [u32; 2],
    priority: u32,
}

pub(super) struct Status {
    slots: Vec<Slot>,
    root: u32,
    lowest: u32,
    /// The first unused slot. They are linked by `above`.
    free: u32,
    seed: u32,
    /// The slot that was put in last, unless it is gone.
    finger: u32,
}

impl std::ops::Index<u32> for Status {
    type Output = Slot;
    #[inline]
    fn index(&self, slot: u32) -> &Slot {
        &self.slots[slot as usize]
    }
}

impl std::ops::IndexMut<u32> for Status {
    #[inline]
    fn index_mut(&mut self, slot: u32) -> &mut Slot {
        &mut self.slots[slot as usize]
    }
}

impl Status {
    pub fn new() -> Self {
        Self {
            slots: Vec::with_capacity(16),
            root: NONE,
            lowest: NONE,
            free: NONE,
            finger: NONE,
            seed: 0x9e37_79b9,
        }
    }

    /// The slot above `slot`, or the lowest if that is none.
    #[inline]
    pub fn above(&self, slot: u32) -> u32 {
        if slot == NONE {
            self.lowest
        } else {
            self[slot].above
        }
    }

    /// None for no slot.
    #[inline]
    pub fn strand(&self, slot: u32) -> u32 {
        self.slots
            .get(slot as usize)
            .map_or(NONE, |slot| slot.strand)
    }

    /// A slot whose strand has the side 0, or else the highest with a positive side.
    #[inline]
    pub fn search(&self, mut side: impl FnMut(u32) -> Sign) -> Result<u32, u32> {
        // Each of many nested outlines starts between the two strands that started last.
        if self.finger != NONE
            && let below = self[self.finger].below
            && below != NONE
            && side(self[self.finger].strand) == Sign::Negative
            && side(self[below].strand) == Sign::Positive
        {
            return Err(below);
        }
        let (mut slot, mut below) = (self.root, NONE);
        while slot != NONE {
            slot = match side(self[slot].strand) {
                Sign::Zero => return Ok(slot),
                Sign::Negative => self[slot].children[0],
                Sign::Positive => {
                    below = slot;
                    self[slot].children[1]
                }
            };
        }
        Err(below)
    }

    /// A new slot just above `below`.
    pub fn insert(&mut self, below: u32, strand: u32) -> u32 {
        let above = self.above(below);
        // Of two neighbours, one has no child towards the other.
        let (parent, side) = match below != NONE && self[below].children[1] == NONE {
            true => (below, 1),
            false => (above, 0),
        };
        self.seed ^= self.seed << 13;
        self.seed ^= self.seed >> 17;
        self.seed ^= self.seed << 5;
        let new = Slot {
            strand,
            below,
            above,
            parent,
            children: [NONE; 2],
            priority: self.seed,
        };
        let mut slot = self.free;
        if slot == NONE {
            slot = self.slots.len() as u32;
            self.slots.push(new);
        } else {
            self.free = std::mem::replace(&mut self[slot], new).above;
        }
        self.finger = slot;
        self.link(below, slot);
        self.link(slot, above);
        self.adopt(parent, side, slot);
        while self[slot].parent != NONE && self[self[slot].parent].priority < new.priority {
            self.raise(slot);
        }
        slot
    }

    pub fn remove(&mut self, slot: u32) {
        if self.finger == slot {
            self.finger = NONE;
        }
        let child = loop {
            match self[slot].children {
                [NONE, child] | [child, NONE] => break child,
                [a, b] => self.raise(if self[a].priority > self[b].priority {
                    a
                } else {
                    b
                }),
            }
        };
        self.adopt(self[slot].parent, self.side_of(slot), child);
        self.link(self[slot].below, self[slot].above);
        self[slot].above = std::mem::replace(&mut self.free, slot);
    }

    fn link(&mut self, below: u32, above: u32) {
        match below {
            NONE => self.lowest = above,
            _ => self[below].above = above,
        }
        if above != NONE {
            self[above].below = below;
        }
    }

    fn side_of(&self, slot: u32) -> usize {
        let parent = self[slot].parent;
        usize::from(parent != NONE && self[parent].children[1] == slot)
    }

    fn adopt(&mut self, parent: u32, side: usize, child: u32) {
        match parent {
            NONE => self.root = child,
            _ => self[parent].children[side] = child,
        }
        if child != NONE {
            self[child].parent = parent;
        }
    }

    /// Rotates a slot above its parent.
    fn raise(&mut self, slot: u32) {
        let (parent, side) = (self[slot].parent, self.side_of(slot));
        self.adopt(self[parent].parent, self.side_of(parent), slot);
        self.adopt(parent, side, self[slot].children[1 - side]);
        self.adopt(slot, 1 - side, parent);
    }
}
