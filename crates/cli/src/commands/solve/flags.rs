//! The flags of `solve`, which every form of its answer consults.

use crate::certificate::Language;
use crate::input::Input;

const DEFAULT_DIGITS: u32 = 15;

/// The flags that ask about solutions outside the field, or about their decimals.
const NOT_IN_FIELD: [&str; 8] =
    ["real", "digits", "conditions", "triangular", "radicals", "representation", "samples", "components"];

/// Find all solutions, with their multiplicities
#[derive(clap::Args)]
pub struct Solve {
    #[command(flatten)]
    pub(super) input: Input,
    /// Only the real solutions
    #[arg(long)]
    pub(super) real: bool,
    /// Only the solutions with coordinates in the field; over a finite field, of a system of any dimension
    #[arg(long, conflicts_with_all = NOT_IN_FIELD)]
    pub(super) in_field: bool,
    /// Significant digits in every coordinate, in place of exact forms [default: 15]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    pub(super) digits: Option<u32>,
    /// Only the real solutions that satisfy these, such as 'a > 0, 0 <= b < 1 - a'
    #[arg(long = "where", value_name = "CONDITIONS", allow_hyphen_values = true)]
    pub(super) conditions: Vec<String>,
    /// Also give the solutions as irreducible triangular systems
    #[arg(long)]
    pub(super) triangular: bool,
    /// Also give formulas in radicals, as is always done over parameters
    #[arg(long, conflicts_with_all = ["real", "conditions"])]
    pub(super) radicals: bool,
    /// Also give the rational univariate representation
    #[arg(long)]
    pub(super) representation: bool,
    /// If there are infinitely many solutions, solve at N choices of the independent variables
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub(super) samples: usize,
    /// Describe the irreducible components however long it takes; with --real or --where, give a point in each
    /// connected component instead
    #[arg(long)]
    pub(super) components: bool,
    /// Print a proof that there are no solutions, for another program to check
    #[arg(long, value_name = "LANGUAGE", conflicts_with_all = NOT_IN_FIELD, conflicts_with = "in_field")]
    pub(super) certificate: Option<Language>,
}

impl Solve {
    pub(super) fn only_real(&self) -> bool {
        self.real || !self.conditions.is_empty()
    }

    pub(super) fn wants_real_points(&self) -> bool {
        self.components && self.only_real()
    }

    /// The flags that give polynomials or formulas for a finite set, each with whether it is set.
    pub(super) fn for_finite_sets(&self) -> [(&'static str, bool); 3] {
        [("--triangular", self.triangular), ("--representation", self.representation), ("--radicals", self.radicals)]
    }

    pub(super) fn digits(&self) -> u32 {
        self.digits.unwrap_or(DEFAULT_DIGITS)
    }
}
