//! The monomials of a set of monic polynomials.
//!
//! Polynomials that come out of one matrix tend to have the same monomials. They are stored as a *group*: one ascending
//! list of tail monomials, and a dense array of coefficients in which each polynomial uses a prefix of its row. A
//! multiple of the whole group then needs one pass of monomial products, and reduces as a dense block.

use super::{Monomials, Packing};
use nullstelle_monomial::{Order, OrderBy};

pub(crate) struct Shape {
    pub(crate) monomials: Monomials,
    pub(crate) groups: Vec<Group>,
    pub(crate) elements: Vec<Element>,
}

pub(crate) struct Group {
    pub(crate) tail: Vec<u32>,
    pub(crate) is_shared: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Element {
    pub(crate) lead: u32,
    pub(crate) group: u32,
    /// Its row among the group's coefficients.
    pub(crate) row: u32,
    /// How many of the group's tail monomials it uses.
    pub(crate) length: u32,
}

/// How a list of sparse rows is arranged in groups.
#[derive(Clone, Default)]
pub(crate) struct Layout {
    /// The ascending columns of each group, and its number of rows.
    pub(crate) groups: Vec<(Vec<u32>, u32)>,
    /// Where each row went. Its `lead` is whatever label the caller gave it.
    pub(crate) rows: Vec<Element>,
}

impl Shape {
    pub(crate) fn new(packing: Packing) -> Self {
        Self { monomials: Monomials::new(packing), groups: Vec::new(), elements: Vec::new() }
    }

    #[inline]
    pub(crate) fn lead(&self, element: u32) -> &[u64] {
        self.monomials.get(self.elements[element as usize].lead)
    }

    pub(crate) fn lead_exponents(&self, element: u32) -> Vec<u32> {
        self.monomials.exponents(self.elements[element as usize].lead)
    }

    pub(crate) fn tail(&self, element: u32) -> &[u32] {
        let element = self.elements[element as usize];
        &self.groups[element.group as usize].tail[..element.length as usize]
    }

    /// How many of its group's monomials have a lower degree than an element, in an order that the degree leads.
    pub(crate) fn lower_terms(&self, element: u32) -> usize {
        let packing = &self.monomials.packing;
        let degree = packing.degree(self.lead(element));
        let tail = &self.groups[self.elements[element as usize].group as usize].tail;
        tail.partition_point(|&id| packing.degree(self.monomials.get(id)) < degree)
    }

    /// Where an element's coefficients start in its group's array.
    pub(crate) fn offset(&self, element: u32) -> usize {
        let element = self.elements[element as usize];
        element.row as usize * self.groups[element.group as usize].tail.len()
    }

    /// Makes room for larger exponents.
    pub(crate) fn widen(&mut self) -> Result<(), nullstelle_monomial::Error> {
        let packing = self.monomials.packing.wider().ok_or(nullstelle_monomial::Error::Overflow)?;
        self.monomials.repack(packing, |_| ());
        Ok(())
    }

    /// The elements in ascending order of their leading monomials.
    pub(crate) fn ascending(&self, elements: Vec<u32>, order: &Order) -> Vec<u32> {
        let mut leads: Vec<_> = elements.into_iter().map(|element| (self.lead_exponents(element), element)).collect();
        leads.order_by(|(a, _), (b, _)| order.compare(a, b));
        leads.into_iter().map(|(_, element)| element).collect()
    }

    /// The elements whose leading monomial no earlier one divides.
    pub(crate) fn without_multiples(&self, elements: Vec<u32>) -> Vec<u32> {
        let mut kept = Vec::new();
        for element in elements {
            if !kept.iter().any(|&other| self.monomials.packing.divides(self.lead(other), self.lead(element))) {
                kept.push(element);
            }
        }
        kept
    }

    /// Of two possible reducers, the one with the lesser key is taken: the shorter, and then the older.
    pub(crate) fn preference(&self, element: u32) -> (u32, u32) {
        (self.elements[element as usize].length, element)
    }

    /// Appends the rows of a layout as elements. Column `c` stands for the monomial `columns[c]` of `table`, and
    /// a row's label is an index into `leads`, or without those a column too.
    pub(crate) fn append(&mut self, layout: &Layout, table: &Monomials, columns: &[u32], leads: Option<&[u32]>) {
        let mut known = vec![u32::MAX; columns.len()];
        let mut intern = |column: u32| {
            let id = &mut known[column as usize];
            if *id == u32::MAX {
                *id = self.monomials.insert(table.get(columns[column as usize]));
            }
            *id
        };
        let first_group = self.groups.len() as u32;
        for (columns, rows) in &layout.groups {
            self.groups
                .push(Group { tail: columns.iter().map(|&column| intern(column)).collect(), is_shared: *rows > 1 });
        }
        for row in &layout.rows {
            let lead = leads.map_or_else(|| intern(row.lead), |leads| leads[row.lead as usize]);
            self.elements.push(Element { lead, group: first_group + row.group, ..*row });
        }
    }
}

/// A row joins a group if that pads it, and the rows already there, by at most this share of zeros. Padding costs
/// arithmetic and may draw further reducers into a matrix; sharing saves monomial work and memory traffic.
const PADDING_PERCENT: usize = 25;

/// A group being formed.
struct Cluster {
    columns: Vec<u32>,
    rows: u32,
    /// The terms of its sparsest row.
    sparsest: usize,
    /// The zeros that later rows have put between the terms of earlier ones.
    inserted: usize,
}

impl Layout {
    /// Groups rows, each a label with ascending columns below `column_count`, greedily in the order given.
    pub(crate) fn new(rows: impl Iterator<Item = (u32, Vec<u32>)>, column_count: usize) -> Self {
        let (mut clusters, mut placed) = (Vec::<Cluster>::new(), Vec::new());
        let mut owners = vec![u32::MAX; column_count];
        for (lead, columns) in rows {
            // A group worth joining has most of the row's columns, so the last owners of a few are the candidates.
            let mut candidates: Vec<u32> =
                (0..4).filter_map(|i| columns.get(columns.len() * i / 4)).map(|&c| owners[c as usize]).collect();
            candidates.dedup();
            let joined = candidates.into_iter().find(|&c| c != u32::MAX && clusters[c as usize].admit(&columns));
            let group = joined.unwrap_or(clusters.len() as u32);
            columns.iter().for_each(|&column| owners[column as usize] = group);
            let last = columns.last().copied();
            if joined.is_none() {
                clusters.push(Cluster { sparsest: columns.len(), columns, rows: 1, inserted: 0 });
            }
            placed.push((lead, group, clusters[group as usize].rows - 1, last));
        }
        let element = |(lead, group, row, last): (u32, u32, u32, Option<u32>)| {
            let length = clusters[group as usize].columns.partition_point(|&column| Some(column) <= last) as u32;
            Element { lead, group, row, length }
        };
        let rows = placed.into_iter().map(element).collect();
        Self { groups: clusters.into_iter().map(|cluster| (cluster.columns, cluster.rows)).collect(), rows }
    }
}

impl Cluster {
    fn admit(&mut self, row: &[u32]) -> bool {
        let within = |extra: usize, terms: usize| 100 * extra <= PADDING_PERCENT * terms;
        let sparsest = self.sparsest.min(row.len());
        if self.columns.len().max(row.len()) > 2 * sparsest {
            return false;
        }
        let (mut own, mut theirs, mut padding, mut inserted) = (0, 0, 0, 0);
        while let (Some(a), Some(b)) = (self.columns.get(own), row.get(theirs)) {
            (padding, inserted) = (padding + usize::from(a < b), inserted + usize::from(b < a));
            (own, theirs) = (own + usize::from(a <= b), theirs + usize::from(b <= a));
        }
        if !within(padding, row.len()) || !within(self.inserted + inserted, sparsest) {
            return false;
        }
        if inserted == 0 {
            self.columns.extend_from_slice(&row[theirs..]);
        } else {
            self.columns.extend_from_slice(row);
            self.columns.sort();
            self.columns.dedup();
        }
        (self.rows, self.sparsest, self.inserted) = (self.rows + 1, sparsest, self.inserted + inserted);
        true
    }
}
