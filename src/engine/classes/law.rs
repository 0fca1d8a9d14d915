//! The identities that define the varieties of monoids, and how to read each off Green's structure.

use fixedbitset::FixedBitSet;
use hashbrown::HashMap;

use super::witness::Breach;
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::{Element, Word};
use crate::engine::semigroup::term::{Identity, Term};
use crate::engine::semigroup::{Algebra, Monoid, Sandwiched, Side};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Law {
    Trivial,
    Idempotent,
    Commutative,
    Aperiodic,
    RTrivial,
    LTrivial,
    RegularIsIdempotent,
}

/// The monoids that obey all these laws.
pub(crate) type Variety = &'static [Law];

pub(crate) const TRIVIAL: Variety = &[Law::Trivial];
pub(crate) const BAND: Variety = &[Law::Idempotent];
pub(crate) const COM: Variety = &[Law::Commutative];
pub(crate) const SEMILATTICE: Variety = &[Law::Idempotent, Law::Commutative];
pub(crate) const ACOM: Variety = &[Law::Commutative, Law::Aperiodic];
pub(crate) const APERIODIC: Variety = &[Law::Aperiodic];
pub(crate) const R_TRIVIAL: Variety = &[Law::RTrivial];
pub(crate) const L_TRIVIAL: Variety = &[Law::LTrivial];
pub(crate) const J_TRIVIAL: Variety = &[Law::RTrivial, Law::LTrivial];
pub(crate) const DA: Variety = &[Law::RegularIsIdempotent];

/// The product of these variables.
pub(crate) fn vars(variables: &str) -> Term<char> {
    Term::of(variables.chars())
}

/// The idempotent power of the product of these variables.
pub(crate) fn omega(variables: &str) -> Term<char> {
    vars(variables).omega()
}

impl Law {
    pub(crate) fn identity(self) -> Identity {
        let (left, right) = match self {
            Self::Trivial => (vars("x"), vars("")),
            Self::Idempotent => (vars("xx"), vars("x")),
            Self::Commutative => (vars("xy"), vars("yx")),
            Self::Aperiodic => (omega("x") + vars("x"), omega("x")),
            Self::RTrivial => (omega("xy") + vars("x"), omega("xy")),
            Self::LTrivial => (vars("y") + omega("xy"), omega("xy")),
            Self::RegularIsIdempotent => (omega("xy") + vars("x") + omega("xy"), omega("xy")),
        };
        Identity { left, right }
    }

    /// The law with x, and then y if it has one, bound to these words.
    pub(crate) fn breach(self, mut words: Vec<Word>) -> Breach {
        let identity = self.identity();
        if identity.variables()[0] == 'y' {
            words.reverse();
        }
        Breach::of(identity, words)
    }

    /// Words for x and y that break the law in a local monoid, whose identity must be listed first.
    pub(crate) fn breach_in(
        self,
        algebra: &Algebra,
        local: &[Sandwiched],
        meter: Meter,
    ) -> Limited<Option<Vec<Word>>> {
        let Algebra { monoid, green } = algebra;
        let word = |member: &Sandwiched| monoid.word(member.inner);
        let mut not_idempotent = local
            .iter()
            .filter(|member| !green.is_idempotent(member.value));
        Ok(match self {
            Self::Trivial => local.get(1).map(|x| vec![word(x)]),
            Self::Idempotent => not_idempotent.next().map(|x| vec![word(x)]),
            Self::Commutative => noncommuting_pair(algebra, local, meter)?
                .map(|pair| pair.iter().map(word).collect()),
            Self::Aperiodic => {
                let in_a_group = |x: &&Sandwiched| {
                    let class = &green.classes[green.j_class(x.value)];
                    class.size > class.rows * class.columns
                        && green.j_class(monoid.product(x.value, x.value)) == green.j_class(x.value)
                };
                not_idempotent.find(in_a_group).map(|x| vec![word(x)])
            }
            Self::RTrivial => there_and_back(algebra, local, Side::Right, meter)?.map(Vec::from),
            Self::LTrivial => there_and_back(algebra, local, Side::Left, meter)?
                .map(|[there, back]| vec![back, there]),
            Self::RegularIsIdempotent => match not_idempotent.find(|x| green.is_regular(x.value)) {
                None => None,
                Some(x) => {
                    let row = green.class(x.value, Side::Right);
                    let e = green
                        .idempotents()
                        .find(|&e| green.class(e, Side::Right) == row)
                        .expect("x is regular");
                    Some(vec![
                        word(x),
                        multiplier(monoid, x.value, e, Side::Right, meter)?,
                    ])
                }
            },
        })
    }
}

/// The word that leads from one element to another of its R- or L-class.
pub(crate) fn multiplier(
    monoid: &Monoid,
    from: Element,
    to: Element,
    side: Side,
    meter: Meter,
) -> Limited<Word> {
    Ok(monoid
        .multiplier(from, to, side, meter)?
        .expect("related elements are multiples of each other"))
}

/// Words that lead between two members of one R- or L-class.
fn there_and_back(
    algebra: &Algebra,
    local: &[Sandwiched],
    side: Side,
    meter: Meter,
) -> Limited<Option<[Word; 2]>> {
    let mut first_in_class = HashMap::new();
    for &Sandwiched { value, .. } in local {
        if let Some(other) = first_in_class.insert(algebra.green.class(value, side), value) {
            let word = |from, to| multiplier(&algebra.monoid, from, to, side, meter);
            return Ok(Some([word(other, value)?, word(value, other)?]));
        }
    }
    Ok(None)
}

/// Only generators need commute. They are picked from the top of the J-order down, skipping what earlier ones generate.
fn noncommuting_pair(
    algebra: &Algebra,
    local: &[Sandwiched],
    meter: Meter,
) -> Limited<Option<[Sandwiched; 2]>> {
    let Algebra { monoid, green } = algebra;
    let mut candidates = local.to_vec();
    candidates.sort_by_key(|member| green.j_class(member.value));
    let mut is_generated = FixedBitSet::with_capacity(monoid.len());
    is_generated.insert(local[0].value.index());
    let (mut generated, mut generators) = (vec![local[0].value], Vec::<Sandwiched>::new());
    for y in candidates {
        if is_generated.contains(y.value.index()) {
            continue;
        }
        if let Some(&x) = generators
            .iter()
            .find(|x| monoid.product(x.value, y.value) != monoid.product(y.value, x.value))
        {
            return Ok(Some([x, y]));
        }
        generators.push(y);
        let mut done = 0;
        while let Some(&element) = generated.get(done) {
            let product = monoid.product(element, y.value);
            generated.extend((!is_generated.put(product.index())).then_some(product));
            done += 1;
            meter.alive()?;
        }
    }
    Ok(None)
}
