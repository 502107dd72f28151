//! The commands for cutting files.

mod findings;
mod input;
mod output;

pub mod audit;
pub mod combine;
pub mod offset;
pub mod outline;
