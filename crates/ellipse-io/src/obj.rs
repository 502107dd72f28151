//! Curves of intersection as Wavefront OBJ polylines.

use std::io::{self, Write};

use crate::Trace;

/// Writes each [`Trace`] as an object of one OBJ file: an `l` element for each polyline and a `p`
/// element for each tangent point. Polylines share the vertex of a tangent point, and coordinates
/// read back as the same doubles.
///
/// ```
/// use ellipse_io::{Trace, ObjWriter};
/// use ellipsoid_kernel::Ellipsoid;
///
/// let [a, b] = [Ellipsoid::sphere([0, 0, 0], 1)?, Ellipsoid::sphere([3, 0, 0], 2)?];
/// let mut obj = ObjWriter::new(Vec::new());
/// obj.write("two balls", &Trace::new(&a.intersect(&b), 1e-3)?)?;
/// assert_eq!(obj.finish()?, b"o two_balls\nv 1.0 0.0 0.0\np 1\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct ObjWriter<W> {
    out: W,
    /// Vertices are numbered from 1 through the whole file.
    vertices: usize,
}

impl<W: Write> ObjWriter<W> {
    /// Starts a file. It is written in small pieces, so `out` should be buffered.
    pub fn new(out: W) -> Self {
        Self { out, vertices: 0 }
    }

    /// Adds an object, unless there is nothing to draw. In `name`, all but letters, digits, `-`
    /// and `.` becomes `_`.
    ///
    /// # Errors
    /// Those of the underlying writer.
    pub fn write(&mut self, name: &str, trace: &Trace) -> io::Result<()> {
        if trace.polylines().is_empty() && trace.tangent_points().is_empty() {
            return Ok(());
        }
        let is_plain = |c: char| c.is_alphanumeric() || "-.".contains(c);
        let name = name.replace(|c| !is_plain(c), "_");
        writeln!(self.out, "o {name:_<1}")?;

        let mut shared = Vec::new();
        for point in trace.tangent_points() {
            let index = self.vertex(point)?;
            writeln!(self.out, "p {index}")?;
            shared.push((point, index));
        }
        for polyline in trace.polylines() {
            let last = polyline.vertices().len() - 1;
            let mut indices = Vec::new();
            for (place, vertex) in polyline.vertices().iter().enumerate() {
                let is_end = !polyline.is_closed() && (place == 0 || place == last);
                indices.push(match shared.iter().find(|s| is_end && s.0 == vertex) {
                    Some(&(_, index)) => index,
                    None => self.vertex(vertex)?,
                });
            }
            if polyline.is_closed() {
                indices.push(indices[0]);
            }
            write!(self.out, "l")?;
            for index in indices {
                write!(self.out, " {index}")?;
            }
            writeln!(self.out)?;
        }
        Ok(())
    }

    /// Flushes the underlying writer and gives it back.
    ///
    /// # Errors
    /// Those of the underlying writer.
    pub fn finish(mut self) -> io::Result<W> {
        self.out.flush()?;
        Ok(self.out)
    }

    fn vertex(&mut self, [x, y, z]: &[f64; 3]) -> io::Result<usize> {
        writeln!(self.out, "v {x:?} {y:?} {z:?}")?;
        self.vertices += 1;
        Ok(self.vertices)
    }
}
