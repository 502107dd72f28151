//! Every function, field, variant, constant and trait of the first release, used with the types
//! that it had there. To compile is to pass. Lines are never changed or removed.

#![allow(
    dead_code,
    unused_imports,
    clippy::all,
    reason = "this is only compiled"
)]

macro_rules! implements {
    ($type:ty: $($trait:path),+) => {
        const _: fn() = || {
            fn holds<T: $($trait +)+>() {}
            holds::<$type>();
        };
    };
}

#[rustfmt::skip] mod ellipse_io;
#[rustfmt::skip] mod ellipse_kernel;
#[rustfmt::skip] mod ellipse_oracle;
#[rustfmt::skip] mod ellipsoid_kernel;
#[rustfmt::skip] mod exact_poly;
#[rustfmt::skip] mod float_bridge;
