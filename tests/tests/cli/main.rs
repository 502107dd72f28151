//! The `ellipse` command, driven as its users drive it.

mod arcs;
mod completions;
mod contacts;
mod curve;
mod cutting;
mod drawing;
mod grade;
mod manual;
mod measure;
mod oracle;
mod query;
mod region;
mod solid;
mod streaming;
mod support;
mod usage;
