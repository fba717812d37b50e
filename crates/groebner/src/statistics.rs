//! What a computation did.

/// Counts that describe a computation. Over ℚ they describe the work at one prime.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statistics {
    /// Critical pairs formed.
    pub pairs_made: u64,
    /// Pairs dropped, by the name of the criterion that dropped them.
    pub pairs_dropped: Vec<(String, u64)>,
    /// Pairs whose S-polynomial was reduced.
    pub pairs_reduced: u64,
    /// Reductions that ended in zero. For F4, the rows to reduce less their rank.
    pub zero_reductions: u64,
    /// The highest degree of a pair that was reduced.
    pub highest_degree: u64,
    /// Rows and columns of the largest matrix; zeros if there was none.
    pub largest_matrix: (u64, u64),
    /// Primes used by the modular method. Threads may add some that turn out not to be needed.
    pub primes: u64,
    /// Multiply-adds done by F4's kernels. Threads may add some that turn out not to be needed.
    pub multiply_adds: u64,
}

impl Statistics {
    /// Counts `count` more pairs as dropped by the named criterion.
    pub fn count_dropped(&mut self, criterion: &str, count: u64) {
        match self.pairs_dropped.iter_mut().find(|(name, _)| name == criterion) {
            Some((_, total)) => *total += count,
            None => self.pairs_dropped.push((criterion.to_owned(), count)),
        }
    }

    /// Takes in the counts of a further stage of the same computation.
    pub fn absorb(&mut self, other: &Self) {
        self.pairs_made += other.pairs_made;
        other.pairs_dropped.iter().for_each(|(name, count)| self.count_dropped(name, *count));
        self.pairs_reduced += other.pairs_reduced;
        self.zero_reductions += other.zero_reductions;
        self.highest_degree = self.highest_degree.max(other.highest_degree);
        self.note_matrix(other.largest_matrix);
        self.primes += other.primes;
        self.multiply_adds += other.multiply_adds;
    }

    pub(crate) fn note_matrix(&mut self, size: (u64, u64)) {
        self.largest_matrix =
            std::cmp::max_by_key(self.largest_matrix, size, |&(rows, columns)| (rows * columns, rows));
    }
}
