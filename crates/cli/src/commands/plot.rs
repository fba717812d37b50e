//! `plot`: pictures as SVG.

use std::num::NonZeroUsize;

use nullstelle::fan::GroebnerFan;
use nullstelle::plot::{self, Picture, Window};

use super::Command;
use crate::Ring;
use crate::answer::Answer;
use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::points::{ControlPoints, numbers};
use crate::session::Session;

/// Draw a staircase, a Gröbner fan, plane curves or Bézier curves as SVG
#[derive(clap::Args)]
pub struct Plot {
    #[command(subcommand)]
    subject: Subject,
}

#[derive(clap::Subcommand)]
enum Subject {
    /// The leading ideal and the standard monomials, in two variables
    Staircase(Input),
    /// The Gröbner fan, in two or three variables
    Fan {
        #[command(flatten)]
        input: Input,
        /// Draw only the first N cones
        #[arg(long, value_name = "N")]
        limit: Option<NonZeroUsize>,
    },
    /// Each entry as a real plane curve, with singular points and intersections
    Curves {
        #[command(flatten)]
        input: Input,
        /// The part of the plane to show [default: around the special points]
        #[arg(long, value_name = "LEFT,RIGHT,BOTTOM,TOP", allow_hyphen_values = true)]
        window: Option<String>,
    },
    /// Plane Bézier curves with their control polygons; semicolons separate curves
    Bezier(ControlPoints),
}

impl Command for Plot {
    const EXAMPLE: &str = "plot curves -e 'y^2 = x^3 + x^2, x^2 + y^2 = 1/2'";

    fn run(&self, session: &Session) -> Result<Answer> {
        let control = session.control();
        let picture = match &self.subject {
            Subject::Staircase(input) => staircase(input, session)?,
            Subject::Fan { input, limit } => {
                let ideal = session.ideal(input)?;
                // Checked before the traversal, which could take long.
                require_variables(ideal.ring(), &[2, 3], "a fan is drawn in 2 or 3")?;
                let limit = limit.map_or(usize::MAX, NonZeroUsize::get);
                plot::fan(&GroebnerFan::with_limit(ideal.ring(), ideal.generators(), limit, control)?)?
            }
            Subject::Curves { input, window } => {
                let window = window.as_deref().map(read_window).transpose()?;
                let (ring, entries) = session.entries(input)?;
                require_variables(&ring, &[2], "curves are drawn in 2")?;
                plot::curves(&ring, &entries, window.as_ref(), control)?
            }
            Subject::Bezier(points) => plot::bezier(&points.curves()?, control)?,
        };
        let svg = picture.to_string();
        Ok(Answer::new().with("svg", &svg).with_text(svg))
    }
}

fn staircase(input: &Input, session: &Session) -> Result<Picture> {
    let ideal = session.ideal(input)?;
    require_variables(ideal.ring(), &[2], "a staircase is drawn in 2")?;
    let corners: Vec<_> = ideal.groebner_basis()?.leading_monomials().map(|m| [m[0], m[1]]).collect();
    let names = ideal.ring().names();
    Ok(plot::staircase([&names[0], &names[1]], &corners))
}

fn require_variables(ring: &Ring, counts: &[usize], rule: &str) -> Result<()> {
    match ring.variable_count() {
        count if counts.contains(&count) => Ok(()),
        count @ ..2 => {
            Err(Failure::refusal(format_args!("{rule} variables, not in {count}\nhelp: name both with --vars x,y")))
        }
        count => Err(Failure::refusal(format_args!("{rule} variables, not in {count}"))),
    }
}

fn read_window(text: &str) -> Result<Window> {
    let bounds = numbers(text)?.try_into();
    let [left, right, bottom, top] =
        bounds.map_err(|_| Failure::refusal("--window takes four numbers, such as -2,2,-1,1"))?;
    Ok(Window::new([left, right], [bottom, top])?)
}
