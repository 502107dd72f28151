//! Finding the loops in a list of curves.

use crate::Error;
use crate::geometry::Track;

/// Which of the tracks run backwards in their loops.
pub(super) fn directions(tracks: &[Track]) -> Result<Vec<bool>, Error> {
    let mut backwards = Vec::with_capacity(tracks.len());
    while backwards.len() < tracks.len() {
        let rest = &tracks[backwards.len()..];
        let chain = chain(rest, false).or_else(|first: (usize, [f64; 2])| {
            chain(rest, true).map_err(|second| if second.0 > first.0 { second } else { first })
        });
        backwards.extend(chain.map_err(|(position, point)| Error::Gap {
            curve: backwards.len() + position,
            point,
        })?);
    }
    Ok(backwards)
}

/// The directions along the first loop, or the position and the end of the track that nothing follows.
fn chain(tracks: &[Track], is_backward: bool) -> Result<Vec<bool>, (usize, [f64; 2])> {
    let Some(first) = tracks[0].ends() else {
        return Ok(vec![false]);
    };
    let (start, mut end) = (
        &first[usize::from(is_backward)],
        &first[usize::from(!is_backward)],
    );
    let mut backwards = vec![is_backward];
    while end.order(start).is_ne() {
        let gap = (backwards.len() - 1, end.at);
        let ends = tracks
            .get(backwards.len())
            .and_then(Track::ends)
            .ok_or(gap)?;
        let near = ends.iter().position(|x| x.order(end).is_eq()).ok_or(gap)?;
        backwards.push(near == 1);
        end = &ends[1 - near];
    }
    Ok(backwards)
}
