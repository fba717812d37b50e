//! Mathematics as plain Unicode text, which every SVG viewer sets alike.

/// `x²y` for the exponents `[2, 1]`.
pub(crate) fn monomial(names: &[impl AsRef<str>], exponents: &[u32]) -> String {
    let short = names.iter().all(|name| name.as_ref().chars().count() == 1);
    let power = |(name, &exponent): (&str, &u32)| match exponent {
        0 => None,
        1 => Some(name.to_owned()),
        _ => Some(format!("{name}{}", typeset(&format!("^{exponent}")))),
    };
    let powers: Vec<_> = names.iter().map(AsRef::as_ref).zip(exponents).filter_map(power).collect();
    if powers.is_empty() { "1".to_owned() } else { powers.join(if short { "" } else { "·" }) }
}

/// `⟨x², y⟩` for the monomials with these exponents.
pub(crate) fn monomial_ideal<'a>(names: &[impl AsRef<str>], generators: impl IntoIterator<Item = &'a [u32]>) -> String {
    let list: Vec<String> = generators.into_iter().map(|m| monomial(names, m)).collect();
    if list.is_empty() { "⟨0⟩".to_owned() } else { format!("⟨{}⟩", list.join(", ")) }
}

/// `x²·y − 1` for `x^2*y - 1`.
pub(crate) fn typeset(expression: &str) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let mut in_exponent = false;
    let convert = |character: char| {
        let digit = character.to_digit(10).filter(|_| in_exponent);
        in_exponent = character == '^' || digit.is_some();
        match character {
            '^' => None,
            '*' => Some('·'),
            '-' => Some('−'),
            _ => Some(digit.map_or(character, |digit| RAISED[digit as usize])),
        }
    };
    expression.chars().filter_map(convert).collect()
}

/// `1 cone` or `2 cones`.
pub(crate) fn counted(count: impl ToString, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}
