//! What there is to know about each format that can be opened: one entry each.

use super::Format;

struct Syntax {
    format: Format,
    title: &'static str,
    /// The first is the usual one.
    extensions: &'static [&'static str],
    /// A few lines to keep beside the editor.
    help: &'static [&'static str],
    /// The text that a new document starts with, if it is worth typing one.
    template: Option<&'static str>,
}

const PLEB_HELP: &[&str] = &[
    "[/l,/r]!</l /l>   on the tier of l and r, no two l's in a row",
    "</a /b> substring   </a,/b> subsequence   %|<…> at the start   |%<…> at the end",
    "!A not   /\\{A,B} and   \\/{A,B} or   *A star   = name {/a,/b} a set   = name A",
];

const SYNTAXES: &[Syntax] = &[
    Syntax {
        format: Format::Pleb,
        title: "constraint (PLEB)",
        extensions: &["pleb"],
        help: PLEB_HELP,
        template: Some("# The alphabet, and then a constraint.\n= symbols {/a, /b, /c}\n"),
    },
    Syntax {
        format: Format::Plebby,
        title: "PLEB script",
        extensions: &["plebby"],
        help: PLEB_HELP,
        template: None,
    },
    Syntax {
        format: Format::Regex,
        title: "regular expression",
        extensions: &["regex", "re"],
        help: &[
            "~(.*l[^r]*l.*)   no two l's without an r between them",
            "A|B or   A&B and   ~A not   * + ? {2,3}   . any   [ab] [^ab]   <sh> one symbol   ε",
        ],
        template: Some("alphabet: a b c\n"),
    },
    Syntax {
        format: Format::Att,
        title: "automaton (AT&T rows)",
        extensions: &["att"],
        help: &[
            "FROM TO SYMBOL [OUTPUT] is an edge, STATE alone is final",
            "The first row's state is initial. ε is no symbol.",
        ],
        template: Some("0 0 a\n0\n"),
    },
    Syntax {
        format: Format::Rules,
        title: "rewrite rules",
        extensions: &["rules"],
        help: &[
            "t -> d / V _ V   is a rule; those on later lines apply to its output",
            "[a b] [^a] sets   # boundary   0 nothing   C* any number   N = m n   a class",
            "(C) optional   {a, b c} either   & in one pass   ; ltr   ; rtl   ; optional",
        ],
        template: Some("V = a i u\nC = p t k b d g s n\n"),
    },
    Syntax {
        format: Format::TwoWay,
        title: "two-way transducer",
        extensions: &["2way"],
        help: &[
            "STATE READ -> STATE MOVE WRITE…   with the move L or R",
            "The head starts on ⋊ (or <) and accepts by leaving ⋉ (or >) in a final state.",
        ],
        template: Some("start: 1\nfinal: 1\n1 < -> 1 R\n1 a -> 1 R a\n1 > -> 1 R\n"),
    },
    Syntax {
        format: Format::Semigroup,
        title: "semigroup",
        extensions: &["semigroup"],
        help: &[
            "a: 2 3 1   a generating map, as the images of the points 1, 2, 3 and so on",
            "Or a Cayley table: a line of elements, then each element and its products.",
        ],
        template: Some("a: 2 3 1\n"),
    },
    Syntax {
        format: Format::Timbuk,
        title: "tree acceptor (Timbuk)",
        extensions: &["tmb", "timbuk"],
        help: &[
            "f(p,q) -> r   a hyperedge; a -> p is a leaf",
            "Ops lists SYMBOL:RANK. Left empty, Ops and States take what the edges use.",
        ],
        template: Some("Ops\nAutomaton new\nStates\nFinal States q\nTransitions\na -> q\n"),
    },
    Syntax {
        format: Format::Grammar,
        title: "context-free grammar",
        extensions: &["cfg"],
        help: &[
            "S -> NP VP | ε   rules; what heads no rule is a word",
            "The first head is the start. A rule may end in [0.5]; weights: sum or product",
        ],
        template: Some("S -> a S b | a b\n"),
    },
    Syntax {
        format: Format::Turing,
        title: "Turing machine",
        extensions: &["tm"],
        help: &[
            "STATE READ -> STATE MOVE WRITE   with the move L or R",
            "It halts where no row applies.   start: q   final: p q   blank: _   limit: 1000",
        ],
        template: Some("start: go\nfinal: done\ngo a -> go R b\ngo _ -> done L _\n"),
    },
    Syntax {
        format: Format::Corpus,
        title: "word list",
        extensions: &["words"],
        help: &["One word a line, with or without spaces between its symbols"],
        template: Some(""),
    },
    Syntax {
        format: Format::Table,
        title: "table of words",
        extensions: &["csv", "tsv"],
        help: &["One row a line. The command \"column\" chooses the words' column."],
        template: None,
    },
];

fn entry(format: Format) -> &'static Syntax {
    SYNTAXES
        .iter()
        .find(|entry| entry.format == format)
        .expect("every format has an entry")
}

pub(crate) fn formats() -> impl Iterator<Item = Format> {
    SYNTAXES.iter().map(|entry| entry.format)
}

pub(crate) fn with_extension(extension: &str) -> Option<Format> {
    SYNTAXES
        .iter()
        .find(|entry| {
            entry
                .extensions
                .iter()
                .any(|known| known.eq_ignore_ascii_case(extension))
        })
        .map(|entry| entry.format)
}

pub(crate) fn title(format: Format) -> &'static str {
    entry(format).title
}

pub(crate) fn extension(format: Format) -> &'static str {
    entry(format).extensions[0]
}

pub(crate) fn help(format: Format) -> &'static [&'static str] {
    entry(format).help
}

pub(crate) fn template(format: Format) -> Option<&'static str> {
    entry(format).template
}
