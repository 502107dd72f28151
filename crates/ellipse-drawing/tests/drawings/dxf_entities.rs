//! The geometry of DXF entities and blocks, against values worked out from the DXF reference.

use super::*;

const DISC: &str = "0 BLOCK 2 Disc 10 1 20 1 0 CIRCLE 5 C 10 2 20 1 40 1 0 ENDBLK";

#[test]
fn plain_entities_keep_their_numbers() {
    let drawing = dxf(
        "",
        "0 LINE 10 0.1 20 0.2 30 9 11 3 21 4  0 CIRCLE 10 0.1 20 0.7 40 0.3
         0 ARC 10 1 20 2 40 5 50 270 51 180
         0 ELLIPSE 10 1 20 2 11 0.3 21 0.4 40 1.5 41 0 42 6.283185307179586",
    );
    let want = [
        "segment:[[0.1,0.2],[3,4]]",
        "center:[0.1,0.7],radius:0.3",
        "center:[1,2],radius:5,from:[0,-5],to:[-5,0]",
        "center:[1,2],major:[0.3,0.4],ratio:1.5",
    ];
    assert_eq!(shapes(&drawing), want);
    assert_eq!(skipped(&drawing), []);
}

#[test]
fn rounded_full_turns_are_whole_and_real_gaps_are_not() {
    let is_whole = |range: &str| {
        let drawing = dxf("", &format!("0 ELLIPSE 11 2 40 0.5 {range}"));
        !shapes(&drawing)[0].contains("from")
    };
    for end in ["6.283185", "6.28319", "6.2832", "6.283185307179587", "0"] {
        assert!(is_whole(&format!("41 0 42 {end}")), "{end}");
    }
    assert!(is_whole("41 -3.141593 42 3.141593") && is_whole(""));
    assert!(!is_whole("41 0 42 6.283") && !is_whole("41 1 42 1.000001"));

    let arcs = dxf("", "0 ARC 40 1 50 30.1 51 390.1  0 ARC 40 1 50 30 51 30");
    assert_eq!(shapes(&arcs), ["center:[0,0],radius:1"]);
    assert_eq!(skipped(&arcs), [("curve of zero size", 1)]);
}

#[test]
fn an_overshot_turn_is_whole_and_a_sliver_across_zero_is_not() {
    let drawing = dxf(
        "",
        "0 ARC 40 5 50 0 51 360.0000000000001  0 ARC 40 5 50 10.123 51 370.1231
         0 ELLIPSE 11 1000 40 0.5 41 6.283185307179586 42 0
         0 ELLIPSE 11 1000 40 0.5 41 6.28318 42 0.000001  0 ARC 40 5 50 359.9999 51 0",
    );
    let is_whole: Vec<_> = shapes(&drawing).iter().map(|s| !s.contains("to")).collect();
    assert_eq!(is_whole, [true, true, true, false, false]);
    let [start, end] = drawing.curves()[3].curve().parameter_range();
    assert!((end - start - 6.307e-6).abs() < 1e-9);
}

#[test]
fn construction_lines_keep_their_direction_exactly() {
    let drawing = dxf(
        "",
        "0 XLINE 10 1 20 2 11 0 21 1  0 RAY 10 1e17 11 1 21 1  0 RAY 31 1",
    );
    let want = [
        "line:[[1,2],[1,3]]",
        "ray:[[1e+17,0],[100000000000000001,1]]",
    ];
    assert_eq!(shapes(&drawing), want);
    assert_eq!(skipped(&drawing), [("curve of zero size", 1)]);
}

#[test]
fn a_sliver_never_becomes_the_whole_curve() {
    for step in 1..50 {
        let start = f64::from(step) / 8.0;
        let entity = |a: f64, b: f64| format!("0 ELLIPSE 11 3 21 7 40 0.001 41 {a} 42 {b}");
        let sliver = dxf("", &entity(start, start.next_up()));
        for shape in sliver.curves().iter().map(|curve| curve.shape()) {
            let ellipse_drawing::Shape::Arc { from, to, .. } = shape.map(|n| n.rounded().unwrap())
            else {
                panic!("{shape}");
            };
            assert!(from != to && from[0] * to[1] >= from[1] * to[0], "{shape}");
        }
        assert_eq!(dxf("", &entity(start.next_up(), start)).curves().len(), 1);
    }
}

#[test]
fn a_downward_extrusion_mirrors_what_is_in_object_coordinates() {
    let drawing = dxf(
        "",
        "0 ARC 10 3 20 1 40 2 50 0 51 90 210 1.2e-16 230 -1
         0 ELLIPSE 10 3 20 1 11 2 40 0.5 41 0 42 1.570796326794897 230 -1
         0 LINE 10 3 11 4 230 -1
         0 LWPOLYLINE 10 1 20 0 42 1 10 3 20 0 230 -1",
    );
    let want = [
        "center:[-3,1],radius:2,from:[0,2],to:[-2,0]",
        "center:[3,1],major:[2,0],ratio:0.5,from:[0,-1],to:[2,0]",
        "segment:[[3,0],[4,0]]",
        "center:[-2,0],radius:1,from:[-1,0],to:[1,0]",
    ];
    assert_eq!(shapes(&drawing), want);
}

#[test]
fn tilted_planes_are_seen_from_above() {
    // The normal (0, 3, 4) gives the object axes (−1, 0, 0) and (0, −0.8, 0.6).
    let drawing = dxf(
        "",
        "0 CIRCLE 10 1 20 5 30 10 40 5 220 3 230 4
         0 ELLIPSE 10 1 20 5 30 10 11 10 40 0.5 220 3 230 4
         0 CIRCLE 10 1 40 1 210 0 220 0.01 230 1",
    );
    assert_near(&drawing, 0, "center", &[-1.0, 2.0]);
    assert_near(&drawing, 0, "radii", &[5.0, 4.0]);
    assert_near(&drawing, 1, "center", &[1.0, 5.0]);
    assert_near(&drawing, 1, "radii", &[10.0, 4.0]);
    // Within 1/64 of the pole, the x axis comes from world y instead.
    assert_near(&drawing, 2, "center", &[1.0, 0.0]);
}

#[test]
fn curves_seen_edge_on_are_segments() {
    // The normal (0, −1, 0) gives the object axes (1, 0, 0) and (0, 0, 1).
    let drawing = dxf(
        "",
        "0 CIRCLE 10 1 30 7 40 2 220 -1 230 6e-17
         0 ARC 40 2 50 60 51 270 220 -1 230 0
         0 LWPOLYLINE 10 0 20 0 42 1 10 0 20 2 220 -1 230 0",
    );
    assert_near(&drawing, 0, "segment", &[-1.0, -7.0, 3.0, -7.0]);
    assert_near(&drawing, 1, "segment", &[-2.0, 0.0, 1.0, 0.0]);
    assert_near(&drawing, 2, "segment", &[0.0, 0.0, 1.0, 0.0]);
}

#[test]
fn both_kinds_of_polyline_give_the_same_pieces() {
    let vertices = [
        "10 0 20 0",
        "10 4 20 0 42 0.414213562373095",
        "10 6 20 2 42 0",
        "10 0 20 2 42 -1",
    ];
    let light = format!("0 LWPOLYLINE 5 P 70 1 {}", vertices.join(" "));
    let heavy = format!(
        "0 POLYLINE 5 P 70 1 0 VERTEX {} 0 SEQEND",
        vertices.join(" 0 VERTEX ")
    );
    for drawing in [dxf("", &light), dxf("", &heavy)] {
        let want = [
            "segment:[[0,0],[4,0]]",
            "center:[4,2],radius:2,from:[0,-2],to:[2,0]",
            "segment:[[6,2],[0,2]]",
            "center:[0,1],radius:1,from:[0,-1],to:[0,1]",
        ];
        assert_eq!(shapes(&drawing), want);
        assert_eq!(names(&drawing), ["P[1]", "P[2]", "P[3]", "P[4]"]);
    }
}

#[test]
fn spatial_fitted_and_mesh_polylines() {
    let drawing = dxf(
        "",
        "0 POLYLINE 70 8 230 -1 0 VERTEX 10 1 30 5 42 1 0 VERTEX 10 2 30 6 0 SEQEND
         0 POLYLINE 70 4 0 VERTEX 10 9 70 16 0 VERTEX 10 3 70 8 0 VERTEX 10 4 70 8 0 SEQEND
         0 POLYLINE 70 64 0 VERTEX 10 1 70 192 0 VERTEX 71 1 70 128 0 SEQEND",
    );
    assert_eq!(
        shapes(&drawing),
        ["segment:[[1,0],[2,0]]", "segment:[[3,0],[4,0]]"]
    );
    assert_eq!(skipped(&drawing), [("POLYLINE mesh", 1)]);
}

#[test]
fn inserts_move_the_base_point_then_scale_turn_and_mirror() {
    let drawing = dxf(
        DISC,
        "0 INSERT 2 DISC 10 10 20 20 43 0
         0 INSERT 2 disc 10 10 20 20 41 3 42 2 50 90
         0 INSERT 2 Disc 10 10 20 20 41 -2 42 2
         0 INSERT 2 Disc 10 10 20 20 230 -1
         0 INSERT 2 Disc 41 2 50 30",
    );
    let want = [
        "center:[11,20],radius:1",
        "center:[10,23],radii:[2,3]",
        "center:[8,20],radius:2",
        "center:[-11,20],radius:1",
    ];
    assert_eq!(shapes(&drawing)[..4], want);
    let root = 3f64.sqrt();
    assert_near(&drawing, 4, "conjugate", &[root, 1.0, -0.5, root / 2.0]);
}

#[test]
fn turned_copies_of_a_circle_keep_its_radius() {
    for degrees in 1..360 {
        let drawing = dxf(DISC, &format!("0 INSERT 2 Disc 41 0.3 42 0.3 50 {degrees}"));
        assert!(shapes(&drawing)[0].ends_with("radius:0.3"), "{degrees}");
    }
}

#[test]
fn arrays_turn_but_do_not_scale_their_grid() {
    let blocks = format!(
        "0 BLOCK 2 Grid 0 INSERT 5 G 2 Disc 41 2 42 2 50 90 70 2 71 2 44 10 45 100 0 ENDBLK {DISC}"
    );
    let drawing = dxf(&blocks, "0 INSERT 5 T 8 Holes 2 Grid 10 1");
    let centers = ["[1,2]", "[1,12]", "[-99,2]", "[-99,12]"];
    assert_eq!(
        shapes(&drawing),
        centers.map(|center| format!("center:{center},radius:2"))
    );
    assert_eq!(
        names(&drawing),
        ["T/G[1]/C", "T/G[2]/C", "T/G[3]/C", "T/G[4]/C"]
    );
    assert_eq!(drawing.curves()[0].layer(), Some("Holes"));
}

#[test]
fn names_are_unique_whatever_the_handles() {
    let circles = ["5 A", "5 A", "", "5 CIRCLE#2", "5 A[1]"].map(|h| format!("0 CIRCLE {h} 40 1"));
    let want = ["A", "CIRCLE#2", "CIRCLE#3", "CIRCLE#4", "CIRCLE#5"];
    assert_eq!(names(&dxf("", &circles.join(" "))), want);
}

#[test]
fn everything_left_out_is_counted() {
    let drawing = dxf(
        "0 BLOCK 2 B 0 HATCH 0 ENDBLK  0 BLOCK 2 Unused 0 TEXT 0 ENDBLK  0 BLOCK 2 X 70 4 0 ENDBLK
         0 BLOCK 2 *D1 0 ARC 40 1 51 90 0 ENDBLK  0 BLOCK 2 *Paper_Space 0 CIRCLE 40 1 0 ENDBLK",
        "0 SPLINE 0 INSERT 2 B 70 3 44 1 66 1 0 ATTRIB 0 SEQEND 0 DIMENSION 2 *D1 0 INSERT 2 X
         0 INSERT 2 Gone 0 CIRCLE 67 1 40 1 0 CIRCLE 40 0 0 LINE 0 ELLIPSE 11 1e308 40 10",
    );
    let want = [
        ("ATTRIB", 1),
        ("DIMENSION", 1),
        ("HATCH", 3),
        ("INSERT of the missing block \"Gone\"", 1),
        ("SPLINE", 1),
        ("curve beyond the range of doubles", 1),
        ("curve of zero size", 2),
        ("entity in paper space", 1),
        ("external reference", 1),
    ];
    assert_eq!(skipped(&drawing), want);
    assert!(drawing.curves().is_empty());
}

#[test]
fn cyclic_exploding_and_deep_blocks_are_refused() {
    let cycle = "0 BLOCK 2 A 0 INSERT 2 B 0 ENDBLK 0 BLOCK 2 B 0 INSERT 2 A 0 ENDBLK";
    assert!(refusal(dxf_file(cycle, "0 INSERT 2 A")).contains("\"A\" contains itself"));
    assert_eq!(dxf(cycle, "0 CIRCLE 40 1").curves().len(), 1);

    let tower = |levels: usize, copies: usize| {
        let inserts = |level| format!("0 INSERT 2 B{level} ").repeat(copies);
        let block = |level| format!("0 BLOCK 2 B{level} {} 0 ENDBLK ", inserts(level + 1));
        dxf_file(&(1..levels).map(block).collect::<String>(), "0 INSERT 2 B1")
    };
    assert!(refusal(tower(30, 10)).contains("limit of 2000000 objects"));
    assert!(Drawing::read(tower(100, 1).as_bytes()).is_ok());
    assert!(refusal(tower(101, 1)).contains("limit of 100 levels"));
    let array = "0 INSERT 2 Disc 70 1e300 71 32767 44 1 45 1";
    assert!(refusal(dxf_file(DISC, array)).contains("limit of 2000000 objects"));
}
