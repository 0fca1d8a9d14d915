//! Froidure–Pin enumeration (1997).
//!
//! Elements are found in shortlex order. If `u = b·s` and `s·a` is not the name of its element, then `u·a` follows from
//! products already known, so maps are composed little more than once for each element.

use std::ops::Range;

use super::map_index::{MapIndex, hash};
use super::monoid::{Monoid, Name};
use super::packed::Packing;
use super::{census, transformation};
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limit, Limited, Meter};
use crate::engine::ids::{Element, Letter, State};

const STAGE: &str = "listing the semigroup";
const MOST_GENERATORS: usize = u16::MAX as usize;
const MOST_ELEMENTS: usize = 1 << 31;
/// Products are composed this many words at a time, so that their table slots load together.
const BATCH_WORDS: usize = 512;
/// Once a listing has taken this much memory, a forecast of its size costs little beside it.
const FORECAST_AT: usize = 128 << 20;

impl Monoid {
    /// The monoid that `generators`, some or all of the machine's, generate.
    pub(crate) fn enumerate(
        machine: &Canonical,
        generators: &[Letter],
        budget: &Budget,
    ) -> Limited<Self> {
        let meter = budget.meter(STAGE);
        if generators.len() > MOST_GENERATORS {
            let remedy = "merge symbols that behave alike";
            return Err(Limit::Fixed {
                what: "letters with distinct maps",
                most: MOST_GENERATORS,
                remedy,
            });
        }
        let packing = Packing::new(machine.dfa.len());
        let mut generator_maps = Vec::new();
        for &letter in generators {
            let map = machine.dfa.column(letter);
            // One letter's powers may already be too many, and that is known without listing them.
            meter.check(
                0,
                transformation::powers(&map)
                    .count()
                    .saturating_mul(packing.words * 8),
            )?;
            generator_maps.extend(packing.pack(&map));
        }
        let chosen = |class: usize| {
            generators
                .binary_search(&machine.classes.generators[class])
                .ok()
        };
        let mut monoid = Self {
            generators: generators.to_vec(),
            generator_of: machine
                .classes
                .generator_of
                .iter()
                .map(|class| class.and_then(chosen))
                .collect(),
            neutral: machine.classes.neutral,
            maps: packing.pack(&State::all(packing.degree).collect::<Vec<_>>()),
            packing,
            index: MapIndex::new(),
            names: vec![Name::default()],
            right: Vec::new(),
            left: Vec::new(),
            return_to_identity: None,
        };
        let identity_hash = hash(&monoid.maps);
        if let Err(free) = monoid.index.probe(identity_hash, |_| false) {
            monoid.index.fill(free, identity_hash, Self::IDENTITY);
        }
        if !generators.is_empty() {
            let (is_name, products, hashes) = Default::default();
            let forecast = || {
                let least = if generators == machine.classes.generators {
                    census::least_size(machine, budget)
                } else {
                    0
                };
                let element_bytes = (packing.words + generators.len()) * 8 + 24;
                budget
                    .meter(STAGE)
                    .check(0, least.saturating_mul(element_bytes))
            };
            Enumeration {
                monoid: &mut monoid,
                generator_maps,
                is_name,
                products,
                hashes,
            }
            .run(meter, forecast)?;
        }
        Ok(monoid)
    }
}

struct Enumeration<'a> {
    monoid: &'a mut Monoid,
    generator_maps: Vec<u64>,
    /// For each edge of the right Cayley graph, whether it spells its target's name.
    is_name: Vec<bool>,
    products: Vec<u64>,
    hashes: Vec<u32>,
}

impl Enumeration<'_> {
    /// `forecast` fails if the rest is sure not to fit.
    fn run(&mut self, meter: Meter, forecast: impl FnOnce() -> Limited<()>) -> Limited<()> {
        let mut forecast = Some(forecast);
        let (generators, words) = (self.monoid.generators.len(), self.monoid.packing.words);
        let batch = (BATCH_WORDS / (generators * words)).max(1);
        self.products = vec![0; batch * generators * words];
        let mut level = 0..1;
        while !level.is_empty() {
            for start in level.clone().step_by(batch) {
                let elements = start..level.end.min(start + batch);
                self.compose(elements.clone());

                self.multiply_right(elements);
                let found = self.monoid.len();
                let edges_to_come =
                    (2 * found * generators - self.monoid.right.len() - self.monoid.left.len()) * 4;
                meter.check(
                    found,
                    self.monoid.bytes() + self.is_name.len() + edges_to_come,
                )?;
                forecast
                    .take_if(|_| self.monoid.bytes() > FORECAST_AT)
                    .map_or(Ok(()), |forecast| forecast())?;
                if found > MOST_ELEMENTS {
                    let remedy = "use --class to ask only for verdicts that the automaton settles";
                    return Err(Limit::Fixed {
                        what: "elements",
                        most: MOST_ELEMENTS,
                        remedy,
                    });
                }
            }
            for start in level.clone().step_by(1 << 14) {
                self.multiply_left(start..level.end.min(start + (1 << 14)));
                meter.alive()?;
            }
            level = level.end..self.monoid.len();
        }
        Ok(())
    }

    fn must_compose(&self, element: usize, generator: usize) -> bool {
        element == 0
            || self.is_name[self.monoid.names[element].suffix.index()
                * self.monoid.generators.len()
                + generator]
    }

    fn compose(&mut self, elements: Range<usize>) {
        let packing = self.monoid.packing;
        self.hashes.clear();
        for element in elements {
            let map = self.monoid.packed(Element::new(element));
            for (generator, second) in self.generator_maps.chunks_exact(packing.words).enumerate() {
                if self.must_compose(element, generator) {
                    let product =
                        &mut self.products[self.hashes.len() * packing.words..][..packing.words];
                    packing.compose(map, second, product);
                    self.hashes.push(hash(product));
                }
            }
        }
        self.monoid.index.reserve(self.hashes.len());
        std::hint::black_box(
            self.hashes
                .iter()
                .fold(0, |all, &hash| all | self.monoid.index.touch(hash)),
        );
    }

    fn multiply_right(&mut self, elements: Range<usize>) {
        let (generators, words) = (self.monoid.generators.len(), self.monoid.packing.words);
        let mut composed = 0;
        for element in elements {
            let Name { suffix, first, .. } = self.monoid.names[element];
            for generator in 0..generators {
                let must_compose = self.must_compose(element, generator);
                let monoid = &mut *self.monoid;
                let tail = monoid
                    .right
                    .get(suffix.index() * generators + generator)
                    .copied()
                    .unwrap_or_default();
                let new = Element::new(monoid.len());
                let product = if must_compose {
                    let (map, hash) = (
                        &self.products[composed * words..][..words],
                        self.hashes[composed],
                    );
                    composed += 1;
                    monoid
                        .index
                        .probe(hash, |known| monoid.packed(known) == map)
                        .unwrap_or_else(|free| {
                            monoid.index.fill(free, hash, new);
                            monoid.maps.extend_from_slice(map);
                            let last = generator as u16;
                            let first = if element == 0 { last } else { first };
                            monoid.names.push(Name {
                                prefix: Element::new(element),
                                suffix: tail,
                                first,
                                last,
                            });
                            new
                        })
                } else if tail == Monoid::IDENTITY {
                    Element(u32::from(first) + 1)
                } else {
                    let Name { prefix, last, .. } = monoid.names[tail];
                    let head = monoid.left[prefix.index() * generators + usize::from(first)];
                    monoid.right[head.index() * generators + usize::from(last)]
                };
                if product == Monoid::IDENTITY {
                    monoid
                        .return_to_identity
                        .get_or_insert((Element::new(element), generator));
                }
                monoid.right.push(product);
                self.is_name.push(product == new);
            }
        }
    }

    fn multiply_left(&mut self, elements: Range<usize>) {
        let Monoid {
            names,
            left,
            right,
            generators,
            ..
        } = &mut *self.monoid;
        let generators = generators.len();
        for element in elements {
            let Name { prefix, last, .. } = names[element];
            for generator in 0..generators {
                left.push(match element {
                    0 => right[generator],
                    _ => {
                        right[left[prefix.index() * generators + generator].index() * generators
                            + usize::from(last)]
                    }
                });
            }
        }
    }
}
