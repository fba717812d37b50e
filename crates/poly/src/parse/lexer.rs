//! Splits text into tokens, so that plain, Unicode and LaTeX spellings look alike from here on.

use super::alphabet::{fraction, is_greek_name, is_letter, plain, subscript, superscript};
use super::error::ParseErrorKind::{Ambiguous, Limit, NotPolynomial, Syntax};
use super::error::{ParseError, Result, Span};
use super::limits::MAX_NAME_LENGTH;
use super::names::{function_error, is_function};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    /// One name, or several without signs between them.
    Word,
    Superscript,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Frac,
    /// An opening bracket, known by the character that closes it.
    Open(char),
    Close(char),
    Equal,
    Unequal,
    Separator,
    Newline,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(super) struct Lexer<'t> {
    text: &'t str,
    position: usize,
    /// The calls still to come, each of which is one word.
    calls: &'t [Span],
}

/// LaTeX commands that only affect the layout.
#[rustfmt::skip]
const LAYOUT: [&str; 20] = [
    "left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "bigg", "biggl", "biggr", "Bigg", "Biggl", "Biggr",
    "quad", "qquad", "displaystyle", "textstyle", "nonumber", "notag",
];

/// LaTeX environments that hold one equation a row.
const ENVIRONMENTS: [&str; 10] =
    ["align", "aligned", "array", "cases", "dcases", "displaymath", "eqnarray", "equation", "gather", "gathered"];

impl<'t> Lexer<'t> {
    pub fn new(text: &'t str) -> Self {
        Self::with_calls(text, &[])
    }

    pub fn with_calls(text: &'t str, calls: &'t [Span]) -> Self {
        Self { text, position: 0, calls }
    }

    pub fn next(&mut self) -> Result<Token> {
        loop {
            let start = self.position;
            if let [span, later @ ..] = self.calls
                && span.start == start
            {
                self.position = span.end;
                self.calls = later;
                return Ok(Token { kind: Kind::Word, span: *span });
            }
            if let Some(kind) = self.scan(start)? {
                return Ok(Token { kind, span: self.since(start) });
            }
        }
    }

    /// Consumes one token, or one piece of space or comment.
    fn scan(&mut self, start: usize) -> Result<Option<Kind>> {
        let Some(c) = self.bump() else { return Ok(Some(Kind::End)) };
        Ok(Some(match c {
            '$' if self.eat("$") => Kind::Newline,
            '&' if self.eat("&") => return Ok(self.conjunction(start)),
            '~' if !self.rest().starts_with('=') => return Ok(None),
            ' ' | '\t' | '$' | '&' | '"' | '\x0b' | '\x1a' => return Ok(None),
            '#' => return Ok(self.comment()),
            '/' if self.eat("/") => return self.slashes(start),
            '\\' => return self.command(start),
            '0'..='9' => self.number(false),
            '.' if self.digits() => self.number(true),
            '.' if self.at_end_of_sentence() => Kind::Separator,
            '+' => Kind::Plus,
            '-' if self.eat("- ") => return Err(self.unexpected('-', start)),
            '-' => Kind::Minus,
            '*' if self.eat("*") => Kind::Caret,
            '*' => Kind::Times,
            '/' => Kind::Slash,
            '^' => Kind::Caret,
            '(' => Kind::Open(')'),
            '[' => Kind::Open(']'),
            '{' => Kind::Open('}'),
            '⟨' => Kind::Open('⟩'),
            ')' | ']' | '}' | '⟩' => Kind::Close(c),
            '=' => {
                self.eat("=");
                Kind::Equal
            }
            '!' if self.eat("=") => Kind::Unequal,
            '<' if self.eat(">") => Kind::Unequal,
            '≠' => Kind::Unequal,
            ',' | ';' => Kind::Separator,
            '\n' | '\r' | '\x0c' => Kind::Newline,
            _ if c == '_' || c.is_ascii_alphabetic() || is_letter(c) => self.word(start)?,
            _ if superscript(c).is_some() => {
                self.skip(|c| superscript(c).is_some());
                Kind::Superscript
            }
            _ if fraction(self.since(start).of(self.text)).is_some() => Kind::Number,
            _ => return Err(self.unexpected(c, start)),
        }))
    }

    /// `&&` joins two equations, except where it leaves a column of a LaTeX row empty.
    fn conjunction(&self, start: usize) -> Option<Kind> {
        let before = self.text[..start].trim_end().ends_with(|c| "+-=&".contains(c));
        let after = self.rest().trim_start().starts_with(['=', '&']);
        (!before && !after).then_some(Kind::Separator)
    }

    /// Reads on after `//`, which in Julia and OSCAR also divides.
    fn slashes(&mut self, start: usize) -> Result<Option<Kind>> {
        let after_operand = self.text[..start].ends_with(|c: char| c.is_alphanumeric() || c == ')');
        if after_operand && self.rest().starts_with(|c: char| c.is_ascii_digit()) {
            let help = "divide with `/`, or put a space before a comment";
            return Err(Ambiguous.at(self.since(start), "`//` could divide or start a comment", help));
        }
        Ok(self.comment())
    }

    fn at_end_of_sentence(&self) -> bool {
        let rest = self.rest().trim_start_matches([' ', '\t', '$']);
        rest.is_empty() || ["\n", "\r", "#", "\\]", "\\\\", "\\end"].iter().any(|end| rest.starts_with(end))
    }

    fn comment(&mut self) -> Option<Kind> {
        self.skip(|c| c != '\n' && c != '\r');
        None
    }

    fn number(&mut self, after_point: bool) -> Kind {
        self.digits();
        if !after_point && self.eat(".") {
            self.digits();
        }
        if matches!(self.rest().as_bytes().first(), Some(b'e' | b'E')) {
            let mantissa_end = self.position;
            self.position += 1;
            if matches!(self.peek(), Some('+' | '-')) {
                self.bump();
            }
            if !self.digits() {
                self.position = mantissa_end;
            }
        }
        Kind::Number
    }

    fn word(&mut self, start: usize) -> Result<Kind> {
        self.skip(|c| c.is_ascii_alphanumeric() || c == '_' || !c.is_ascii() && is_letter(c));
        // A lowered index ends a name, so `x₁x₂` is a product.
        if !self.rest().as_bytes().first().is_none_or(u8::is_ascii) {
            self.skip(|c| subscript(c).is_some());
        }
        self.index(start)
    }

    /// Ends a word, taking in an index written `_{1,2}` or `[1,2]`.
    fn index(&mut self, start: usize) -> Result<Kind> {
        if self.text[..self.position].ends_with('_') && self.eat("{") {
            self.skip(|c| c.is_ascii_alphanumeric() || is_letter(c) || ", \\_".contains(c));
            if !self.eat("}") {
                let help = "an index holds letters, digits and commas, as in `x_{1,2}`";
                return Err(Syntax.at(self.since(start), "cannot read this index", help));
            }
        }
        while self.rest().starts_with('[') && !is_function(self.since(start).of(self.text)) {
            let mut ahead = self.clone();
            ahead.position += 1;
            let indexed = ahead.digits();
            ahead.skip(|c| c.is_ascii_digit() || c == ',' || c == ' ');
            if !(indexed && ahead.eat("]")) {
                break;
            }
            *self = ahead;
        }
        if self.position - start > MAX_NAME_LENGTH {
            let message = format!("this name is past the limit of {MAX_NAME_LENGTH} bytes");
            return Err(Limit.at(self.since(start), message, "put `*` between the factors"));
        }
        Ok(Kind::Word)
    }

    /// Reads what follows a backslash.
    fn command(&mut self, start: usize) -> Result<Option<Kind>> {
        self.skip(|c| c.is_ascii_alphabetic());
        if self.position == start + 1 {
            self.bump();
        }
        let name = &self.since(start).of(self.text)[1..];
        Ok(Some(match name {
            "," | ";" | ":" | "!" | " " | "(" | ")" | "\n" => return Ok(None),
            "\r" => {
                self.eat("\n");
                return Ok(None);
            }
            "left" | "right" if self.eat(".") || self.brace_before_rows() => return Ok(None),
            _ if LAYOUT.contains(&name) => return Ok(None),
            "label" | "tag" if self.argument("{", '}').is_some() => return Ok(None),
            "begin" | "end" if self.environment(name == "begin") => Kind::Newline,
            "[" | "]" => Kind::Newline,
            "\\" => {
                self.row_spacing();
                Kind::Newline
            }
            "{" => Kind::Open('}'),
            "}" => Kind::Close('}'),
            "langle" => Kind::Open('⟩'),
            "rangle" => Kind::Close('⟩'),
            "frac" | "dfrac" | "tfrac" if self.two_digits() => Kind::Number,
            "frac" | "dfrac" | "tfrac" => Kind::Frac,
            "cdot" | "times" | "ast" => Kind::Times,
            "div" => Kind::Slash,
            "ne" | "neq" => Kind::Unequal,
            "not" if self.eat("=") => Kind::Unequal,
            "mathit" | "mathrm" | "textit" if self.braced_name() => self.command_index(start)?,
            _ if is_greek_name(name) => self.command_index(start)?,
            "le" | "leq" | "leqslant" | "ge" | "geq" | "geqslant" | "lt" | "gt" => {
                return Err(self.unexpected('<', start));
            }
            _ if is_function(name) => return Err(function_error(name, self.since(start))),
            _ => {
                let help = "the LaTeX read here is `\\frac`, `\\cdot`, indices, powers and Greek letters";
                return Err(Syntax.at(self.since(start), "unknown LaTeX command", help));
            }
        }))
    }

    fn command_index(&mut self, start: usize) -> Result<Kind> {
        if self.eat("_") && !self.digits() && self.peek().is_some_and(is_letter) {
            self.bump();
        }
        self.index(start)
    }

    fn braced_name(&mut self) -> bool {
        let opened = self.eat("{") && self.peek().is_some_and(|c| is_letter(c) || c == '\\');
        loop {
            let start = self.position;
            self.skip(|c| c.is_ascii_digit() || is_letter(c) || c == '_' || c == '\\');
            // A space only ends a Greek letter, as in `\mathit{\Delta x}`.
            let command = self.since(start).of(self.text).rsplit_once('\\');
            if !(command.is_some_and(|parts| is_greek_name(parts.1)) && self.eat(" ")) {
                break;
            }
        }
        opened && self.eat("}")
    }

    fn environment(&mut self, begins: bool) -> bool {
        match self.argument("{", '}') {
            Some("array") if begins => self.argument("{", '}').is_some(),
            name => name.is_some_and(|name| ENVIRONMENTS.contains(&name.trim_end_matches('*'))),
        }
    }

    /// Takes a command's argument, if one starts here.
    fn argument(&mut self, opener: &str, closer: char) -> Option<&'t str> {
        let inside = self.rest().strip_prefix(opener)?;
        let length = inside.bytes().take(MAX_NAME_LENGTH).position(|byte| char::from(byte) == closer)?;
        self.position += opener.len() + length + 1;
        Some(&inside[..length])
    }

    /// Takes the brace of `\left\{ \begin{array}`, which gathers rows and is never closed.
    fn brace_before_rows(&mut self) -> bool {
        let rows = self.rest().strip_prefix("\\{").is_some_and(|rest| rest.trim_start().starts_with("\\begin"));
        rows && self.eat("\\{")
    }

    /// Takes the length of `\\[2mm]`.
    fn row_spacing(&mut self) {
        let mut ahead = self.clone();
        let unit = ahead.argument("[", ']').map(|length| length.trim_start_matches(|c| "-. 0123456789".contains(c)));
        if matches!(unit, Some("pt" | "mm" | "cm" | "ex" | "em" | "in")) {
            *self = ahead;
        }
    }

    fn two_digits(&mut self) -> bool {
        let found = matches!(self.rest().as_bytes(), [b'0'..=b'9', b'0'..=b'9', ..]);
        self.position += if found { 2 } else { 0 };
        found
    }

    fn unexpected(&self, c: char, start: usize) -> ParseError {
        let span = self.since(start);
        let (kind, message, help) = match c {
            '<' | '>' | '≤' | '≥' | '⩽' | '⩾' => (
                NotPolynomial,
                "an inequality does not define an ideal",
                "use `=` or `!=`; over the reals, `f >= 0` is `f = s^2` with a new variable `s`",
            ),
            '√' => return function_error("sqrt", span),
            '-' => (Ambiguous, "`--` could be two signs or the start of a comment", "comments start with `#` or `//`"),
            '%' => (Syntax, "unexpected `%`", "comments start with `#` or `//`"),
            '±' | '∓' => (Ambiguous, "this sign stands for two polynomials", "multiply them, or choose a sign"),
            '|' if !self.rest().starts_with('|') => return function_error("abs", span),
            '\'' | '′' | '’' => (Syntax, "a name has no prime or quotation mark", "write `x_1` or `dx` for `x'`"),
            ':' => {
                (Syntax, "unexpected `:`", "entries have no labels, headers come first, and division is written `/`")
            }
            _ => {
                let message = format!("unexpected character {c:?} (U+{:04X})", c as u32);
                let help = "an expression has numbers, names, brackets and `+ - * / ^`";
                return Syntax.at(span, message, help);
            }
        };
        kind.at(span, message, help)
    }

    fn since(&self, start: usize) -> Span {
        Span { start, end: self.position }
    }

    fn rest(&self) -> &'t str {
        &self.text[self.position..]
    }

    fn peek(&self) -> Option<char> {
        self.clone().bump()
    }

    #[inline]
    fn bump(&mut self) -> Option<char> {
        let byte = *self.text.as_bytes().get(self.position)?;
        if byte.is_ascii() {
            self.position += 1;
            return Some(char::from(byte));
        }
        let c = self.rest().chars().next()?;
        self.position += c.len_utf8();
        // Numbers are read as bytes, so a digit in another script must not start one.
        Some(Some(plain(c)).filter(|&p| !p.is_ascii_digit() && p != '.' && p != '\\').unwrap_or(c))
    }

    #[inline]
    fn eat(&mut self, expected: &str) -> bool {
        let found = self.text.as_bytes()[self.position..].starts_with(expected.as_bytes());
        self.position += if found { expected.len() } else { 0 };
        found
    }

    #[inline]
    fn skip(&mut self, wanted: impl Fn(char) -> bool) {
        let mut end = self.position;
        while self.bump().is_some_and(&wanted) {
            end = self.position;
        }
        self.position = end;
    }

    fn digits(&mut self) -> bool {
        let rest = &self.text.as_bytes()[self.position..];
        let count = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
        self.position += count;
        count > 0
    }
}
