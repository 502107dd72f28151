//! Regions, their Booleans and their questions.

mod booleans;
mod interop;
mod laws;
mod questions;
mod scene;
mod support;
