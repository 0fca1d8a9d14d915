//! A listed monoid: its elements, their names and their products. `enumerate` builds it.

use super::map_index::{MapIndex, Probe, hash};
use super::packed::Packing;
use super::transformation;
use crate::engine::automaton::Letters;
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::{Element, Letter, State, Word};
use crate::engine::search::shortest_path;

/// Following this many edges is never slower than composing two maps and looking the result up.
const EDGES_WORTH_FOLLOWING: usize = 32;
/// The idempotent power is nearly always among the first few.
const POWERS_WORTH_TRYING: usize = 16;

/// Which words count: nonempty ones (S), all (M), or nonempty ones on the tier (X).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Scope {
    Semigroup,
    Monoid,
    Projected,
}

impl From<Letters> for Scope {
    fn from(letters: Letters) -> Self {
        match letters {
            Letters::All => Self::Semigroup,
            Letters::Tier => Self::Projected,
        }
    }
}

/// The side on which an element is multiplied.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    #[default]
    Right,
}

/// An element's shortlex-least word, as `prefix · last` and as `first · suffix`. Letters are generator numbers.
#[derive(Clone, Copy, Default)]
pub(super) struct Name {
    pub prefix: Element,
    pub suffix: Element,
    pub first: u16,
    pub last: u16,
}

/// A monoid of maps with both Cayley graphs. Memory is linear in its size: a product is traced through a graph.
pub(crate) struct Monoid {
    /// Letters with distinct maps, none the identity. Generator `g` is element `g + 1`.
    pub generators: Vec<Letter>,
    /// Each letter's place in `generators`; `None` for a letter that is neutral or was left out.
    pub(super) generator_of: Vec<Option<usize>>,
    /// The first letter that fixes every state.
    pub(super) neutral: Option<Letter>,
    pub(super) packing: Packing,
    /// The packed maps of the elements, end to end.
    pub(super) maps: Vec<u64>,
    pub(super) index: MapIndex,
    pub(super) names: Vec<Name>,
    /// The Cayley graphs: a row for each element, a column for each generator.
    pub(super) right: Vec<Element>,
    pub(super) left: Vec<Element>,
    /// The first element and generator whose product is the identity.
    pub(super) return_to_identity: Option<(Element, usize)>,
}

impl Monoid {
    pub(crate) const IDENTITY: Element = Element(0);

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    /// The element that a generator is.
    pub(super) fn generator(generator: usize) -> Element {
        Element::new(generator + 1)
    }

    /// Whether some word that the scope allows is the identity map.
    pub(crate) fn has_identity(&self, scope: Scope) -> bool {
        match scope {
            Scope::Monoid => true,
            Scope::Semigroup => self.return_to_identity.is_some() || self.neutral.is_some(),
            Scope::Projected => self.return_to_identity.is_some(),
        }
    }

    pub(crate) fn elements(
        &self,
        scope: Scope,
    ) -> impl ExactSizeIterator<Item = Element> + Clone + use<> {
        let first = if self.has_identity(scope) { 0 } else { 1 };
        (first..self.len()).map(Element::new)
    }

    /// The shortlex-least word, which is empty for the identity.
    pub(crate) fn word(&self, mut element: Element) -> Word {
        let mut word = Vec::new();
        while element != Self::IDENTITY {
            word.push(self.generators[usize::from(self.names[element].first)]);
            element = self.names[element].suffix;
        }
        word
    }

    /// The shortlex-least word that the scope allows.
    pub(crate) fn name(&self, element: Element, scope: Scope) -> Word {
        if element != Self::IDENTITY || scope == Scope::Monoid {
            return self.word(element);
        }
        if scope == Scope::Semigroup
            && let Some(letter) = self.neutral
        {
            return vec![letter];
        }
        let Some((before, last)) = self.return_to_identity else {
            return Word::new();
        };
        let mut word = self.word(before);
        word.push(self.generators[last]);
        word
    }

    /// Where an edge lies in either Cayley graph.
    #[inline]
    pub(super) fn edge(&self, element: Element, generator: usize) -> usize {
        element.index() * self.generators.len() + generator
    }

    #[inline]
    pub(super) fn times_generator(&self, element: Element, generator: usize) -> Element {
        self.right[self.edge(element, generator)]
    }

    #[inline]
    pub(super) fn generator_times(&self, generator: usize, element: Element) -> Element {
        self.left[self.edge(element, generator)]
    }

    /// The element's products with each generator.
    pub(crate) fn neighbours(&self, element: Element, side: Side) -> &[Element] {
        let graph = match side {
            Side::Left => &self.left,
            Side::Right => &self.right,
        };
        &graph[self.edge(element, 0)..][..self.generators.len()]
    }

    pub(crate) fn times_letter(&self, element: Element, letter: Letter, side: Side) -> Element {
        match self.generator_of[letter] {
            Some(generator) => self.neighbours(element, side)[generator],
            None => element,
        }
    }

    pub(crate) fn element(&self, word: &[Letter]) -> Element {
        let mut element = Self::IDENTITY;
        for &letter in word {
            element = self.times_letter(element, letter, Side::Right);
        }
        element
    }

    /// Moves letters from the shorter name to the other factor, an edge for each, until one factor is the identity.
    /// If that gets slower than composing the maps, it composes them.
    pub(crate) fn product(&self, mut x: Element, mut y: Element) -> Element {
        for _ in 0..self.packing.degree.max(EDGES_WORTH_FOLLOWING) {
            if x == Self::IDENTITY {
                return y;
            }
            if y == Self::IDENTITY {
                return x;
            }
            if x < y {
                let Name { prefix, last, .. } = self.names[x];
                x = prefix;
                y = self.generator_times(last.into(), y);
            } else {
                let Name { first, suffix, .. } = self.names[y];
                x = self.times_generator(x, first.into());
                y = suffix;
            }
        }
        let mut map = vec![0; self.packing.words];
        self.packing
            .compose(self.packed(x), self.packed(y), &mut map);
        self.find(&map).expect("a monoid holds its products")
    }

    pub(crate) fn product_of(&self, factors: &[Element]) -> Element {
        let mut product = Self::IDENTITY;
        for &factor in factors {
            product = self.product(product, factor);
        }
        product
    }

    /// The idempotent power.
    pub(crate) fn omega(&self, element: Element) -> Element {
        let mut power = element;
        for _ in 0..POWERS_WORTH_TRYING {
            if self.is_idempotent(power) {
                return power;
            }
            power = self.product(power, element);
        }
        let map = transformation::omega(&self.map(element));
        self.find(&self.packing.pack(&map))
            .expect("a monoid holds its powers")
    }

    pub(crate) fn is_idempotent(&self, element: Element) -> bool {
        self.packing.is_idempotent(self.packed(element))
    }

    pub(crate) fn image(&self, element: Element, state: State) -> State {
        self.packing.image(self.packed(element), state)
    }

    pub(crate) fn map(&self, element: Element) -> Vec<State> {
        State::all(self.packing.degree)
            .map(|state| self.image(element, state))
            .collect()
    }

    /// A shortest word that takes `from` to `to` when multiplied on that side.
    pub(crate) fn multiplier(
        &self,
        from: Element,
        to: Element,
        side: Side,
        meter: Meter,
    ) -> Limited<Option<Word>> {
        let step = |element| {
            let products = self.neighbours(element, side).iter().copied();
            self.generators.iter().copied().zip(products)
        };
        let Some(path) = shortest_path([from], meter, step, |element| element == to)? else {
            return Ok(None);
        };
        let mut word = path.word;
        if side == Side::Left {
            // Each step put its letter before those of the earlier steps.
            word.reverse();
        }
        Ok(Some(word))
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(self.names.as_slice())
            + size_of_val(self.right.as_slice())
            + size_of_val(self.left.as_slice())
            + size_of_val(self.maps.as_slice())
            + self.index.bytes()
    }

    pub(super) fn packed(&self, element: Element) -> &[u64] {
        &self.maps[element.index() * self.packing.words..][..self.packing.words]
    }

    fn find(&self, map: &[u64]) -> Option<Element> {
        match self
            .index
            .probe(hash(map), |known| self.packed(known) == map)
        {
            Probe::Found(element) => Some(element),
            Probe::Free(_) => None,
        }
    }
}
