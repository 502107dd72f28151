//! What the header promises of every call.

use std::ffi::CStr;
use std::mem::MaybeUninit;

use ellipse_capi::*;
use ellipse_fuzz::Choices;

/// An error must be one with a message, and not a panic.
#[track_caller]
pub fn checked(status: ek_status) -> Result<(), ek_status> {
    // SAFETY: a message is a static string.
    let message = unsafe { CStr::from_ptr(ek_status_message(status)) };
    assert!(
        status != EK_ERROR_INTERNAL && message != c"unknown",
        "status {status}"
    );
    if status == EK_OK { Ok(()) } else { Err(status) }
}

/// The output of a call that has one, which must refuse a null pointer in its place.
#[track_caller]
pub fn one<T>(call: impl Fn(Option<&mut MaybeUninit<T>>) -> ek_status) -> Result<T, ek_status> {
    assert_eq!(call(None), EK_ERROR_NULL);
    let mut output = MaybeUninit::uninit();
    // SAFETY: with `EK_OK` it is written.
    checked(call(Some(&mut output))).map(|()| unsafe { output.assume_init() })
}

/// The outputs of a call that fills a buffer, asked first with a capacity that may be too small.
#[track_caller]
pub fn all<T: Copy>(
    choices: &mut Choices,
    call: impl Fn(*mut T, usize, Option<&mut MaybeUninit<usize>>) -> ek_status,
) -> Result<Vec<T>, ek_status> {
    const GUARD: u64 = 0xa5a5_a5a5_a5a5_a5a5;
    let mut capacity = choices.pick(&[16, 0, 1, 2]);
    loop {
        let (words, mut count) = ((capacity * size_of::<T>()).div_ceil(8), MaybeUninit::new(0));
        let mut buffer = vec![MaybeUninit::new(GUARD); words + 1];
        let status = call(buffer.as_mut_ptr().cast(), capacity, Some(&mut count));
        // SAFETY: both had a value before the call.
        let (count, guard) = unsafe { (count.assume_init(), buffer[words].assume_init()) };
        assert_eq!(guard, GUARD);
        assert_eq!(status == EK_ERROR_BUFFER_TOO_SMALL, count > capacity);
        if count <= capacity {
            // SAFETY: so many are written, and no answer needs more alignment than a word.
            let found = || unsafe { std::slice::from_raw_parts(buffer.as_ptr().cast(), count) };
            return checked(status).map(|()| found().to_vec());
        }
        capacity = count;
    }
}
