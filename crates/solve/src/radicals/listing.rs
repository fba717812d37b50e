//! Prints expressions, naming once each long part that they use more than once.

use hashbrown::HashMap;
use nullstelle_field::Rational;
use nullstelle_monomial::OrderBy;

use super::expression::{Expression, Node, Role};

/// A repeated part of more characters gets a name. The root in the quadratic formula stays in place.
const LONGEST_REPEATED: usize = 24;

/// The letters for each [`Role`], of which the first is taken that the problem does not use.
const STEMS: [[&str; 3]; 4] = [["d", "D", "part"], ["r", "R", "rad"], ["w", "W", "omega"], ["u", "U", "aux"]];

/// The names that a problem uses.
#[derive(Clone, Debug)]
pub(super) struct Names {
    pub variables: Vec<String>,
    pub generators: Vec<String>,
}

pub(super) struct Listing<'a> {
    names: &'a Names,
    uses: HashMap<Expression, usize>,
    printed: HashMap<Expression, Printed>,
    /// How many names each role has had.
    counts: [usize; 4],
    definitions: Vec<(String, String)>,
}

#[derive(Clone)]
struct Printed {
    /// Whether each term is subtracted, and its text.
    terms: Vec<(bool, String)>,
    /// Whether it needs no brackets as a factor.
    is_atom: bool,
    has_radical: bool,
}

impl<'a> Listing<'a> {
    /// A listing in which these expressions will be printed.
    pub fn new<'e>(names: &'a Names, expressions: impl IntoIterator<Item = &'e Expression>) -> Self {
        let mut uses = HashMap::new();
        expressions.into_iter().for_each(|expression| count_uses(expression, &mut uses));
        Self { names, uses, printed: HashMap::new(), counts: [0; 4], definitions: Vec::new() }
    }

    pub fn text(&mut self, expression: &Expression) -> String {
        self.print(expression).text()
    }

    /// The names brought in since the last call, each with what it stands for.
    pub fn take_definitions(&mut self) -> Vec<(String, String)> {
        std::mem::take(&mut self.definitions)
    }

    fn print(&mut self, expression: &Expression) -> Printed {
        if let Some(known) = self.printed.get(expression) {
            return known.clone();
        }
        let mut printed = match expression.node() {
            Node::Symbol(name) => Printed::atom(name.clone()),
            Node::Text(text) => Printed::atom(format!("({text})")),
            Node::Unknown(index) => match self.names.variables.get(*index) {
                Some(name) => Printed::atom(name.clone()),
                None => Printed::atom(self.fresh_name(Role::Auxiliary)),
            },
            Node::Sum(terms) => {
                let terms: Vec<Printed> = terms.iter().map(|term| self.print(term)).collect();
                let has_radical = terms.iter().any(|term| term.has_radical);
                Printed { terms: terms.into_iter().flat_map(|term| term.terms).collect(), is_atom: false, has_radical }
            }
            Node::Product(number, factors) => {
                let factors = factors.iter().map(|(base, exponent)| (self.print(base), *exponent));
                Printed::product(number, factors.collect())
            }
            Node::Root(radicand, index) => {
                let radicand = self.text(radicand);
                let text = if *index == 2 { format!("sqrt({radicand})") } else { format!("root({radicand}, {index})") };
                Printed { has_radical: true, ..Printed::atom(text) }
            }
            Node::Named(role, part) => match part.node() {
                Node::Text(text) => self.define(*role, Printed::atom(text.clone())),
                _ => {
                    let part = self.print(part);
                    self.define(*role, part)
                }
            },
        };
        let is_repeated = self.uses.get(expression).is_some_and(|&uses| uses > 1);
        if is_repeated && printed.text().len() > LONGEST_REPEATED && !printed.is_name() {
            let is_root = matches!(expression.node(), Node::Root(..));
            printed = self.define(if is_root { Role::Radical } else { Role::Part }, printed);
        }
        self.printed.insert(expression.clone(), printed.clone());
        printed
    }

    fn define(&mut self, role: Role, value: Printed) -> Printed {
        if value.is_name() {
            return value;
        }
        let name = self.fresh_name(role);
        self.definitions.push((name.clone(), value.text()));
        Printed { has_radical: value.has_radical, ..Printed::atom(name) }
    }

    /// A numbered name. Its stem is that of no other name, so that `r1` is never seen beside `r` or `r_1`.
    fn fresh_name(&mut self, role: Role) -> String {
        let is_free = |stem: &String| {
            let mut names = self.names.variables.iter().chain(&self.names.generators);
            names.all(|name| name.trim_end_matches(|c: char| c.is_numeric() || c == '_') != stem)
        };
        let [first, second, last] = STEMS[role as usize];
        let mut stems = [first, second].map(String::from).into_iter().chain((1..).map(|times| last.repeat(times)));
        let stem = stems.find(is_free).expect("there are finitely many names");
        self.counts[role as usize] += 1;
        format!("{stem}{}", self.counts[role as usize])
    }
}

fn count_uses(expression: &Expression, uses: &mut HashMap<Expression, usize>) {
    let count = uses.entry(expression.clone()).or_insert(0);
    *count += 1;
    if *count > 1 {
        return;
    }
    match expression.node() {
        Node::Symbol(_) | Node::Text(_) | Node::Unknown(_) => {}
        Node::Sum(terms) => terms.iter().for_each(|term| count_uses(term, uses)),
        Node::Product(_, factors) => factors.iter().for_each(|factor| count_uses(&factor.0, uses)),
        Node::Root(part, _) | Node::Named(_, part) => count_uses(part, uses),
    }
}

impl Printed {
    fn atom(text: String) -> Self {
        Self { terms: vec![(false, text)], is_atom: true, has_radical: false }
    }

    fn is_name(&self) -> bool {
        self.is_atom && self.terms[0].1.chars().all(|c| c.is_alphanumeric() || c == '_')
    }

    fn product(number: &Rational, mut factors: Vec<(Self, i64)>) -> Self {
        let mut is_negative = number.is_negative();
        // A sign goes into the sum that has most to gain from it: (b − a)·c, not −(a − b)·c.
        let subtracted = |sum: &Self| sum.terms.iter().filter(|term| term.0).count();
        let is_bare = factors.len() == 1 && factors[0].1 == 1 && number.abs().is_one();
        let sums = factors.iter_mut().filter(|(base, power)| power % 2 != 0 && (is_bare || subtracted(base) > 0));
        if is_negative && let Some((sum, _)) = sums.max_by_key(|(sum, _)| 100 * subtracted(sum) / sum.terms.len()) {
            sum.terms.iter_mut().for_each(|term| term.0 = !term.0);
            sum.is_atom = false;
            is_negative = false;
        }
        if is_bare {
            return factors.remove(0).0;
        }

        factors.order_by_key(|(base, _)| (base.has_radical, !base.is_atom));
        let side = |number: String, sign: i64| {
            let powers = factors.iter().filter(|factor| factor.1.signum() == sign);
            let powers = powers.map(|(base, exponent)| base.power(exponent.abs()));
            Some(number).filter(|number| number != "1").into_iter().chain(powers).collect::<Vec<_>>()
        };
        let above = side(number.abs().numerator().to_string(), 1);
        let above = if above.is_empty() { "1".to_owned() } else { above.join("*") };
        let text = match &side(number.denominator().to_string(), -1)[..] {
            [] => above,
            [only] => format!("{above}/{only}"),
            below => format!("{above}/({})", below.join("*")),
        };
        let has_radical = factors.iter().any(|factor| factor.0.has_radical);
        Self { terms: vec![(is_negative, text)], is_atom: false, has_radical }
    }

    fn power(&self, exponent: i64) -> String {
        let base = if self.is_atom { self.text() } else { format!("({})", self.text()) };
        if exponent == 1 { base } else { format!("{base}^{exponent}") }
    }

    /// A polynomial starts with a term that is added, as in 1 − x². Radicals stay last, as in −b + √d.
    fn text(&self) -> String {
        let first = self.terms.iter().position(|term| !term.0).filter(|_| !self.has_radical).unwrap_or(0);
        let (is_negative, start) = &self.terms[first];
        let mut text = format!("{}{start}", if *is_negative { "-" } else { "" });
        for (is_subtracted, term) in self.terms[..first].iter().chain(&self.terms[first + 1..]) {
            text.extend([if *is_subtracted { " - " } else { " + " }, term]);
        }
        text
    }
}
