//! How an ellipse is stored.

use std::borrow::Cow;
use std::sync::Arc;

use super::Ellipse;
use crate::shape::{Diameters, Doubles, Quadric, StoredFrame};

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Doubles(Doubles),
    General(Arc<General>),
}

#[derive(Debug)]
pub(crate) struct General {
    quadric: Quadric<2>,
    /// As the ellipse was given, unless that was as an equation.
    pub diameters: Option<Diameters<2>>,
    /// `None` if the ellipse is too large or too small for the filters.
    pub frame: Option<StoredFrame>,
}

impl General {
    fn new(quadric: Quadric<2>, diameters: Option<Diameters<2>>) -> Arc<Self> {
        let frame = StoredFrame::of_quadric(&quadric);
        Arc::new(Self {
            quadric,
            diameters,
            frame,
        })
    }

    pub(super) fn of_diameters(diameters: Diameters<2>) -> Arc<Self> {
        Self::new(diameters.quadric(), Some(diameters))
    }
}

impl Ellipse {
    #[inline(always)]
    pub(super) fn general(form: Arc<General>) -> Self {
        Self {
            form: Form::General(form),
        }
    }

    #[doc(hidden)]
    pub fn from_equation(quadric: Quadric<2>) -> Self {
        Self::general(General::new(quadric, None))
    }

    pub(crate) fn from_diameters(diameters: Diameters<2>) -> Self {
        Self::general(General::of_diameters(diameters))
    }

    /// The integer equation.
    pub(crate) fn equation(&self) -> Cow<'_, Quadric<2>> {
        match &self.form {
            Form::Doubles(form) => Cow::Owned(form.diameters().quadric()),
            Form::General(form) => Cow::Borrowed(&form.quadric),
        }
    }

    /// The semi-diameters to the points with the parameters 0 and π/2.
    pub(crate) fn diameters(&self) -> Cow<'_, Diameters<2>> {
        match &self.form {
            Form::Doubles(form) => Cow::Owned(form.diameters()),
            Form::General(form) => form
                .diameters
                .as_ref()
                .map_or_else(|| Cow::Owned(form.quadric.diameters()), Cow::Borrowed),
        }
    }
}

impl Form {
    pub fn frame(&self) -> Option<StoredFrame> {
        match self {
            Self::Doubles(doubles) => Some(StoredFrame::of_doubles(doubles)),
            Self::General(general) => general.frame,
        }
    }
}
