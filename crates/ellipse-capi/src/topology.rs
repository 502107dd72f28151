//! The ways in which two ellipsoid surfaces can meet, and their names.

use std::ffi::c_char;
use std::sync::LazyLock;

use ellipsoid_kernel::Topology;

use crate::codes::{Names, code_of};

/// What the common points of two ellipsoid surfaces form: one of `EK_TOPOLOGY_*`. A loop is a smooth
/// closed curve that lies in no plane, and a conic is an ellipse.
pub type ek_topology = u32;

/// No common point.
pub const EK_TOPOLOGY_EMPTY: ek_topology = 1;
/// One tangent point and nothing else.
pub const EK_TOPOLOGY_ONE_POINT: ek_topology = 2;
/// Two tangent points and nothing else.
pub const EK_TOPOLOGY_TWO_POINTS: ek_topology = 3;
/// One loop.
pub const EK_TOPOLOGY_ONE_LOOP: ek_topology = 4;
/// Two loops without a common point.
pub const EK_TOPOLOGY_TWO_LOOPS: ek_topology = 5;
/// A loop, and a tangent point off it.
pub const EK_TOPOLOGY_LOOP_AND_POINT: ek_topology = 6;
/// A closed curve that crosses itself at a tangent point.
pub const EK_TOPOLOGY_FIGURE_EIGHT: ek_topology = 7;
/// A closed curve with a cusp at a tangent point.
pub const EK_TOPOLOGY_CUSP: ek_topology = 8;
/// One conic, as where two spheres cross.
pub const EK_TOPOLOGY_ONE_CONIC: ek_topology = 9;
/// A conic, and a tangent point off it.
pub const EK_TOPOLOGY_CONIC_AND_POINT: ek_topology = 10;
/// A conic with a tangent point on it.
pub const EK_TOPOLOGY_CONIC_THROUGH_POINT: ek_topology = 11;
/// Two conics without a common point.
pub const EK_TOPOLOGY_TWO_CONICS: ek_topology = 12;
/// Two conics that cross at two tangent points.
pub const EK_TOPOLOGY_CROSSING_CONICS: ek_topology = 13;
/// Two conics that touch at one tangent point.
pub const EK_TOPOLOGY_TOUCHING_CONICS: ek_topology = 14;
/// A conic all along which the surfaces are tangent.
pub const EK_TOPOLOGY_TANGENT_CONIC: ek_topology = 15;
/// The whole surface: the ellipsoids are equal.
pub const EK_TOPOLOGY_EQUAL: ek_topology = 16;

static TOPOLOGIES: [(ek_topology, Topology); 16] = [
    (EK_TOPOLOGY_EMPTY, Topology::Empty),
    (EK_TOPOLOGY_ONE_POINT, Topology::OnePoint),
    (EK_TOPOLOGY_TWO_POINTS, Topology::TwoPoints),
    (EK_TOPOLOGY_ONE_LOOP, Topology::OneLoop),
    (EK_TOPOLOGY_TWO_LOOPS, Topology::TwoLoops),
    (EK_TOPOLOGY_LOOP_AND_POINT, Topology::LoopAndPoint),
    (EK_TOPOLOGY_FIGURE_EIGHT, Topology::FigureEight),
    (EK_TOPOLOGY_CUSP, Topology::Cusp),
    (EK_TOPOLOGY_ONE_CONIC, Topology::OneConic),
    (EK_TOPOLOGY_CONIC_AND_POINT, Topology::ConicAndPoint),
    (EK_TOPOLOGY_CONIC_THROUGH_POINT, Topology::ConicThroughPoint),
    (EK_TOPOLOGY_TWO_CONICS, Topology::TwoConics),
    (EK_TOPOLOGY_CROSSING_CONICS, Topology::CrossingConics),
    (EK_TOPOLOGY_TOUCHING_CONICS, Topology::TouchingConics),
    (EK_TOPOLOGY_TANGENT_CONIC, Topology::TangentConic),
    (EK_TOPOLOGY_EQUAL, Topology::Equal),
];

pub(crate) fn topology_code(topology: Topology) -> ek_topology {
    code_of(&TOPOLOGIES, topology).expect("the table is complete")
}

/// The name used in JSON, such as "figure_eight", or else "unknown". It is never freed.
#[unsafe(no_mangle)]
pub extern "C" fn ek_topology_name(topology: ek_topology) -> *const c_char {
    static NAMES: LazyLock<Names> = LazyLock::new(|| Names::new(&TOPOLOGIES, Topology::name));
    NAMES.get(topology).as_ptr()
}
