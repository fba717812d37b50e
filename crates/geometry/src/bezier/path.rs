//! Curves from the `d` attribute of an SVG path, with every decimal read exactly.

use nullstelle_field::{BigInt, Field, Rational, Rationals};

use super::{Curve, Invalid};
use crate::Error;

/// Far beyond any drawing, and small enough that a slip such as `1e999999999` costs nothing.
const LARGEST_EXPONENT: u64 = 1000;

type Point = [Rational; 2];

/// The segments of an SVG path as curves of degree 1, 2 and 3.
///
/// It reads the commands `M L H V Q T C S Z`, absolute and relative. Coordinates are kept as they
/// are written, although SVG draws its y-axis downwards.
///
/// ```
/// use nullstelle_geometry::bezier::{Curve, svg_path};
///
/// let curves = svg_path("M0 0c1,2 3,3 4,0z")?;
/// assert_eq!(curves, [Curve::new([[0, 0], [1, 2], [3, 3], [4, 0]])?, Curve::new([[4, 0], [0, 0]])?]);
/// # Ok::<(), nullstelle_geometry::Error>(())
/// ```
///
/// # Errors
/// If the path is malformed, or has an elliptical arc, whose control points are rarely rational.
pub fn svg_path(path: &str) -> Result<Vec<Curve>, Error> {
    let mut reader = Reader { path, rest: path };
    let mut pen = Pen::default();
    let mut curves = Vec::new();
    let mut repeated = None;
    while let Some(next) = reader.peek() {
        let command = match repeated {
            _ if reader.rest.len() == path.trim_start().len() && !matches!(next, 'M' | 'm') => {
                return Err(reader.fault("a path starts with M or m").into());
            }
            _ if "MLHVQTCSZ".contains(next.to_ascii_uppercase()) => reader.take(next),
            _ if matches!(next, 'A' | 'a') => {
                return Err(reader.fault("an arc has no exact control points; convert it to curves").into());
            }
            Some(command) if !next.is_alphabetic() => command,
            _ => return Err(reader.fault("expected one of the commands M L H V Q T C S Z").into()),
        };
        if let Some(points) = pen.draw(command, &mut reader)? {
            curves.push(Curve::new(points)?);
        }
        repeated = match command {
            'M' => Some('L'),
            'm' => Some('l'),
            'Z' | 'z' => None,
            _ => Some(command),
        };
    }
    Ok(curves)
}

#[derive(Default)]
struct Pen {
    position: Point,
    /// Where the current subpath began.
    start: Point,
    /// The control points of the segment just drawn, from which `S` and `T` go on smoothly.
    previous: Vec<Point>,
}

impl Pen {
    /// Carries out one command, and returns the control points of the segment if it draws one.
    fn draw(&mut self, command: char, reader: &mut Reader) -> Result<Option<Vec<Point>>, Invalid> {
        let [x, y] = self.position.clone();
        let [dx, dy] = if command.is_lowercase() { self.position.clone() } else { Point::default() };
        let mut point = || Ok::<_, Invalid>([reader.number()? + &dx, reader.number()? + &dy]);
        let further = match command.to_ascii_uppercase() {
            'M' => {
                self.start = point()?;
                self.position = self.start.clone();
                Vec::new()
            }
            'L' => vec![point()?],
            'H' => vec![[reader.number()? + dx, y]],
            'V' => vec![[x, reader.number()? + dy]],
            'Q' => vec![point()?, point()?],
            'T' => vec![self.reflection(2), point()?],
            'C' => vec![point()?, point()?, point()?],
            'S' => vec![self.reflection(3), point()?, point()?],
            _ if self.position == self.start => Vec::new(),
            _ => vec![self.start.clone()],
        };
        self.previous = [vec![self.position.clone()], further].concat();
        self.position = self.previous[self.previous.len() - 1].clone();
        Ok(Some(self.previous.clone()).filter(|points| points.len() > 1))
    }

    /// The last inner control point mirrored in the pen, if the last segment had this degree.
    fn reflection(&self, degree: usize) -> Point {
        let inner = if self.previous.len() == degree + 1 { &self.previous[degree - 1] } else { &self.position };
        [0, 1].map(|i| &self.position[i] + &self.position[i] - &inner[i])
    }
}

struct Reader<'a> {
    path: &'a str,
    rest: &'a str,
}

impl<'a> Reader<'a> {
    /// The next character after white space.
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn take(&mut self, character: char) -> char {
        self.eat(character);
        character
    }

    fn eat(&mut self, character: char) -> bool {
        self.rest.strip_prefix(character).map(|rest| self.rest = rest).is_some()
    }

    fn digits(&mut self) -> &'a str {
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        digits
    }

    /// Reads an optional sign, and says whether it is a minus.
    fn minus(&mut self) -> bool {
        !self.eat('+') && self.eat('-')
    }

    /// Reads a number, and the comma after it if there is one.
    fn number(&mut self) -> Result<Rational, Invalid> {
        self.peek();
        let (negative, whole) = (self.minus(), self.digits());
        let fraction = if self.eat('.') { self.digits() } else { "" };
        let digits = [whole, fraction].concat().parse::<BigInt>();
        let digits = Rational::from(digits.map_err(|_| self.fault("expected a number"))?);
        let power = |exponent: u64| Rationals.pow(&10.into(), exponent);
        let mut value = digits / power(fraction.len() as u64);
        if self.eat('e') || self.eat('E') {
            let (down, exponent) = (self.minus(), self.digits().parse::<u64>().ok());
            let exponent = exponent.filter(|&exponent| exponent <= LARGEST_EXPONENT);
            let scale = power(exponent.ok_or_else(|| self.fault("expected an exponent up to 1000"))?);
            value = if down { value / scale } else { value * scale };
        }
        self.peek();
        self.eat(',');
        Ok(if negative { -value } else { value })
    }

    fn fault(&self, reason: &'static str) -> Invalid {
        let column = self.path[..self.path.len() - self.rest.len()].chars().count() + 1;
        Invalid::Path { column, reason }
    }
}
