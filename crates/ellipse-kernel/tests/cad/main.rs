//! Arcs, tolerances, distances and areas, through the public interface.

mod arcs;
mod area;
mod contacts;
mod distance;
mod hits;
mod index;
mod joints;
mod samples;
mod straight;
mod trimming;
