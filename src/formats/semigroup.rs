//! A semigroup, typed as generating maps or as a Cayley table. Either way it becomes generators acting on points.

use super::numbers::count;
use super::scanner::{Parsed, setting, statements};
use super::{Problem, quoted};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::budget::Budget;
use crate::engine::explore::Numbering;
use crate::engine::ids::State;

fn fields(line: &str) -> Vec<&str> {
    line.split(|c: char| c.is_whitespace() || "|,[]".contains(c))
        .filter(|field| !field.is_empty())
        .collect()
}

/// Each generator with its image of every point.
fn action(text: &str, maps: &[(&str, Vec<usize>)], names: Vec<String>) -> Parsed<Nfa> {
    let (alphabet, mut edges, mut seen) = (
        Alphabet::new(maps.iter().map(|map| map.0)),
        Vec::new(),
        hashbrown::HashSet::new(),
    );
    for (name, images) in maps {
        super::att::check_symbol(name).map_err(|problem| problem.at_part(text, name))?;
        if !seen.insert(name) {
            return Err(
                Problem::new(format!("{} is given twice", quoted(name)), "keep one")
                    .at_part(text, name)
                    .into(),
            );
        }
        let letter = alphabet.letter(name).unwrap_or_default();
        edges.extend(
            images
                .iter()
                .enumerate()
                .map(|(from, &to)| Edge::new(State::new(from), letter, State::new(to))),
        );
    }
    Ok(Nfa::new(alphabet, vec![State(0)], vec![true; names.len()], edges).named(names))
}

pub(crate) fn read(text: &str, notes: &mut Vec<String>, budget: &Budget) -> Parsed<Nfa> {
    let is_ruling = |line: &str| line.chars().all(|c| "-+=| ─┼".contains(c));
    let lines: Vec<&str> = statements(text)
        .filter(|line| setting(line, "generators").is_none() && !is_ruling(line))
        .collect();
    match lines.first() {
        None => Err(Problem::new(
            "there is no semigroup",
            "give maps such as a: 2 3 1, or a Cayley table",
        )
        .into()),
        Some(first) if first.contains(':') => of_maps(text, &lines),
        Some(_) => of_table(text, &lines, notes, budget),
    }
}

fn of_maps(text: &str, lines: &[&str]) -> Parsed<Nfa> {
    let mut maps: Vec<(&str, Vec<usize>)> = Vec::new();
    for line in lines {
        let (name, images) = line
            .split_once(':')
            .map_or((*line, Vec::new()), |(name, images)| {
                (name.trim(), fields(images))
            });
        let points = maps.first().map_or(images.len(), |first| first.1.len());
        if images.len() != points || points == 0 {
            let remedy = "write each map as NAME: and then one image for every point";
            return Err(Problem::new(
                format!("the map has {}", count(images.len(), "image")),
                remedy,
            )
            .at_part(text, line)
            .into());
        }
        let point = |image: &&str| {
            let wrong = || {
                Problem::new(
                    format!("{} is no point", quoted(image)),
                    format!("the points are 1 to {points}"),
                )
                .at_part(text, image)
            };
            image
                .parse::<usize>()
                .ok()
                .filter(|point| (1..=points).contains(point))
                .map(|point| point - 1)
                .ok_or_else(wrong)
        };
        maps.push((name, images.iter().map(point).collect::<Result<_, _>>()?));
    }
    action(
        text,
        &maps,
        (1..=maps[0].1.len())
            .map(|point| point.to_string())
            .collect(),
    )
}

fn of_table(text: &str, lines: &[&str], notes: &mut Vec<String>, budget: &Budget) -> Parsed<Nfa> {
    let (mut header, size) = (fields(lines[0]), lines.len() - 1);
    let has_corner = header.len() == size + 1
        && lines
            .get(1)
            .is_some_and(|row| fields(row).len() == header.len());
    let elements: Numbering<&str> = header.drain(usize::from(has_corner)..).collect();
    let element = |name: &str| {
        let unknown = || {
            Problem::new(
                format!("{} is no element", quoted(name)),
                "use those of the first line",
            )
            .at_part(text, name)
        };
        elements.get_index_of(name).ok_or_else(unknown)
    };
    let mut table: Vec<(&str, Vec<usize>)> = vec![(lines[0], Vec::new()); elements.len()];
    for line in &lines[1..] {
        let row: Vec<usize> = fields(line)
            .into_iter()
            .map(element)
            .collect::<Result<_, _>>()?;
        if row.len() != elements.len() + 1 || !table[row[0]].1.is_empty() {
            let remedy = format!(
                "give each element one row: its name and then {}",
                count(elements.len(), "product")
            );
            return Err(
                Problem::new("the row has the wrong length or is a repeat", remedy)
                    .at_part(text, line)
                    .into(),
            );
        }
        table[row[0]] = (line, row[1..].to_vec());
    }
    if elements.is_empty() || size != elements.len() {
        let cause = format!(
            "the table has {} and {}",
            count(elements.len(), "element"),
            count(size, "row")
        );
        return Err(Problem::new(cause, "give each element a row")
            .at_part(text, lines[0])
            .into());
    }
    let (times, meter) = (
        |x: usize, y: usize| table[x].1[y],
        budget.meter("testing associativity"),
    );
    for (x, y) in itertools::iproduct!(0..size, 0..size) {
        meter.check(x, 0)?;
        if let Some(z) = (0..size).find(|&z| times(times(x, y), z) != times(x, times(y, z))) {
            let [a, b, c, left, right] =
                [x, y, z, times(times(x, y), z), times(x, times(y, z))].map(|at| elements[at]);
            let cause = format!(
                "the table is not associative: ({a}·{b})·{c} = {left}, but {a}·({b}·{c}) = {right}"
            );
            return Err(Problem::new(cause, "correct one of these products")
                .at_part(text, table[x].0)
                .into());
        }
    }
    // The points are the elements, after an identity: the table's own, or a new one.
    let identity = (0..size).find(|&e| (0..size).all(|x| times(e, x) == x && times(x, e) == x));
    let points: Numbering<Option<usize>> =
        [identity].into_iter().chain((0..size).map(Some)).collect();
    let chosen = statements(text)
        .filter_map(|line| setting(line, "generators"))
        .flat_map(fields)
        .collect::<Vec<_>>();
    let mut maps = Vec::new();
    for name in if chosen.is_empty() {
        elements.iter().copied().collect()
    } else {
        chosen
    } {
        let generator = element(name)?;
        let image = |point: &Option<usize>| {
            points.get_index_of(&Some(point.map_or(generator, |x| times(x, generator))))
        };
        maps.push((name, points.iter().filter_map(image).collect()));
    }
    let action = action(
        text,
        &maps,
        points
            .iter()
            .map(|point| point.map_or("ε", |x| elements[x]).to_owned())
            .collect(),
    )?;
    if let Some(missed) = action.reachable().iter().position(|reached| !reached) {
        notes.push(format!(
            "the generators do not give {}, so only a subsemigroup is shown",
            action.name(State::new(missed))
        ));
    }
    Ok(action)
}
