//! The built-in orders.

use nullstelle_monomial::{self as monomial, Block, Elimination, Grevlex, Grlex, Lex, MatrixOrder, Order, Weighted};

use crate::arguments::split_list;
use crate::{Arguments, Error, Plugin, Registry, Rejection};

pub(super) fn register(registry: &mut Registry) -> Result<(), Error> {
    let lex = Plugin::new("lex", "Lexicographic, the first variable the largest");
    registry.add_order(lex.with_aliases(["lp", "plex", "lexicographic"]), |_, _| Ok(Lex))?;
    let grlex = Plugin::new("grlex", "Total degree, then lexicographic");
    registry.add_order(grlex.with_aliases(["deglex", "Dp", "glex"]), |_, _| Ok(Grlex))?;
    let grevlex = Plugin::new("grevlex", "Total degree, then reverse lexicographic");
    registry.add_order(grevlex.with_aliases(["degrevlex", "dp", "drl"]), |_, _| Ok(Grevlex))?;
    let weights = Plugin::new("weights", "A weighted degree, then grevlex or an order given after the weights");
    registry.add_order(weights.with_example("weights(4,3,1)"), weighted)?;
    let rows = Plugin::new("matrix", "One weighted degree after another");
    registry.add_order(rows.with_example("matrix([4,3,1],[1,0,0],[0,1,0])"), matrix)?;
    let blocks = Plugin::new("block", "Groups of variables in turn, each with its order and size");
    registry.add_order(blocks.with_example("block(grevlex(2),lex(1))"), block)?;
    let elim = Plugin::new("elim", "Grevlex on the first k variables, then grevlex on the rest");
    registry.add_order(elim.with_example("elim(1)"), |arguments, _| Ok(Elimination::new(arguments.value()?)))
}

fn weighted(arguments: &mut Arguments<'_>, _: usize) -> Result<Weighted, Rejection> {
    let mut items = arguments.list()?;
    let ties = items.pop_if(|last| last.starts_with(char::is_alphabetic)).unwrap_or("grevlex");
    let ties = arguments.registry().order(ties, items.len())?;
    Ok(Weighted::with_ties(integers(items)?, ties)?)
}

fn matrix(arguments: &mut Arguments<'_>, _: usize) -> Result<MatrixOrder, Rejection> {
    let mut rows = arguments.list()?;
    // The rows may stand in a list of their own, as most programs print a matrix.
    if let [whole] = rows[..]
        && let Some(inside) = in_square_brackets(whole).filter(|inside| inside.starts_with('['))
    {
        rows = split_list(inside);
    }
    let row = |text| integers(split_list(in_square_brackets(text).ok_or("each row must stand in square brackets")?));
    Ok(MatrixOrder::new(rows.into_iter().map(row).collect::<Result<Vec<_>, _>>()?)?)
}

fn block(arguments: &mut Arguments<'_>, variable_count: usize) -> Result<Block, Rejection> {
    let (mut blocks, mut remaining) = (Vec::new(), variable_count);
    for text in arguments.list()? {
        let (order, size) = sized(arguments.registry(), text, remaining)?;
        remaining = (remaining.checked_sub(size).filter(|_| size > 0))
            .ok_or_else(|| format!("the sizes of the blocks must be positive and add up to {variable_count}"))?;
        blocks.push((order, size));
    }
    Ok(Block::new(blocks)?)
}

/// A block's order and size. The size is stated last, as in `lex(2)`, or is the only one the order fits, as in
/// `weights(2,1)`, or is all that remains.
fn sized(registry: &Registry, text: &str, remaining: usize) -> Result<(Order, usize), Rejection> {
    let stated = text.strip_suffix(')').and_then(|text| text.rsplit_once('(')?.1.trim().parse().ok());
    let as_stated = stated.map(|size| registry.order(text, size).map(|order| (order, size)));
    if let Some(Ok(block)) = as_stated {
        return Ok(block);
    }
    let unchecked = registry.orders.build(registry, text, remaining, |order, _| Ok(order));
    let order = unchecked.map_err(|error| as_stated.and_then(Result::err).unwrap_or(error))?;
    match order.check(remaining) {
        Err(monomial::Error::VariableCount { expected, .. }) => Ok((order, expected)),
        _ => Ok((order, remaining)),
    }
}

fn integers(items: Vec<&str>) -> Result<Vec<i64>, Rejection> {
    let integer =
        |item: &str| item.replace(['−', '–'], "-").parse().map_err(|_| format!("`{item}` is not a 64-bit integer"));
    Ok(items.into_iter().map(integer).collect::<Result<_, _>>()?)
}

fn in_square_brackets(text: &str) -> Option<&str> {
    Some(text.strip_prefix('[')?.strip_suffix(']')?.trim())
}
