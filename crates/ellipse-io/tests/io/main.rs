//! Reading and writing, through the public interface.

mod plot;
mod records;
mod shapes;
