//! The commands. Each is a file with its flags and a [`Command`] implementation, and a line in the list below.

mod command;

mod algebra;
mod bezier;
mod cases;
mod compare;
mod completions;
mod convert;
mod degenerate;
mod dim;
mod divide;
mod eliminate;
mod equal;
mod express;
mod factor;
mod fan;
mod gb;
mod gcd;
mod hilbert;
mod implicitize;
mod interreduce;
mod intersect;
mod member;
mod minpoly;
mod noether;
mod parametrize;
mod plot;
mod plugins;
mod primary;
mod primes;
mod prove;
mod quotient;
mod radical;
mod reduce;
mod relations;
mod resultant;
mod saturate;
mod singular_locus;
mod solve;
mod split;
mod syzygies;

use crate::answer::Answer;
use crate::failure::Result;
use crate::notes::Exemptions;
use crate::session::Session;
use command::Command;

macro_rules! commands {
    ($($module:ident::$name:ident,)*) => {
        #[derive(clap::Subcommand)]
        pub enum AnyCommand {$(
            #[command(after_help = format!("Example:\n  nullstelle {}", $module::$name::EXAMPLE))]
            $name($module::$name),
        )*}

        impl AnyCommand {
            pub fn run(&self, session: &Session) -> Result<Answer> {
                match self {
                    $(Self::$name(command) => command.run(session),)*
                }
            }
        }
    };
}

impl AnyCommand {
    pub fn exemptions(&self) -> Exemptions {
        Exemptions {
            labels: matches!(self, Self::Implicitize(_) | Self::Parametrize(_) | Self::Eliminate(_) | Self::Plot(_)),
            generic: match self {
                Self::Gb(gb) => gb.condition,
                other => matches!(other, Self::Cases(_) | Self::Convert(_) | Self::Compare(_)),
            },
        }
    }
}

// In the order of `--help`.
commands! {
    gb::Gb,
    reduce::Reduce,
    divide::Divide,
    interreduce::Interreduce,
    member::Member,
    equal::Equal,
    intersect::Intersect,
    quotient::Quotient,
    saturate::Saturate,
    eliminate::Eliminate,
    syzygies::Syzygies,
    dim::Dim,
    hilbert::Hilbert,
    algebra::Algebra,
    minpoly::Minpoly,
    fan::Fan,
    degenerate::Degenerate,
    factor::Factor,
    gcd::Gcd,
    resultant::Resultant,
    implicitize::Implicitize,
    parametrize::Parametrize,
    prove::Prove,
    singular_locus::SingularLocus,
    radical::Radical,
    primes::Primes,
    primary::Primary,
    split::Split,
    noether::Noether,
    relations::Relations,
    express::Express,
    solve::Solve,
    cases::Cases,
    bezier::Bezier,
    plot::Plot,
    convert::Convert,
    compare::Compare,
    plugins::Plugins,
    completions::Completions,
}
