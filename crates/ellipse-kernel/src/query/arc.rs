//! From an arc back to numbers.

use crate::{Arc, Error, ExactPoint};

impl Arc {
    /// The points in the directions `[from, to]`, correctly rounded.
    pub fn ends(&self) -> Result<[[f64; 2]; 2], Error> {
        let [from, to] = self.ends_exact();
        Ok([from.rounded()?.coordinates(), to.rounded()?.coordinates()])
    }

    /// The points in the directions `[from, to]`.
    pub fn ends_exact(&self) -> [ExactPoint; 2] {
        [&self.from, &self.to].map(|direction| self.ellipse().point_towards(direction))
    }
}
