use super::map_index::{MapIndex, hash};
use super::packed::Packing;
use crate::engine::automaton::Letters;
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::{Element, Letter, State, Word};
use crate::engine::search::shortest_path;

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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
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
    pub(super) generator_of: Vec<Option<usize>>,
    pub(super) neutral: Option<Letter>,
    pub(super) packing: Packing,
    pub(super) maps: Vec<u64>,
    pub(super) index: MapIndex,
    pub(super) names: Vec<Name>,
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

    pub(crate) fn has_identity(&self, scope: Scope) -> bool {
        scope == Scope::Monoid
            || self.return_to_identity.is_some()
            || (scope == Scope::Semigroup && self.neutral.is_some())
    }

    pub(crate) fn elements(
        &self,
        scope: Scope,
    ) -> impl ExactSizeIterator<Item = Element> + Clone + use<> {
        (usize::from(!self.has_identity(scope))..self.len()).map(Element::new)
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
        match (element, scope, self.neutral, self.return_to_identity) {
            (Self::IDENTITY, Scope::Semigroup, Some(letter), _) => vec![letter],
            (Self::IDENTITY, Scope::Semigroup | Scope::Projected, _, Some((before, last))) => {
                [self.word(before), vec![self.generators[last]]].concat()
            }
            _ => self.word(element),
        }
    }

    /// The element's products with each generator.
    pub(crate) fn neighbours(&self, element: Element, side: Side) -> &[Element] {
        let graph = if side == Side::Left {
            &self.left
        } else {
            &self.right
        };
        &graph[element.index() * self.generators.len()..][..self.generators.len()]
    }

    pub(crate) fn times_letter(&self, element: Element, letter: Letter, side: Side) -> Element {
        self.generator_of[letter].map_or(element, |generator| {
            self.neighbours(element, side)[generator]
        })
    }

    pub(crate) fn element(&self, word: &[Letter]) -> Element {
        word.iter().fold(Self::IDENTITY, |element, &letter| {
            self.times_letter(element, letter, Side::Right)
        })
    }

    pub(crate) fn product(&self, mut x: Element, mut y: Element) -> Element {
        // Move letters from the shorter name to the other factor, unless that gets slower than composing the maps.
        for _ in 0..self.packing.degree.max(32) {
            if x == Self::IDENTITY || y == Self::IDENTITY {
                return x.max(y);
            }
            if x < y {
                let Name { prefix, last, .. } = self.names[x];
                (x, y) = (prefix, self.neighbours(y, Side::Left)[usize::from(last)]);
            } else {
                let Name { first, suffix, .. } = self.names[y];
                (x, y) = (self.neighbours(x, Side::Right)[usize::from(first)], suffix);
            }
        }
        let mut map = vec![0; self.packing.words];
        self.packing
            .compose(self.packed(x), self.packed(y), &mut map);
        self.find(&map).expect("a monoid holds its products")
    }

    pub(crate) fn product_of(&self, factors: &[Element]) -> Element {
        factors.iter().fold(Self::IDENTITY, |product, &factor| {
            self.product(product, factor)
        })
    }

    /// The idempotent power.
    pub(crate) fn omega(&self, element: Element) -> Element {
        let mut power = element;
        for _ in 0..16 {
            if self.is_idempotent(power) {
                return power;
            }
            power = self.product(power, element);
        }
        let map = super::transformation::omega(&self.map(element));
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
            self.generators
                .iter()
                .copied()
                .zip(self.neighbours(element, side).iter().copied())
        };
        let mut word =
            shortest_path([from], meter, step, |element| element == to)?.map(|path| path.word);
        word.iter_mut()
            .filter(|_| side == Side::Left)
            .for_each(|word| word.reverse());
        Ok(word)
    }

    pub(crate) fn bytes(&self) -> usize {
        let tables = size_of_val(self.names.as_slice())
            + (self.right.len() + self.left.len()) * size_of::<Element>();
        tables + self.maps.len() * 8 + self.index.bytes()
    }

    pub(super) fn packed(&self, element: Element) -> &[u64] {
        &self.maps[element.index() * self.packing.words..][..self.packing.words]
    }

    fn find(&self, map: &[u64]) -> Option<Element> {
        self.index
            .probe(hash(map), |known| self.packed(known) == map)
            .ok()
    }
}
