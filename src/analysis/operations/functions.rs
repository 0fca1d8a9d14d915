//! Operations on transducers.

use crate::analysis::subject;
use crate::analysis::transducers::Degrees;
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, Word};
use crate::engine::semigroup::{Algebra, Scope};
use crate::engine::transducer::products::Choice;
use crate::engine::transducer::{
    Direction, OpenCanonical, Process, Sequential, Study, Transducer, output_local, products,
};
use crate::formats::word::Speller;
use crate::formats::{Content, Failure};

/// What a pointwise product adds to the symbols that its first and its second function write.
const FIRST_TAG: &str = "₁";
const SECOND_TAG: &str = "₂";

pub(crate) struct Composition {
    pub content: Content,
    pub degrees: Degrees,
}

/// `first` applies before `second`.
pub(crate) fn compose(
    first: &Content,
    second: &Content,
    budget: &Budget,
) -> Result<Composition, Failure> {
    let first = first.process()?;
    let second = second.process()?;
    let direction = first.direction;
    let open = open_composition(&first, &second, budget)?;
    let symbols = symbols_of(&first, &second);
    let first = passing(&first, &symbols, budget)?;
    let second = passing(&second, &symbols, budget)?;
    let keeps_wildcard = first.input.any_other().is_some();
    let composed = Transducer::cascade(&[&first, &second], keeps_wildcard, budget)?;
    let study = |machine| Study::of(machine, direction, budget);
    Ok(Composition {
        degrees: Degrees::of(&study(&first)?, &study(&second)?, &study(&composed)?),
        content: document(open.unwrap_or(composed)),
    })
}

/// The composition that copies unnamed symbols, if both functions read them.
fn open_composition(
    first: &Process,
    second: &Process,
    budget: &Budget,
) -> Limited<Option<Transducer>> {
    let parts = [first.parts(), second.parts()].concat();
    if parts.iter().any(|part| part.input.any_other().is_none()) {
        return Ok(None);
    }
    let first = first.open_machine(budget)?;
    let second = second.open_machine(budget)?;
    Transducer::open_cascade(&[&first, &second], budget).map(Some)
}

pub(super) fn minimal(content: &Content, budget: &Budget) -> Result<Content, Failure> {
    let process = content.process()?;
    let direction = process.direction;
    if process.parts()[0].input.any_other().is_some() {
        return minimal_with_wildcard(&process, budget);
    }
    let real_time = process.machine(budget)?.real_time(budget)?;
    let Some(canonical) = real_time.read_in(direction).canonical(budget)? else {
        return Err(not_sequential(direction));
    };
    let machine = canonical.to_transducer(process.output());
    Ok(document(machine.read_in(direction).into_owned()))
}

fn minimal_with_wildcard(process: &Process, budget: &Budget) -> Result<Content, Failure> {
    let machine = process.compact_machine(budget)?;
    match machine.open_canonical(process.direction, budget)? {
        OpenCanonical::Found(machine) => Ok(document(machine)),
        OpenCanonical::NotSequential => Err(not_sequential(process.direction)),
        OpenCanonical::DelaysUnknown => Err(Failure::Unfit(
            "the minimal machine would have to remember a symbol that is never named; \
             keep the machine as it is, or list the symbols of each complement and wildcard"
                .into(),
        )),
    }
}

/// The union or the preferring product.
pub(super) fn choosing(
    choice: Choice,
    first: &Content,
    second: &Content,
    budget: &Budget,
) -> Result<Content, Failure> {
    let first = first.process()?;
    let second = second.process()?;
    let mut symbols = symbols_of(&first, &second);
    let parts = [first.parts(), second.parts()].concat();
    if parts.iter().all(|part| part.input.any_other().is_some()) {
        symbols = symbols.with_any_other();
    }
    let f = aligned(&first, &symbols, budget)?.ok_or_else(|| not_aligned("first"))?;
    let g = aligned(&second, &symbols, budget)?.ok_or_else(|| not_aligned("second"))?;
    Ok(document(products::choosing(choice, &f, &g, budget)?))
}

/// Each rule is aligned on its own, where it is still plain what it does to each symbol. Composition keeps that.
fn aligned(process: &Process, symbols: &Alphabet, budget: &Budget) -> Limited<Option<Transducer>> {
    let mut whole: Option<Transducer> = None;
    for part in process.parts() {
        let Some(next) = part.over(symbols, symbols).aligned(budget)? else {
            return Ok(None);
        };
        whole = Some(match whole {
            Some(earlier) => earlier.followed_by(&next, budget)?,
            None => next,
        });
    }
    Ok(whole)
}

fn not_aligned(which: &str) -> Failure {
    Failure::Unfit(format!(
        "the {which} function cannot be aligned with its input: it does not show what each symbol becomes; \
         write it as rules that each change, delete or insert one symbol"
    ))
}

/// Both functions are read in the direction of the first. A wildcard cannot bear a tag, so only named symbols are read.
pub(super) fn pointwise(
    first: &Content,
    second: &Content,
    budget: &Budget,
) -> Result<Content, Failure> {
    let first = first.process()?;
    let second = second.process()?;
    let direction = first.direction;
    let output = symbols_of(&first, &second);
    let first = passing(&first, &output, budget)?;
    let second = passing(&second, &output, budget)?;
    let input = first.input.union(&second.input).intersection(&output);
    let f = sequential(&first.over(&input, &output), direction, budget)?;
    let g = sequential(&second.over(&input, &output), direction, budget)?;
    let machine = tagged_outputs(&f, &g, &output, budget)?;
    Ok(document(machine.read_in(direction).into_owned()))
}

/// The pointwise product shows when its machines write, so a deterministic one is taken as it is written.
fn sequential(
    machine: &Transducer,
    direction: Direction,
    budget: &Budget,
) -> Result<Sequential<Word>, Failure> {
    let real_time = machine.real_time(budget)?;
    let machine = real_time.read_in(direction);
    if machine.is_deterministic() {
        return Ok(machine.determinize(budget)?);
    }
    machine.canonical(budget)?.ok_or(not_sequential(direction))
}

/// At each step it writes the output of `f` and then that of `g`, each symbol with its function's tag.
fn tagged_outputs(
    f: &Sequential<Word>,
    g: &Sequential<Word>,
    output: &Alphabet,
    budget: &Budget,
) -> Limited<Transducer> {
    let tagged = |letter: Letter, tag: &str| output.symbol(letter).to_owned() + tag;
    let with_each_tag = |letter| [tagged(letter, FIRST_TAG), tagged(letter, SECOND_TAG)];
    let both = Alphabet::new(output.letters().flat_map(with_each_tag));
    let side = |word: &Word, tag| -> Word {
        word.iter()
            .filter_map(|&letter| both.letter(&tagged(letter, tag)))
            .collect()
    };
    let pairs = products::pointwise(f, g, budget)?;
    Ok(pairs.spelled(&both, |(u, v)| {
        vec![[side(u, FIRST_TAG), side(v, SECOND_TAG)].concat()]
    }))
}

/// The function that writes, after each symbol, the name of the element that has been read so far.
pub(super) fn output_local(content: &Content, budget: &Budget) -> Result<Content, Failure> {
    let machine = subject::canonical(content, budget)?;
    let monoid = Algebra::of(&machine, budget)?.monoid;
    let generators = &machine.dfa.alphabet;
    let speller = Speller::new(generators);
    let name = |element| {
        let word = speller.in_full(&monoid.name(element, Scope::Monoid));
        format!("⟨{}⟩", word.replace(' ', "."))
    };
    let (function, output) = output_local::from_monoid(&monoid, generators, name, budget)?;
    Ok(document(function.to_transducer(&output)))
}

fn document(machine: Transducer) -> Content {
    Content::Transducer(Process::of(machine))
}

fn not_sequential(direction: Direction) -> Failure {
    let way = match direction {
        Direction::LeftToRight => "left to right",
        Direction::RightToLeft => "right to left",
    };
    Failure::Unfit(format!(
        "this needs a function that is sequential from {way}; classifying it says why it is not"
    ))
}

/// Every symbol that either process mentions.
fn symbols_of(first: &Process, second: &Process) -> Alphabet {
    let mut symbols = Vec::new();
    for process in [first, second] {
        symbols.extend(process.input().symbols());
        symbols.extend(process.output().symbols());
    }
    symbols.retain(|symbol| *symbol != ANY_OTHER);
    Alphabet::new(symbols)
}

/// The machine, where rules and wildcards also pass on these symbols.
fn passing(process: &Process, symbols: &Alphabet, budget: &Budget) -> Limited<Transducer> {
    let machine = process.open_machine(budget)?.widened(symbols);
    if process.stages.is_empty() {
        return Ok(machine);
    }
    let keeps_wildcard = false;
    Transducer::cascade(&[&machine], keeps_wildcard, budget)
}
