//! Fitting, chaining, healing and offsets, against distances that are measured independently.

mod fit;
mod measure;
