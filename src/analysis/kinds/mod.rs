//! A home for each kind of document. Begin with [`Kind`], which lists what can be asked of one.
//!
//! A new kind is a variant of [`Content`], a file here and an arm in [`of`]. The compiler lists what else is left.

mod acceptor;
mod corpus;
mod grammar;
mod kind;
mod pair_list;
mod semigroup;
mod transducer;
mod trees;
mod turing;
mod two_way;

pub(crate) use kind::{Kind, Text};

use crate::formats::{Content, Failure};

pub(crate) fn of(content: &Content) -> Box<dyn Kind<'_> + '_> {
    match content {
        Content::Acceptor(nfa) => Box::new(acceptor::Acceptor(nfa)),
        Content::Corpus(words) => Box::new(corpus::WordList(words)),
        Content::Pairs(_) => Box::new(pair_list::PairList),
        Content::Transducer(process) => Box::new(transducer::OneWay(process)),
        Content::TwoWay(machine) => Box::new(two_way::BackAndForth(machine)),
        Content::Semigroup(maps) => Box::new(semigroup::Generators(maps)),
        Content::Trees(acceptor) => Box::new(trees::Trees(acceptor)),
        Content::Grammar(normal) => Box::new(grammar::Grammar(normal)),
        Content::Turing(machine) => Box::new(turing::Turing(machine)),
    }
}

pub(crate) fn text(content: &Content) -> Result<Text<'_>, Failure> {
    let text = of(content).text();
    text.ok_or_else(|| content.unfit("a word list, an acceptor, pairs or a one-way transducer"))
}
