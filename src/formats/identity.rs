//! Identities such as `xyx^w = yx^w`, or in the Language Toolkit's spelling `[xyx*=yx*;xx=x]`.

use super::scanner::{Parsed, Scanner};
use crate::engine::automaton::Letters;
use crate::engine::classes::user_identity::Domain;
use crate::engine::semigroup::Scope;
use crate::engine::semigroup::term::{Factor, Identity, Term};

const EXAMPLE: &str = "write identities like xyx^w = yx^w, with ; between them";
const LONGEST_TERM: usize = 1000;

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
    let mut scanner = Scanner::new(text, text, false);
    let mut domain = Domain::Whole(Scope::Semigroup);
    if let Some((prefix, rest)) = text.split_once(':') {
        let name = prefix.replace(|c: char| !c.is_alphabetic(), "");
        let known = DOMAINS
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(&name));
        let unknown = || {
            scanner.problem_at(
                prefix,
                "this is no domain",
                "use S, M, X, eSe, eXe or eMee before the colon",
            )
        };
        domain = known.ok_or_else(unknown)?.1;
        scanner = Scanner::new(text, rest, false);
    }
    let bracketed = scanner.eat("[");
    let mut identities = Vec::new();
    loop {
        let mut left = term(&mut scanner)?;
        scanner.expect("=", EXAMPLE)?;
        loop {
            let right = term(&mut scanner)?;
            identities.push(Identity {
                left: std::mem::replace(&mut left, right.clone()),
                right,
            });
            if !scanner.eat("=") {
                break;
            }
        }
        if !scanner.eat_any(&[";", ","]) {
            break;
        }
    }
    if bracketed {
        scanner.expect("]", EXAMPLE)?;
    }
    scanner.expect_end(EXAMPLE)?;
    Ok((identities, domain))
}

fn term(scanner: &mut Scanner) -> Parsed<Term<char>> {
    let mut product: Option<Term<char>> = None;
    loop {
        let start = scanner.rest();
        let mut factor = match scanner.peek() {
            Some('(') => {
                scanner.enter()?;
                scanner.advance(1);
                let inner = term(scanner)?;
                scanner.expect(")", "close the bracket")?;
                scanner.leave();
                inner
            }
            Some(c @ ('1' | '·')) => Term::of(scanner.advance(c.len_utf8()).chars().take(0)),
            Some(c) if c.is_alphabetic() && c != 'ω' => {
                Term::of(scanner.advance(c.len_utf8()).chars())
            }
            _ => return product.ok_or_else(|| scanner.expected("a variable", EXAMPLE)),
        };
        let too_long = |scanner: &Scanner| {
            scanner.problem_at(start, "the term is too long", "use smaller exponents")
        };
        loop {
            if scanner.eat_any(&["*", "^w", "^ω", "ω"]) {
                factor = factor.omega();
            } else if scanner.eat("^") {
                let exponent: usize = match scanner.take_while(|c| c.is_ascii_digit()).parse() {
                    Ok(exponent) => exponent,
                    Err(_) => return Err(scanner.expected("w or a number", EXAMPLE)),
                };
                if factor.length(1).max(1).saturating_mul(exponent) > LONGEST_TERM {
                    return Err(too_long(scanner));
                }
                factor = std::iter::repeat_n(factor, exponent)
                    .fold(Term(Vec::new()), std::ops::Add::add);
            } else {
                break;
            }
        }
        let longer = product.unwrap_or(Term(Vec::new())) + factor;
        if longer.length(1) > LONGEST_TERM {
            return Err(too_long(scanner));
        }
        product = Some(longer);
    }
}

fn write_term(term: &Term<char>) -> String {
    let factor = |factor: &Factor<char>| match factor {
        Factor::Atom(variable) => variable.to_string(),
        Factor::Omega(inner) if inner.0.len() == 1 => format!("{}^ω ", write_term(inner)),
        Factor::Omega(inner) => format!("({})^ω ", write_term(inner)),
    };
    if term.0.is_empty() {
        "1".into()
    } else {
        term.0
            .iter()
            .map(factor)
            .collect::<String>()
            .trim_end()
            .into()
    }
}

pub(crate) fn write(identity: &Identity) -> String {
    format!(
        "{} = {}",
        write_term(&identity.left),
        write_term(&identity.right)
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rewritten(text: &str) -> Vec<String> {
        read(text).unwrap().0.iter().map(write).collect()
    }

    #[test]
    fn both_spellings_mean_the_same() {
        assert_eq!(rewritten("[xyx*=yx*;xx=x]"), ["xyx^ω = yx^ω", "xx = x"]);
        assert_eq!(
            rewritten("xyx^w = yx^w; x^2 = x"),
            ["xyx^ω = yx^ω", "xx = x"]
        );
        assert_eq!(rewritten("(xy)^ω x = 1"), ["(xy)^ω x = 1"]);
        assert_eq!(read("e M_e e: xy = yx").unwrap().1, Domain::Generated);
    }

    #[test]
    fn a_mistake_is_placed() {
        assert!(
            read("xy < yx")
                .unwrap_err()
                .to_string()
                .starts_with("line 1, column 4: expected \"=\"")
        );
    }
}
