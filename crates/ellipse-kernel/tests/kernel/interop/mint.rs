use ellipse_kernel::shared::crossings;
use ellipse_kernel::{Affine, Ellipse, Error, Line, LineKind, Stage};
use mint::{ColumnMatrix2, Point2, Point3, RowMatrix3, Vector2};

#[test]
fn vectors_go_in_and_points_come_out() -> Result<(), Error> {
    let center = Point2 { x: 1.0, y: 2.0 };
    let ellipse = Ellipse::from_mint(center, [10.0, 5.0], Vector2 { x: 3.0, y: 4.0 })?;
    let ray = Line::<2>::from_mint(center, [4.0, 6.0], LineKind::Ray)?;
    let tip = Point2 { x: 7.0, y: 10.0 };
    assert_eq!(Point2::from(ellipse.intersect_line(&ray)?[0]), tip);
    assert_eq!(
        Point2::from(ellipse.contacts(&Ellipse::circle([10, 14], 5)?, 0.0)?[0]),
        tip
    );

    let segment = Line::<3>::from_mint([1.0, 2.0, 3.0], [4.0, 5.0, 6.0], LineKind::Segment)?;
    assert_eq!(segment.ends()?, [[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]);
    assert_eq!(
        Point3::from(crossings([[1.0, 2.0, 3.0]], Stage::Exact)[0]),
        Point3 {
            x: 1.0,
            y: 2.0,
            z: 3.0
        }
    );
    Ok(())
}

#[test]
fn a_matrix_keeps_its_meaning_in_either_layout() {
    let columns = ColumnMatrix2::from([[1.0, 2.0], [3.0, 4.0]]);
    assert_eq!(
        Affine::<2>::from_mint(columns, [5.0, 6.0]),
        Affine::new([[1, 3], [2, 4]], [5, 6])
    );
    let rows = [[1.0, 2.0, 3.0], [0.0, 1.0, 4.0], [0.0, 0.0, 1.0]];
    assert_eq!(
        Affine::<3>::from_mint(RowMatrix3::from(rows), [0.0; 3]),
        Affine::new(rows, [0.0; 3])
    );
}
