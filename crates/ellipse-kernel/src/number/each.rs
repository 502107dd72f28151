//! Building short arrays without the standard library's machinery for each closure.

/// The standard library maps through an iterator, a guard and a `Try` wrapper. Those are compiled
/// anew for each closure, and in a filter they may stay a call that passes its numbers in memory.
pub trait Each<T, const N: usize> {
    /// The image of each element, in order.
    fn each<U>(self, map: impl FnMut(T) -> U) -> [U; N];
}

macro_rules! lengths {
    ($($length:literal: $($element:ident)*;)*) => {$(
        impl<T> Each<T, $length> for [T; $length] {
            #[inline(always)]
            fn each<U>(self, mut map: impl FnMut(T) -> U) -> [U; $length] {
                let [$($element),*] = self;
                [$(map($element)),*]
            }
        }
    )*};
}
lengths!(2: a b; 3: a b c; 4: a b c d; 6: a b c d e f;);

/// `array::from_fn` for big numbers, compiled once for each type and length.
#[inline(always)]
pub fn from_fn<T, const N: usize>(mut element: impl FnMut(usize) -> T) -> [T; N] {
    #[inline(never)]
    fn built<T, const N: usize>(element: &mut dyn FnMut(usize) -> T) -> [T; N] {
        std::array::from_fn(element)
    }
    built(&mut element)
}
