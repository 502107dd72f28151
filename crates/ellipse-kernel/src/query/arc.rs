//! From an arc back to numbers.

use crate::number::{Each, fine_rounded};
use crate::{Arc, Error, ExactPoint};

impl Arc {
    /// The points in the directions `[from, to]`, correctly rounded.
    pub fn ends(&self) -> Result<[[f64; 2]; 2], Error> {
        let [from, to] = self.fine_ends();
        let end = |fine, direction| match fine_rounded(fine) {
            Some(end) => Ok::<_, Error>(end),
            None => Ok(self
                .ellipse()
                .point_towards(direction)
                .rounded()?
                .coordinates()),
        };
        Ok([end(from, &self.from)?, end(to, &self.to)?])
    }

    /// The points in the directions `[from, to]`.
    pub fn ends_exact(&self) -> [ExactPoint; 2] {
        [&self.from, &self.to].each(|direction| self.ellipse().point_towards(direction))
    }
}
