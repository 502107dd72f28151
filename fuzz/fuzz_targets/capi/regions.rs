//! The calls on regions.

use std::ffi::CStr;
use std::mem::MaybeUninit;

use ellipse_capi::*;
use ellipse_fuzz::Choices;

use crate::calls::{all, one};
use crate::shapes::{code, curve, ellipse, noted, number, point, tolerance};

type Made = Result<Box<ek_region>, ek_status>;

pub fn check(choices: &mut Choices) {
    let made = choices.list(3, region);
    let operands = Vec::from_iter(made.iter().map(|region| region.as_deref().ok()));
    let (operation, tolerance) = (code(choices, EK_OPERATION_XOR), tolerance(choices));
    // SAFETY: there are so many operands.
    let result = one(|out| unsafe {
        ek_region_combine(operation, operands.as_ptr(), operands.len(), tolerance, out)
    });
    assert!(result.is_err() || operands.iter().all(Option::is_some));
    let probe = point(choices);
    let is_inside =
        |region| one(|out| ek_region_locate(region, probe, out)) == Ok(EK_LOCATION_INSIDE);
    if result.is_ok() && operation == EK_OPERATION_UNION && tolerance == 0.0 {
        assert!(is_inside(result.as_deref().ok()) || !operands.iter().copied().any(is_inside));
    }
    made.into_iter()
        .for_each(|region| ek_region_free(region.ok()));
    let Ok(result) = result else { return };
    describe(choices, &result);
    let (by, join) = (noted(number(choices) / 4.0), code(choices, EK_JOIN_MITER));
    if let Ok(offset) = one(|out| ek_region_offset(Some(&result), by, join, 1e-2, out)) {
        describe(choices, &offset);
    }
}

fn region(choices: &mut Choices) -> Made {
    let fill = code(choices, EK_FILL_POSITIVE);
    match choices.below(4) {
        0 => {
            let ellipse = ellipse(choices);
            one(|out| ek_region_from_ellipse(Some(&ellipse), out))
        }
        1 | 2 => {
            let sizes = noted(choices.list(2, |c| c.below(6)));
            let vertex = |_| {
                let ek_xy { x, y } = point(choices);
                let bulge = noted(if choices.flag() {
                    number(choices) / 2.0
                } else {
                    0.0
                });
                ek_vertex { x, y, bulge }
            };
            let vertices = Vec::from_iter((0..sizes.iter().sum()).map(vertex));
            // SAFETY: the arrays have those sizes.
            one(|out| unsafe {
                ek_region_from_bulges(vertices.as_ptr(), sizes.as_ptr(), sizes.len(), fill, out)
            })
        }
        _ => {
            let (curves, tolerance) = (choices.list(4, curve), tolerance(choices));
            let (start, count) = (curves.as_ptr(), curves.len());
            // SAFETY: there are so many curves.
            one(|out| unsafe {
                match tolerance {
                    0.0 => ek_region_from_curves(start, count, fill, out),
                    _ => ek_region_from_outline(
                        start,
                        count,
                        tolerance,
                        out,
                        Some(&mut MaybeUninit::uninit()),
                    ),
                }
            })
        }
    }
}

/// The edges join up into the loops that are counted, and the path data can be read.
fn describe(choices: &mut Choices, region: &ek_region) {
    let region = Some(region);
    // SAFETY: `all` gives the room that it states.
    let (edges, data) = unsafe {
        (
            all(choices, |out, room, count| {
                ek_region_edges(region, out, room, count)
            }),
            all(choices, |out, room, count| {
                ek_region_to_svg_path(region, out, room, count)
            }),
        )
    };
    let (Ok(measures), Ok(edges), Ok(data)) =
        (one(|out| ek_region_measure(region, out)), edges, data)
    else {
        return;
    };
    let loops = Vec::from_iter(edges.chunk_by(|a, b| a.loop_index == b.loop_index));
    assert_eq!(loops.len(), measures.component_count + measures.hole_count);
    for ring in loops {
        for (edge, next) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            assert_eq!((edge.end.x, edge.end.y), (next.start.x, next.start.y));
        }
    }
    let bytes = Vec::from_iter(data.iter().map(|byte| byte.to_ne_bytes()[0]));
    let text = CStr::from_bytes_with_nul(&bytes).expect("one zero byte, at the end");
    // SAFETY: it is a C string.
    let again =
        one(|out| unsafe { ek_region_from_svg_path(text.as_ptr(), EK_FILL_NON_ZERO, 0.0, out) });
    assert!(!matches!(again, Err(EK_ERROR_PATH_DATA)), "{text:?}");
}
