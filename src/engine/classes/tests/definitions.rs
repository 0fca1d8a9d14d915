//! Every class, decided from its definition by trying all values. Only the names come from the table.
//!
//! Where a variable occurs only as e·x·f, it runs over the set of those products, which keeps the loops short.

use std::collections::BTreeSet;

use super::brute::{Brute, Element, ONE, Set};

pub(super) fn holds(class: &str, m: &Brute) -> bool {
    let whole = &m.monoid();
    let s = &m.semigroup();
    let x = &m.tier_semigroup();
    match class {
        "Trivial" => trivial(m, whole),
        "GD" => locally(m, s, trivial),
        "TGD" => locally(m, x, trivial),

        "CB" => semilattice(m, whole),
        "LT" => locally(m, s, semilattice),
        "TLT" => locally(m, x, semilattice),
        "GLT" => in_generated_monoids(m, semilattice),

        "B" => band(m, whole),
        "LB" => locally(m, s, band),
        "TLB" => locally(m, x, band),

        "Com" => commutative(m, whole),
        "LCom" => locally(m, s, commutative),
        "TLCom" => locally(m, x, commutative),

        "Acom" => aperiodic_commutative(m, whole),
        "LAcom" => locally(m, s, aperiodic_commutative),
        "TLAcom" => locally(m, x, aperiodic_commutative),

        "PT" => j_trivial(m, whole),
        "LPT" => locally(m, s, j_trivial),
        "TLPT" => locally(m, x, j_trivial),
        "GLPT" => in_generated_monoids(m, j_trivial),

        "LTriv" => l_trivial(m, whole),
        "LLTriv" => locally(m, s, l_trivial),
        "TLLTriv" => locally(m, x, l_trivial),

        "RTriv" => r_trivial(m, whole),
        "LRTriv" => locally(m, s, r_trivial),
        "TLRTriv" => locally(m, x, r_trivial),

        "FO2" => da(m, whole),
        "FO2S" => locally(m, s, da),
        "TFO2S" => locally(m, x, da),
        "FO2B" => in_generated_monoids(m, da),

        "SF" => aperiodic(m, whole),

        "Def" => definite(m, s),
        "TDef" => definite(m, x),
        "RDef" => reverse_definite(m, s),
        "TRDef" => reverse_definite(m, x),
        "Nil" => definite(m, s) && reverse_definite(m, s),
        "TNil" => definite(m, x) && reverse_definite(m, x),
        "LTT" => threshold_testable(m, s),
        "TLTT" => threshold_testable(m, x),
        "Dot1" => dot_depth_one(m, s),

        "MTDef" => multi_tier_definite(m, whole),
        "MTRDef" => multi_tier_reverse_definite(m, whole),
        "MTF" => multi_tier_definite(m, whole) && multi_tier_reverse_definite(m, whole),
        "MTGD" => multi_tier_generalized_definite(m, whole),

        "Fin" => finite(m),
        "coFin" => finite(&m.complement()),
        "SL" => strictly_local(m, s),
        "coSL" => strictly_local(&m.complement(), s),
        "TSL" => strictly_local(m, x),
        "coTSL" => strictly_local(&m.complement(), x),
        "SP" => strictly_piecewise(m),
        "coSP" => strictly_piecewise(&m.complement()),
        "SPL" => strictly_piecewise_local(m),

        _ => panic!(
            "the class {class} has no independent definition: add an arm for it to `holds` in \
             src/engine/classes/tests/definitions.rs, which states it over the multiplication table"
        ),
    }
}

fn for_all(xs: &Set, claim: impl Fn(Element) -> bool) -> bool {
    xs.iter().all(|&x| claim(x))
}

fn for_all_pairs(xs: &Set, ys: &Set, claim: impl Fn(Element, Element) -> bool) -> bool {
    for_all(xs, |x| for_all(ys, |y| claim(x, y)))
}

/// Whether some elements, which form a monoid, lie in a variety.
type Variety = fn(&Brute, &Set) -> bool;

fn locally(m: &Brute, semigroup: &Set, variety: Variety) -> bool {
    for_all(&m.idempotents(semigroup), |e| {
        variety(m, &m.sandwich(e, semigroup, e))
    })
}

fn in_generated_monoids(m: &Brute, variety: Variety) -> bool {
    for_all(&m.idempotents(&m.monoid()), |e| {
        variety(m, &m.sandwich(e, &m.generated_above(e), e))
    })
}

fn trivial(_: &Brute, set: &Set) -> bool {
    set.len() == 1
}

fn band(m: &Brute, set: &Set) -> bool {
    for_all(set, |x| m.times(&[x, x]) == x)
}

fn commutative(m: &Brute, set: &Set) -> bool {
    for_all_pairs(set, set, |x, y| m.times(&[x, y]) == m.times(&[y, x]))
}

fn semilattice(m: &Brute, set: &Set) -> bool {
    band(m, set) && commutative(m, set)
}

fn aperiodic(m: &Brute, set: &Set) -> bool {
    for_all(set, |x| m.times(&[m.omega(&[x]), x]) == m.omega(&[x]))
}

fn aperiodic_commutative(m: &Brute, set: &Set) -> bool {
    aperiodic(m, set) && commutative(m, set)
}

fn l_trivial(m: &Brute, set: &Set) -> bool {
    for_all_pairs(set, set, |x, y| {
        let e = m.omega(&[x, y]);
        m.times(&[y, e]) == e
    })
}

fn r_trivial(m: &Brute, set: &Set) -> bool {
    for_all_pairs(set, set, |x, y| {
        let e = m.omega(&[x, y]);
        m.times(&[e, x]) == e
    })
}

fn j_trivial(m: &Brute, set: &Set) -> bool {
    l_trivial(m, set) && r_trivial(m, set)
}

fn da(m: &Brute, set: &Set) -> bool {
    for_all_pairs(set, set, |x, y| {
        let e = m.omega(&[x, y]);
        m.times(&[e, x, e]) == e
    })
}

fn definite(m: &Brute, set: &Set) -> bool {
    for_all_pairs(set, &m.idempotents(set), |x, e| m.times(&[x, e]) == e)
}

fn reverse_definite(m: &Brute, set: &Set) -> bool {
    for_all_pairs(&m.idempotents(set), set, |e, x| m.times(&[e, x]) == e)
}

/// Aperiodic, and exf·fye·ezf = ezf·fye·exf.
fn threshold_testable(m: &Brute, set: &Set) -> bool {
    let idempotents = m.idempotents(set);
    let swaps_between = |e, f| {
        let there = m.sandwich(e, set, f);
        let back = m.sandwich(f, set, e);
        for_all_pairs(&there, &there, |x, z| {
            for_all(&back, |y| m.times(&[x, y, z]) == m.times(&[z, y, x]))
        })
    };
    aperiodic(m, set) && for_all_pairs(&idempotents, &idempotents, swaps_between)
}

/// (ab)^ω·a·d·(cd)^ω = (ab)^ω·(cd)^ω, for a and c in eSf and for b and d in fSe.
fn dot_depth_one(m: &Brute, set: &Set) -> bool {
    let idempotents = m.idempotents(set);
    for_all_pairs(&idempotents, &idempotents, |e, f| {
        let back = m.sandwich(f, set, e);
        // The distinct first halves of the two sides, and the distinct second halves.
        let mut starts = BTreeSet::new();
        let mut ends = BTreeSet::new();
        for a in m.sandwich(e, set, f) {
            for &b in &back {
                let round = m.omega(&[a, b]);
                starts.insert((m.times(&[round, a]), round));
                ends.insert((m.times(&[b, round]), round));
            }
        }
        starts.iter().all(|&(left_start, right_start)| {
            ends.iter().all(|&(left_end, right_end)| {
                m.times(&[left_start, left_end]) == m.times(&[right_start, right_end])
            })
        })
    })
}

fn multi_tier_definite(m: &Brute, set: &Set) -> bool {
    for_all_pairs(set, set, |x, y| {
        let e = m.omega(&[x]);
        m.times(&[x, y, e]) == m.times(&[y, e])
    })
}

fn multi_tier_reverse_definite(m: &Brute, set: &Set) -> bool {
    for_all_pairs(set, set, |x, y| {
        let e = m.omega(&[x]);
        m.times(&[e, y, x]) == m.times(&[e, y])
    })
}

/// x^ω·u·x·v·x^ω = x^ω·u·v·x^ω, and x^ω·u·xz·v·z^ω = x^ω·u·zx·v·z^ω.
fn multi_tier_generalized_definite(m: &Brute, set: &Set) -> bool {
    let agree_between = |x, z, one, other| {
        if one == other {
            return true;
        }
        let starts = m.sandwich(m.omega(&[x]), set, ONE);
        let ends = m.sandwich(ONE, set, m.omega(&[z]));
        for_all_pairs(&starts, &ends, |u, v| {
            m.times(&[u, one, v]) == m.times(&[u, other, v])
        })
    };
    for_all(set, |x| agree_between(x, x, x, ONE))
        && for_all_pairs(set, set, |x, z| {
            agree_between(x, z, m.times(&[x, z]), m.times(&[z, x]))
        })
}

/// The products u·e.
fn ending_with(m: &Brute, e: Element) -> Set {
    m.sandwich(ONE, &m.monoid(), e)
}

/// The products e·v.
fn starting_with(m: &Brute, e: Element) -> Set {
    m.sandwich(e, &m.monoid(), ONE)
}

/// No accepted word has a factor that can be pumped.
fn finite(m: &Brute) -> bool {
    for_all(&m.idempotents(&m.semigroup()), |e| {
        for_all_pairs(&ending_with(m, e), &starting_with(m, e), |u, v| {
            !m.accepts(&[u, v])
        })
    })
}

/// Suffix substitution: if u·e·v and u'·e·v' are accepted, so is u·e·v' (De Luca and Restivo 1980).
fn strictly_local(m: &Brute, set: &Set) -> bool {
    for_all(&m.idempotents(set), |e| {
        let mut starts = ending_with(m, e);
        let mut ends = starting_with(m, e);
        starts.retain(|&u| ends.iter().any(|&v| m.accepts(&[u, v])));
        ends.retain(|&v| starts.iter().any(|&u| m.accepts(&[u, v])));
        for_all_pairs(&starts, &ends, |u, v| m.accepts(&[u, v]))
    })
}

/// If u·a·v is accepted for a letter a, so is u·v.
fn strictly_piecewise(m: &Brute) -> bool {
    for_all_pairs(&m.monoid(), &m.monoid(), |u, v| {
        m.accepts(&[u, v]) || !m.letters.iter().any(|&a| m.accepts(&[u, a, v]))
    })
}

/// If u·e·y·e·v is accepted, so is u·e·v.
fn strictly_piecewise_local(m: &Brute) -> bool {
    for_all(&m.idempotents(&m.semigroup()), |e| {
        let detours = m.sandwich(e, &m.monoid(), e);
        for_all_pairs(&ending_with(m, e), &starting_with(m, e), |u, v| {
            m.accepts(&[u, v]) || for_all(&detours, |y| !m.accepts(&[u, y, v]))
        })
    })
}
