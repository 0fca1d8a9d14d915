//! Whatever is written reads back as the same thing, or is refused, however awkward its symbols.

use proptest::prelude::*;

use super::att::{self, Naming};
use super::long_word::WordReader;
use super::options::Split;
use super::stream::Piece;
use super::word::{self, Speller};
use super::{Content, Format, Source, timbuk};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::automaton::Nfa;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::testing::{canonical, nfas, seeded, small_budget, words};
use crate::engine::transducer::{Transducer, Transition};
use crate::engine::tree::{Hyperedge, TreeAcceptor};

const LETTERS: usize = 3;
const STATES: usize = 3;

#[rustfmt::skip]
const AWKWARD: &[&str] = &[
    "a", "ε", "ω", "0", "1", "0.5", "Infinity", "#", "%", "--", "->", "=1", "|", "*", ",", " ", "\t", "a b", "\u{a0}",
    "<eps>", "@0@", "@_SPACE_@", "@U.CASE.NOM@", "Final", "\u{301}", "t͡ʃ", "é", "👩‍🔬", "🇬", "🇷", "א", "ب",
    "\"", "'", "\\", "(", ")", "[", "<", "{",
];
/// The symbols that AT&T rows cannot hold.
const UNWRITABLE: &[&str] = &["\u{a0}", "<eps>", "@0@", "@_SPACE_@", "@U.CASE.NOM@"];
/// The symbols that a word list cannot hold.
const UNLISTABLE: &[&str] = &["\t", "a b", "\u{a0}", "<eps>"];

/// A third of them have ε, which needs the most care.
fn alphabets() -> impl Strategy<Value = Alphabet> {
    let others: Vec<&str> = AWKWARD
        .iter()
        .copied()
        .filter(|&symbol| symbol != "ε")
        .collect();
    let with_epsilon = prop::sample::subsequence(others, LETTERS - 1)
        .prop_map(|symbols| Alphabet::new(symbols.into_iter().chain(["ε"])));
    let any = prop::sample::subsequence(AWKWARD, LETTERS).prop_map(Alphabet::new);
    prop_oneof![2 => any, 1 => with_epsilon]
}

fn letters() -> impl Strategy<Value = Letter> + Clone {
    (0..LETTERS).prop_map(Letter::new)
}

fn states() -> impl Strategy<Value = State> + Clone {
    (0..STATES).prop_map(State::new)
}

fn short_words(longest: usize) -> impl Strategy<Value = Word> {
    prop::collection::vec(letters(), 0..=longest)
}

/// Epsilon edges only go forwards, so that every input has finitely many outputs.
fn transducers() -> impl Strategy<Value = Transducer> {
    let row = (
        states(),
        prop::option::weighted(0.9, letters()),
        short_words(2),
        states(),
    );
    let rows = prop::collection::vec(row, 0..6);
    let endings = prop::collection::vec(prop::option::of(short_words(1)), STATES);
    (alphabets(), alphabets(), rows, endings).prop_map(|(inputs, outputs, rows, endings)| {
        let mut edges = vec![Vec::new(); STATES];
        for (from, input, output, to) in rows {
            if input.is_some() || from < to {
                edges[from].push(Transition::new(input, output, to));
            }
        }
        let endings = endings.into_iter().map(Vec::from_iter).collect();
        Transducer::new(
            [inputs, outputs],
            vec![(State(0), Word::new())],
            edges,
            endings,
        )
    })
}

/// The states have awkward names too.
fn tree_acceptors() -> impl Strategy<Value = TreeAcceptor> {
    let edge = (letters(), prop::collection::vec(states(), 0..3), states()).prop_map(
        |(label, sources, sink)| Hyperedge {
            label,
            sources,
            sink,
        },
    );
    let edges = prop::collection::vec(edge, 1..6);
    (alphabets(), alphabets(), any::<[bool; STATES]>(), edges).prop_map(
        |(labels, names, accepting, edges)| {
            let states = names.symbols().iter().cloned().zip(accepting).collect();
            TreeAcceptor::new(labels, Vec::new(), states, edges)
        },
    )
}

fn has_any(alphabet: &Alphabet, symbols: &[&str]) -> bool {
    symbols
        .iter()
        .any(|symbol| alphabet.letter(symbol).is_some())
}

fn read(source: &Source) -> Content {
    match source.read(&small_budget()) {
        Ok(reading) => reading.content,
        Err(failure) => panic!("{failure} in\n{}", source.text),
    }
}

/// Without a symbol table, with one, and with one for each side.
fn sources_of_rows(text: &str, table: &str) -> [Source; 3] {
    let plain = Source::new("", Format::Att, text);
    let mut with_one = plain.clone();
    with_one.options.symbols = Some(table.into());
    let mut with_two = with_one.clone();
    with_two.options.output_symbols = Some(table.into());
    [plain, with_one, with_two]
}

fn assert_acceptor_reads_back(nfa: &Nfa, alphabet: &Alphabet, naming: Naming) {
    let nfa = Nfa::new(
        alphabet.clone(),
        nfa.initial.clone(),
        nfa.accepting.clone(),
        nfa.edges().to_vec(),
    );
    let written = Content::Acceptor(nfa.clone()).write(naming);
    assert_eq!(written.is_err(), has_any(alphabet, UNWRITABLE));
    let Ok((_, text)) = written else { return };
    for source in sources_of_rows(&text, &att::symbol_table(alphabet)) {
        let content = read(&source);
        let read_back = content.acceptor().unwrap();
        assert_eq!(canonical(read_back).dfa, canonical(&nfa).dfa, "{text}");
    }
}

fn outputs(machine: &Transducer, symbols: &[String]) -> Vec<Vec<String>> {
    let mut outputs = machine.run(symbols, &small_budget()).unwrap().outputs;
    outputs.sort();
    outputs
}

fn spelled_edges(acceptor: &TreeAcceptor) -> Vec<(&str, &[State], State)> {
    let edges = acceptor.edges().iter();
    edges
        .map(|edge| {
            (
                acceptor.labels.symbol(edge.label),
                &edge.sources[..],
                edge.sink,
            )
        })
        .collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    /// An edited table is written with its states' names, and an export with numbers.
    #[test]
    fn acceptors_read_back(nfa in nfas(4, LETTERS, true), alphabet in alphabets()) {
        let with_wildcard = Alphabet::new([alphabet.symbol(Letter(0)), alphabet.symbol(Letter(2)), ANY_OTHER]);
        for naming in [Naming::Kept, Naming::Numbers] {
            assert_acceptor_reads_back(&nfa, &alphabet, naming);
            assert_acceptor_reads_back(&nfa, &with_wildcard, naming);
        }
    }

    #[test]
    fn transducers_read_back(machine in transducers()) {
        let Ok(text) = att::transducer(&machine) else {
            prop_assert!(has_any(&machine.input.union(&machine.output), UNWRITABLE));
            return Ok(());
        };
        let speller = Speller::new(&machine.input);
        for source in sources_of_rows(&text, &att::transducer_symbols(&machine)) {
            let content = read(&source);
            let process = content.process().unwrap();
            let read_back = process.parts()[0];
            if source.options.output_symbols.is_none() {
                prop_assert_eq!(&read_back.input, &machine.input, "{}", text);
            }
            for word in words(LETTERS, 2) {
                let symbols: Vec<String> = speller.symbols(&word);
                prop_assert_eq!(outputs(read_back, &symbols), outputs(&machine, &symbols), "{}", text);
            }
        }
    }

    #[test]
    fn tree_acceptors_read_back(acceptor in tree_acceptors()) {
        let text = timbuk::write(&acceptor);
        let content = read(&Source::new("", Format::Timbuk, text.as_str()));
        let read_back = content.trees(&small_budget()).unwrap();
        prop_assert_eq!(spelled_edges(&read_back), spelled_edges(&acceptor), "{}", text);
        prop_assert_eq!(&read_back.names, &acceptor.names);
        prop_assert_eq!(&read_back.accepting, &acceptor.accepting);
    }

    #[test]
    fn shown_words_can_be_typed_and_streamed_back(alphabet in alphabets(), word in short_words(3)) {
        // Only a word list can have these, and it has no white space to go with them.
        if has_any(&alphabet, &["\u{a0}", "<eps>"]) {
            return Ok(());
        }
        let speller = Speller::new(&alphabet);
        let symbols: Vec<String> = speller.symbols(&word);
        for text in [speller.in_full(&word), word::spaced_over(&alphabet, &symbols), word::listed(&alphabet, &symbols)] {
            prop_assert_eq!(&word::split(&alphabet, &text), &symbols, "{}", text);
            let mut streamed = Word::new();
            WordReader::new(&alphabet).read(&Piece { text: &text, ends_line: true }, &mut streamed);
            prop_assert_eq!(&streamed, &word, "{}", text);
        }
    }

    #[test]
    fn listed_words_read_back(alphabet in alphabets(), list in prop::collection::vec(short_words(3), 1..5)) {
        if word::check_listable(&alphabet).is_err() {
            prop_assert!(has_any(&alphabet, UNLISTABLE));
            return Ok(());
        }
        let speller = Speller::new(&alphabet);
        let list: Vec<Vec<String>> = list.iter().map(|word| speller.symbols(word)).collect();
        let text: String = list.iter().map(|symbols| word::listed(&alphabet, symbols) + "\n").collect();
        let mut source = Source::new("", Format::Corpus, text.as_str());
        source.options.split = Some(Split::Spaces);
        let Content::Corpus(corpus) = read(&source) else { panic!("a word list gives a corpus") };
        let speller = Speller::new(&corpus.alphabet);
        let read_back: Vec<Vec<String>> = corpus.words().map(|(_, word)| speller.symbols(word)).collect();
        prop_assert_eq!(read_back, list, "{}", text);
    }
}
