//! Regions bounded by segments, circular arcs and elliptical arcs.
