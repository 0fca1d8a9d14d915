//! Identities such as `xyx^w = yx^w`, or in the Language Toolkit's spelling `[xyx*=yx*;xx=x]`.
//!
//! ```text
//! system = (DOMAIN ":")? (chains | "[" chains "]")
//! chains = chain ((";" | ",") chain)*
//! chain  = term ("=" term)+
//! term   = (base power*)+
//! base   = LETTER | "1" | "·" | "(" term ")"
//! power  = "*" | "^w" | "^ω" | "ω" | "^" NUMBER
//! ```

use super::problem::Failure;
use super::scanner::{Parsed, Scanner};
use crate::engine::automaton::Letters;
use crate::engine::classes::user_identity::Domain;
use crate::engine::semigroup::Scope;
use crate::engine::semigroup::term::{Factor, Identity, Term};

const EXAMPLE: &str = "write identities like xyx^w = yx^w, with ; between them";
const LONGEST_TERM: usize = 1000;
const OMEGA: [&str; 4] = ["*", "^w", "^ω", "ω"];

/// Where an identity can be tested, by the names that users type.
pub(crate) const DOMAINS: [(&str, Domain); 6] = [
    ("S", Domain::Whole(Scope::Semigroup)),
    ("M", Domain::Whole(Scope::Monoid)),
    ("X", Domain::Whole(Scope::Projected)),
    ("eSe", Domain::Local(Letters::All)),
    ("eXe", Domain::Local(Letters::Tier)),
    ("eMee", Domain::Generated),
];

/// A system of identities, and the domain that a prefix such as `eSe:` names. The default is S.
pub(crate) fn read(text: &str) -> Parsed<(Vec<Identity>, Domain)> {
    let scanner = &mut Scanner::new(text);
    let domain = if text.contains(':') {
        read_domain(scanner)?
    } else {
        Domain::Whole(Scope::Semigroup)
    };
    let is_bracketed = scanner.eat("[");
    let mut identities = read_chain(scanner)?;
    while scanner.eat_any(&[";", ","]) {
        identities.extend(read_chain(scanner)?);
    }
    if is_bracketed {
        scanner.expect("]", EXAMPLE)?;
    }
    scanner.expect_end(EXAMPLE)?;
    Ok((identities, domain))
}

/// The prefix and its colon. Only its letters count, so `e M_e e` is `eMee`.
fn read_domain(scanner: &mut Scanner) -> Parsed<Domain> {
    let prefix = scanner.take_while(|c| c != ':');
    scanner.eat(":");
    let name = prefix.replace(|c: char| !c.is_alphabetic(), "");
    for (known, domain) in DOMAINS {
        if known.eq_ignore_ascii_case(&name) {
            return Ok(domain);
        }
    }
    Err(scanner.problem_at(
        prefix,
        "this is no domain",
        "use S, M, X, eSe, eXe or eMee before the colon",
    ))
}

/// `x = y = z` is two identities.
fn read_chain(scanner: &mut Scanner) -> Parsed<Vec<Identity>> {
    let mut terms = vec![read_term(scanner)?];
    scanner.expect("=", EXAMPLE)?;
    terms.push(read_term(scanner)?);
    while scanner.eat("=") {
        terms.push(read_term(scanner)?);
    }
    let identity = |pair: &[Term<char>]| Identity {
        left: pair[0].clone(),
        right: pair[1].clone(),
    };
    Ok(terms.windows(2).map(identity).collect())
}

fn read_term(scanner: &mut Scanner) -> Parsed<Term<char>> {
    let mut product = one();
    let mut has_factor = false;
    loop {
        let start = scanner.rest();
        let Some(base) = read_base(scanner)? else {
            break;
        };
        product = product + with_powers(scanner, base, start)?;
        if product.length(1) > LONGEST_TERM {
            return Err(too_long(scanner, start));
        }
        has_factor = true;
    }
    if !has_factor {
        return Err(scanner.expected("a variable", EXAMPLE));
    }
    Ok(product)
}

fn read_base(scanner: &mut Scanner) -> Parsed<Option<Term<char>>> {
    if scanner.eat("(") {
        scanner.enter()?;
        let inner = read_term(scanner)?;
        scanner.expect(")", "close the bracket")?;
        scanner.leave();
        return Ok(Some(inner));
    }
    // A dot between factors changes the product no more than the identity does.
    if scanner.eat_any(&["1", "·"]) {
        return Ok(Some(one()));
    }
    match scanner.peek() {
        Some(variable) if variable.is_alphabetic() && variable != 'ω' => {
            scanner.advance(variable.len_utf8());
            Ok(Some(Term::of([variable])))
        }
        _ => Ok(None),
    }
}

/// Reads the powers after the base that began at `start`.
fn with_powers(scanner: &mut Scanner, mut base: Term<char>, start: &str) -> Parsed<Term<char>> {
    loop {
        if scanner.eat_any(&OMEGA) {
            base = base.omega();
        } else if scanner.eat("^") {
            let Ok(exponent) = scanner.take_while(|c| c.is_ascii_digit()).parse::<usize>() else {
                return Err(scanner.expected("w or a number", EXAMPLE));
            };
            if base.length(1).max(1).saturating_mul(exponent) > LONGEST_TERM {
                return Err(too_long(scanner, start));
            }
            base = std::iter::repeat_n(base, exponent).fold(one(), |power, copy| power + copy);
        } else {
            return Ok(base);
        }
    }
}

/// The empty product.
fn one() -> Term<char> {
    Term(Vec::new())
}

fn too_long(scanner: &Scanner, place: &str) -> Failure {
    scanner.problem_at(place, "the term is too long", "use smaller exponents")
}

pub(crate) fn write(identity: &Identity) -> String {
    format!(
        "{} = {}",
        write_term(&identity.left),
        write_term(&identity.right)
    )
}

pub(crate) fn write_term(term: &Term<char>) -> String {
    if term.0.is_empty() {
        return "1".into();
    }
    let mut text = String::new();
    for factor in &term.0 {
        match factor {
            Factor::Atom(variable) => text.push(*variable),
            Factor::Omega(inner) if inner.0.len() == 1 => {
                text += &format!("{}^ω ", write_term(inner))
            }
            Factor::Omega(inner) => text += &format!("({})^ω ", write_term(inner)),
        }
    }
    text.trim_end().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rewritten(text: &str) -> Vec<String> {
        let (identities, _) = read(text).unwrap();
        identities.iter().map(write).collect()
    }

    #[test]
    fn both_spellings_mean_the_same() {
        let expected = ["xyx^ω = yx^ω", "xx = x"];
        assert_eq!(rewritten("[xyx*=yx*;xx=x]"), expected);
        assert_eq!(rewritten("xyx^w = yx^w; x^2 = x"), expected);
    }

    #[test]
    fn a_chain_equates_each_term_with_the_next() {
        assert_eq!(rewritten("(xy)^ω x = 1 = x·y"), ["(xy)^ω x = 1", "1 = xy"]);
    }

    #[test]
    fn a_prefix_names_the_domain() {
        let (_, domain) = read("e M_e e: xy = yx").unwrap();
        assert_eq!(domain, Domain::Generated);
    }

    #[test]
    fn a_mistake_is_placed() {
        let message = read("xy < yx").unwrap_err().to_string();
        assert!(
            message.starts_with("line 1, column 4: expected \"=\""),
            "{message}"
        );
    }
}
