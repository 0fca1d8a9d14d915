//! Edits made in the Automaton pane. Each rewrites the document's rows, so table and source stay one thing.

use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::explore::Numbering;
use crate::engine::ids::State;
use crate::formats::{Problem, ReadOptions, Source, att, quoted};

/// An acceptor by names, which is easy to change. Every state and symbol in use is listed in `states` and `symbols`.
#[derive(Default)]
pub(crate) struct Draft {
    states: Numbering<String>,
    symbols: Vec<String>,
    initial: Vec<String>,
    finals: Vec<String>,
    edges: Vec<NamedEdge>,
}

struct NamedEdge {
    from: String,
    /// `None` for epsilon.
    symbol: Option<String>,
    to: String,
}

type Edited = Result<(), Problem>;

fn toggle(set: &mut Vec<String>, name: &str) {
    if let Some(index) = set.iter().position(|member| member == name) {
        set.remove(index);
    } else {
        set.push(name.to_owned());
    }
}

/// Whether AT&T rows can hold it as the name of a state.
fn is_state_name(name: &str) -> bool {
    let has_separator = name.contains(char::is_whitespace) || name.contains([',', ';']);
    !name.is_empty() && !has_separator && !name.starts_with('#') && name != "--"
}

impl Draft {
    pub(crate) fn of(nfa: &Nfa) -> Self {
        let name = |state: State| nfa.name(state).into_owned();
        let symbol = |letter| nfa.alphabet.symbol(letter).to_owned();
        let edge = |edge: &Edge| NamedEdge {
            from: name(edge.from),
            symbol: edge.label.map(symbol),
            to: name(edge.to),
        };
        Self {
            states: nfa.states().map(name).collect(),
            symbols: nfa.alphabet.symbols().to_vec(),
            initial: nfa.initial.iter().copied().map(name).collect(),
            finals: nfa
                .states()
                .filter(|&state| nfa.accepting[state])
                .map(name)
                .collect(),
            edges: nfa.edges().iter().map(edge).collect(),
        }
    }

    /// Replaces the rows of `source` and keeps its comments. What the reading options said is now in the rows.
    pub(crate) fn write_into(&self, source: &mut Source) {
        let rows = att::acceptor(&self.to_nfa(), att::Naming::Kept);
        source.text = (att::comments(&source.text) + &rows).into();
        source.options = ReadOptions::default();
    }

    fn to_nfa(&self) -> Nfa {
        let alphabet = Alphabet::new(&self.symbols);
        let state = |name: &String| {
            let index = self.states.get_index_of(name);
            State::new(index.expect("every state in use is listed"))
        };
        let edge = |edge: &NamedEdge| Edge {
            from: state(&edge.from),
            label: edge
                .symbol
                .as_ref()
                .and_then(|symbol| alphabet.letter(symbol)),
            to: state(&edge.to),
        };
        let edges = self.edges.iter().map(edge).collect();
        let initial = self.initial.iter().map(state).collect();
        let mut accepting = vec![false; self.states.len()];
        for name in &self.finals {
            accepting[state(name)] = true;
        }
        let names = self.states.iter().cloned().collect();
        Nfa::new(alphabet, initial, accepting, edges).named(names)
    }

    fn has_symbol(&self, symbol: &str) -> bool {
        self.symbols.iter().any(|known| known == symbol)
    }

    fn ensure_state(&mut self, name: &str) -> Edited {
        if !self.states.contains(name) && !is_state_name(name) {
            return Err(Problem::new(
                format!("{} cannot name a state", quoted(name)),
                "use a name without spaces or commas that does not begin with #",
            ));
        }
        self.states.insert(name.to_owned());
        Ok(())
    }

    pub(crate) fn add_state(&mut self, name: &str) -> Edited {
        if self.states.contains(name) {
            Err(Problem::new(
                format!("there is already a state {}", quoted(name)),
                "choose another name",
            ))
        } else {
            self.ensure_state(name)
        }
    }

    pub(crate) fn add_symbol(&mut self, symbol: &str) -> Edited {
        if self.has_symbol(symbol) {
            return Err(Problem::new(
                format!("there is already a symbol {}", quoted(symbol)),
                "choose another",
            ));
        }
        att::check_symbol(symbol)?;
        self.symbols.push(symbol.to_owned());
        Ok(())
    }

    pub(crate) fn rename_state(&mut self, old: &str, new: &str) -> Edited {
        self.add_state(new)?;
        // The new name is the last, so this moves it to the place of the old.
        self.states.swap_remove(old);
        let ends = self
            .edges
            .iter_mut()
            .flat_map(|edge| [&mut edge.from, &mut edge.to]);
        for name in ends.chain(&mut self.initial).chain(&mut self.finals) {
            if name == old {
                *name = new.to_owned();
            }
        }
        Ok(())
    }

    pub(crate) fn rename_symbol(&mut self, old: &str, new: &str) -> Edited {
        self.add_symbol(new)?;
        for edge in &mut self.edges {
            if edge.symbol.as_deref() == Some(old) {
                edge.symbol = Some(new.to_owned());
            }
        }
        self.delete_symbol(old)
    }

    pub(crate) fn delete_state(&mut self, name: &str) -> Edited {
        if self.initial.iter().any(|initial| initial == name) {
            self.toggle_initial(name)?;
        }
        self.states.shift_remove(name);
        self.finals.retain(|state| state != name);
        self.edges
            .retain(|edge| edge.from != name && edge.to != name);
        Ok(())
    }

    pub(crate) fn delete_symbol(&mut self, symbol: &str) -> Edited {
        self.symbols.retain(|known| known != symbol);
        self.edges
            .retain(|edge| edge.symbol.as_deref() != Some(symbol));
        Ok(())
    }

    pub(crate) fn toggle_final(&mut self, name: &str) -> Edited {
        toggle(&mut self.finals, name);
        Ok(())
    }

    pub(crate) fn toggle_initial(&mut self, name: &str) -> Edited {
        toggle(&mut self.initial, name);
        if self.initial.is_empty() {
            Err(Problem::new(
                "this is the only initial state",
                "make another one initial first",
            ))
        } else {
            Ok(())
        }
    }

    /// States and a symbol that are new are added.
    pub(crate) fn add_edge(&mut self, from: &str, symbol: Option<&str>, to: &str) -> Edited {
        self.ensure_state(from)?;
        self.ensure_state(to)?;
        if let Some(symbol) = symbol
            && !self.has_symbol(symbol)
        {
            self.add_symbol(symbol)?;
        }
        self.edges.push(NamedEdge {
            from: from.to_owned(),
            symbol: symbol.map(str::to_owned),
            to: to.to_owned(),
        });
        Ok(())
    }

    pub(crate) fn set_targets<'a>(
        &mut self,
        from: &str,
        symbol: Option<&str>,
        targets: impl Iterator<Item = &'a str>,
    ) -> Edited {
        self.edges
            .retain(|edge| edge.from != from || edge.symbol.as_deref() != symbol);
        for to in targets {
            self.add_edge(from, symbol, to)?;
        }
        Ok(())
    }
}
