//! Operations on transducers.

use super::Operation;
use crate::analysis::subject;
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, Word};
use crate::engine::semigroup::{Algebra, Scope};
use crate::engine::transducer::{
    Direction, Process, Sequential, Study, Transducer, output_local, products,
};
use crate::formats::word::Speller;
use crate::formats::{Content, Failure};
use crate::report::explain::transducer::{Degrees, direction};

fn document(machine: Transducer) -> Content {
    Content::Transducer(Process::of(machine))
}

fn not_sequential(way: Direction) -> Failure {
    Failure::Unfit(format!(
        "this needs a function that is sequential from {}; classifying it says why it is not",
        direction(way)
    ))
}

/// Every symbol that the processes mention.
fn symbols(processes: &[&Process]) -> Alphabet {
    let all = processes.iter().flat_map(|process| {
        process
            .machine
            .input
            .symbols()
            .iter()
            .chain(process.machine.output.symbols())
    });
    Alphabet::new(all.filter(|symbol| *symbol != ANY_OTHER))
}

/// The machine, where rules and wildcards also pass on these symbols.
fn passing(process: &Process, symbols: &Alphabet, budget: &Budget) -> Result<Transducer, Failure> {
    let widened: Vec<Transducer> = process
        .parts()
        .into_iter()
        .map(|part| part.widened(symbols))
        .collect();
    Ok(match &widened[..] {
        [machine] if process.stages.is_empty() => machine.clone(),
        stages => Transducer::cascade(&stages.iter().collect::<Vec<_>>(), false, budget)?,
    })
}

pub(crate) fn compose(
    first: &Content,
    second: &Content,
    budget: &Budget,
) -> Result<(Content, Degrees), Failure> {
    let (first, second) = (&*first.process()?, &*second.process()?);
    let symbols = symbols(&[first, second]);
    let machines = [
        passing(first, &symbols, budget)?,
        passing(second, &symbols, budget)?,
    ];
    let composed = Transducer::cascade(
        &machines.each_ref(),
        machines[0].input.any_other().is_some(),
        budget,
    )?;
    let study = |machine| Study::of(machine, first.direction, budget);
    let degrees = Degrees::of(
        &study(&machines[0])?,
        &study(&machines[1])?,
        &study(&composed)?,
    );
    Ok((document(composed), degrees))
}

pub(crate) fn minimal(content: &Content, budget: &Budget) -> Result<Content, Failure> {
    let Process {
        machine, direction, ..
    } = &*content.process()?;
    let canonical = machine
        .real_time(budget)?
        .read_in(*direction)
        .canonical(budget)?
        .ok_or(not_sequential(*direction))?;
    Ok(document(
        canonical
            .to_transducer(&machine.output)
            .read_in(*direction)
            .into_owned(),
    ))
}

/// A product depends on when its machines write, so a deterministic one is taken as it is written.
pub(crate) fn product(
    operation: Operation,
    operands: &[&Content],
    budget: &Budget,
) -> Result<Content, Failure> {
    let (first, second) = (&*operands[0].process()?, &*operands[1].process()?);
    let (output, way) = (symbols(&[first, second]), first.direction);
    let machines = [
        passing(first, &output, budget)?,
        passing(second, &output, budget)?,
    ];
    let input = machines[0]
        .input
        .union(&machines[1].input)
        .intersection(&output);
    let sequential = |machine: &Transducer| -> Result<Sequential<Word>, Failure> {
        let machine = machine
            .over(&input, &output)
            .real_time(budget)?
            .read_in(way)
            .into_owned();
        if machine.is_deterministic() {
            Ok(machine.determinize(budget)?)
        } else {
            machine.canonical(budget)?.ok_or(not_sequential(way))
        }
    };
    let (f, g) = (sequential(&machines[0])?, sequential(&machines[1])?);
    let machine = match operation {
        Operation::Union => products::union(&f, &g, budget)?
            .spelled(&output, |choices| choices.0.iter().cloned().collect()),
        Operation::Preferring => products::change_preferring(
            &f,
            &g,
            |letter| output.letter(input.symbol(letter)),
            budget,
        )?
        .to_transducer(&output),
        _ => {
            let tagged = |letter: Letter, tag: &str| output.symbol(letter).to_owned() + tag;
            let both = Alphabet::new(
                output
                    .letters()
                    .flat_map(|letter| [tagged(letter, "₁"), tagged(letter, "₂")]),
            );
            let side = |word: &Word, tag| {
                word.iter()
                    .filter_map(|&letter| both.letter(&tagged(letter, tag)))
                    .collect::<Word>()
            };
            products::pointwise(&f, &g, budget)?
                .spelled(&both, |(u, v)| vec![[side(u, "₁"), side(v, "₂")].concat()])
        }
    };
    Ok(document(machine.read_in(way).into_owned()))
}

pub(crate) fn output_local(content: &Content, budget: &Budget) -> Result<Content, Failure> {
    let machine = subject::canonical(content, budget)?;
    let (monoid, generators) = (Algebra::of(&machine, budget)?.monoid, &machine.dfa.alphabet);
    let speller = Speller::new(generators);
    let name = |element| {
        format!(
            "⟨{}⟩",
            speller
                .in_full(&monoid.name(element, Scope::Monoid))
                .replace(' ', ".")
        )
    };
    let (function, output) = output_local::from_monoid(&monoid, generators, name, budget)?;
    Ok(document(function.to_transducer(&output)))
}
