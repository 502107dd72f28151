//! Trims an arc at a cutter: `cargo run -p ellipse-kernel --example trim_arc`.

use ellipse_kernel::{Arc, Curve, Ellipse, Line};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let ellipse = Ellipse::from_degrees([0.0, 0.0], [40.0, 25.0], 15.0)?;
    let arc = Curve::from(Arc::from_parameter_degrees(ellipse, -30.0, 200.0)?);
    let cutter = Curve::from(Line::segment([-50.0, 10.0], [50.0, 18.0])?);

    let hits = arc.hits([&cutter])?;
    for hit in &hits {
        let ([x, y], [on_arc, on_cutter]) = (hit.point().coordinates(), hit.parameters()?);
        println!("hit at ({x}, {y}): t = {on_arc:.6} on the arc, {on_cutter:.6} on the cutter");
    }

    // Keep the arc up to where it first reaches the cutter.
    let first = hits.first().ok_or("the cutter misses the arc")?;
    let kept = first.part_before().ok_or("the arc starts on the cutter")?;
    if let Curve::Arc(kept) = &kept {
        let [from, to] = kept.ends()?;
        println!("kept the arc from {from:?} to {to:?}");
    }

    // The new end does not stop short: the trimmed arc still meets the cutter, at the same point.
    assert_eq!(kept.intersect(&cutter)?.points()[..], [first.point()]);
    println!(
        "dividing instead gives {} pieces",
        arc.split([&cutter])?.len()
    );
    Ok(())
}
