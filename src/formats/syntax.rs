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
    Syntax { format: Format::Plebby, title: "PLEB script", extensions: &["plebby"], help: PLEB_HELP, template: None },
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
    SYNTAXES.iter().find(|entry| entry.format == format).expect("every format has an entry")
}

pub fn formats() -> impl Iterator<Item = Format> {
    SYNTAXES.iter().map(|entry| entry.format)
}

pub fn with_extension(extension: &str) -> Option<Format> {
    SYNTAXES
        .iter()
        .find(|entry| entry.extensions.iter().any(|known| known.eq_ignore_ascii_case(extension)))
        .map(|entry| entry.format)
}

pub fn title(format: Format) -> &'static str {
    entry(format).title
}

pub fn extension(format: Format) -> &'static str {
    entry(format).extensions[0]
}

pub fn help(format: Format) -> &'static [&'static str] {
    entry(format).help
}

pub fn template(format: Format) -> Option<&'static str> {
    entry(format).template
}
