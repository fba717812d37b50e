//! Spreads jobs over the threads, unless they are too small to pay for one.

use nullstelle_control::Control;

use crate::Error;

/// The degree of a polynomial from which work on its roots outweighs starting a thread.
const PARALLEL_DEGREE: usize = 48;

/// Applies `job` to each item, in parallel if `size` is a degree that makes it worthwhile.
pub(crate) fn map_if<I, T: Send>(
    size: usize,
    control: &Control,
    items: I,
    job: impl Fn(I::Item) -> Result<T, Error> + Sync,
) -> Result<Vec<T>, Error>
where
    I: IntoIterator<IntoIter: Send>,
{
    let checked = |item| {
        control.check()?;
        job(item)
    };
    if size < PARALLEL_DEGREE {
        items.into_iter().map(checked).collect()
    } else {
        control.map(items, checked).into_iter().collect()
    }
}
