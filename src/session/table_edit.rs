//! Edits made in the Automaton pane. Each rewrites the document's rows, so table and source stay one thing.

use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::explore::Numbering;
use crate::engine::ids::State;
use crate::formats::{Problem, Source, att, quoted};

/// An acceptor by names, which is easy to change. An edge's symbol is `None` for epsilon.
#[derive(Default)]
pub(crate) struct Draft {
    states: Numbering<String>,
    symbols: Vec<String>,
    initial: Vec<String>,
    finals: Vec<String>,
    edges: Vec<(String, Option<String>, String)>,
}

type Edited = Result<(), Problem>;

fn toggle(set: &mut Vec<String>, name: &str) {
    match set.iter().position(|member| member == name) {
        Some(index) => drop(set.remove(index)),
        None => set.push(name.to_owned()),
    }
}

impl Draft {
    pub(crate) fn of(nfa: &Nfa) -> Self {
        let name = |state: State| nfa.name(state).into_owned();
        let edge = |edge: &Edge| {
            (
                name(edge.from),
                edge.label
                    .map(|letter| nfa.alphabet.symbol(letter).to_owned()),
                name(edge.to),
            )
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
        let alphabet = Alphabet::new(&self.symbols);
        let state = |name: &String| {
            State::new(
                self.states
                    .get_index_of(name)
                    .expect("every state in use is listed"),
            )
        };
        let edge = |(from, symbol, to): &(String, Option<String>, String)| Edge {
            from: state(from),
            label: symbol.as_ref().and_then(|symbol| alphabet.letter(symbol)),
            to: state(to),
        };
        let mut accepting = vec![false; self.states.len()];
        self.finals
            .iter()
            .for_each(|name| accepting[state(name)] = true);
        let nfa = Nfa::new(
            alphabet.clone(),
            self.initial.iter().map(state).collect(),
            accepting,
            self.edges.iter().map(edge).collect(),
        );
        let rows = att::acceptor(
            &nfa.named(self.states.iter().cloned().collect()),
            att::Naming::Kept,
        );
        (source.text, source.options) = (
            (att::comments(&source.text) + &rows).into(),
            Default::default(),
        );
    }

    fn ensure_state(&mut self, name: &str) -> Edited {
        if !self.states.contains(name)
            && (name.is_empty()
                || name.contains(char::is_whitespace)
                || name.starts_with('#')
                || name == "--"
                || name.contains([',', ';']))
        {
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
        if self.symbols.iter().any(|known| known == symbol) {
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
        self.states.swap_remove(old);
        let uses = self
            .edges
            .iter_mut()
            .flat_map(|(from, _, to)| [from, to])
            .chain(&mut self.initial)
            .chain(&mut self.finals);
        uses.filter(|name| *name == old)
            .for_each(|name| *name = new.to_owned());
        Ok(())
    }

    pub(crate) fn rename_symbol(&mut self, old: &str, new: &str) -> Edited {
        self.add_symbol(new)?;
        self.edges
            .iter_mut()
            .filter_map(|edge| edge.1.as_mut())
            .filter(|symbol| *symbol == old)
            .for_each(|symbol| *symbol = new.to_owned());
        self.delete_symbol(old)
    }

    pub(crate) fn delete_state(&mut self, name: &str) -> Edited {
        if self.initial.iter().any(|initial| initial == name) {
            self.toggle_initial(name)?;
        }
        self.states.shift_remove(name);
        self.finals.retain(|state| state != name);
        self.edges
            .retain(|(from, _, to)| from != name && to != name);
        Ok(())
    }

    pub(crate) fn delete_symbol(&mut self, symbol: &str) -> Edited {
        self.symbols.retain(|known| known != symbol);
        self.edges.retain(|edge| edge.1.as_deref() != Some(symbol));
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
        self.ensure_state(from)
            .and_then(|()| self.ensure_state(to))?;
        symbol
            .filter(|symbol| self.symbols.iter().all(|known| known != symbol))
            .into_iter()
            .try_for_each(|symbol| self.add_symbol(symbol))?;
        self.edges
            .push((from.to_owned(), symbol.map(str::to_owned), to.to_owned()));
        Ok(())
    }

    pub(crate) fn set_targets<'a>(
        &mut self,
        from: &str,
        symbol: Option<&str>,
        mut targets: impl Iterator<Item = &'a str>,
    ) -> Edited {
        self.edges
            .retain(|edge| edge.0 != from || edge.1.as_deref() != symbol);
        targets.try_for_each(|to| self.add_edge(from, symbol, to))
    }
}
