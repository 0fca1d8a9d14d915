//! LaTeX that works both as a document of its own and through `\input`. Its tables need no package.

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::named_boxes::{HClass, NamedBoxes};
use super::tables::Table;
use crate::formats::visible::visible;

const PREAMBLE: &str = r"% Compile this file on its own, or \input it into a document.
\makeatletter
\ifx\@nodocument\relax
  \def\eggboxend{}
\else
  \documentclass{article}
  \usepackage{graphicx}
";
const OPENING: &str = r"  \pagestyle{empty}
  \def\eggboxend{\end{document}}
  \begin{document}
\fi
\makeatother
% A character that pdfLaTeX has not been taught is shown by its code point.
\providecommand{\eggboxchar}[2]{\ifdefined\Umathchar#2\else\ifcsname u8:\detokenize{#2}\endcsname#2\else[U+#1]\fi\fi}
\providecommand{\eggboxfit}[1]{\setbox0\hbox{#1}\ifdefined\resizebox\ifdim\wd0>\linewidth\setbox0\hbox{\resizebox{\linewidth}{!}{#1}}\fi\fi\leavevmode\box0}
";
const CENTRING: &str = "\\begin{center}\n";
const CLOSING: &str = "\\end{center}\n\\eggboxend\n";

/// Accented Latin letters, which every font encoding can build. The ogonek is the one accent that some cannot.
fn is_composed_latin(character: char) -> bool {
    const OGONEK: char = '\u{328}';
    if !('\u{c0}'..='\u{17f}').contains(&character) {
        return false;
    }
    let accent = character.nfd().nth(1);
    accent.is_some_and(|accent| accent != OGONEK)
}

pub(super) fn escaped_character(character: char) -> String {
    let code = u32::from(character);
    match character {
        'ε' => "\\ensuremath{\\varepsilon}".into(),
        '∅' => "\\ensuremath{\\emptyset}".into(),
        '·' => "\\ensuremath{\\cdot}".into(),
        '␣' => "\\textvisiblespace{}".into(),
        ' ' => "~".into(),
        _ if character.is_ascii_alphanumeric() || is_composed_latin(character) => character.into(),
        _ if character.is_ascii() => format!("{{\\char{code}}}"),
        // pdfLaTeX knows these, but stops at them unless the document has loaded T1 fonts.
        '\u{80}'..='\u{17f}' | '‚' | '„' | '‹' | '›' => {
            format!("\\ifdefined\\Umathchar {character}\\else[U+{code:04X}]\\fi{{}}")
        }
        _ => format!("\\eggboxchar{{{code:04X}}}{{{character}}}"),
    }
}

/// The most columns that [`escaped_character`] can take.
pub(super) fn widest_form(character: char) -> usize {
    if character.is_ascii() || is_composed_latin(character) || "ε∅·␣".contains(character) {
        return 1;
    }
    format!("[U+{:04X}]", u32::from(character)).len()
}

/// Typewriter type has every ASCII character at its own code in every encoding.
fn escaped(text: &str) -> String {
    let characters: String = visible(text).chars().map(escaped_character).collect();
    format!("\\texttt{{{characters}}}")
}

/// The blocks one below the other, each shrunk to the width of the page if need be.
fn document(blocks: impl Iterator<Item = String>) -> String {
    let mut text = format!("{PREAMBLE}{OPENING}{CENTRING}");
    for block in blocks {
        text += &format!("\\eggboxfit{{{block}}}\\par\\medskip\n");
    }
    text + CLOSING
}

/// One picture, shrunk to the width of the page if need be. `packages` are loaded only if the file is compiled on its
/// own, and `definitions` are always read.
pub(super) fn figure(packages: &str, definitions: &str, picture: &str) -> String {
    format!(
        "{PREAMBLE}{packages}{OPENING}{definitions}{CENTRING}\\eggboxfit{{%\n{picture}}}\n{CLOSING}"
    )
}

/// Tables whose first column holds headings.
pub(super) fn tables<'a>(tables: impl IntoIterator<Item = Table<'a>>) -> String {
    document(tables.into_iter().map(tabular))
}

fn tabular(table: Table) -> String {
    let columns = "c".repeat(table.header.len() - 1);
    let mut text = format!("\\begin{{tabular}}{{c|{columns}}}\n");
    text += &tabular_row(&table.header);
    text += "\\hline\n";
    for row in table.rows {
        text += &tabular_row(&row);
    }
    text + "\\end{tabular}"
}

fn tabular_row(cells: &[String]) -> String {
    cells.iter().map(|cell| escaped(cell)).join(" & ") + " \\\\\n"
}

/// Tables in the document's own type, whose first and last rows are set off by lines.
pub(super) fn derivations(tables: &[Vec<Vec<String>>]) -> String {
    document(tables.iter().map(|rows| derivation(rows)))
}

fn derivation(rows: &[Vec<String>]) -> String {
    let columns = "c".repeat(rows[0].len() - 1);
    let mut text = format!("\\begin{{tabular}}{{l{columns}}}\n");
    for (index, row) in rows.iter().enumerate() {
        if index == 1 || index + 1 == rows.len() {
            text += "\\hline\n";
        }
        text += &row.iter().map(|cell| in_text_type(cell)).join(" & ");
        text += " \\\\\n";
    }
    text + "\\end{tabular}"
}

/// Text type lacks some ASCII signs, which are then taken from typewriter type.
fn in_text_type(text: &str) -> String {
    let escape = |character: char| match character {
        '—' => "---".into(),
        '→' => "\\ensuremath{\\rightarrow}".into(),
        '~' => "\\ensuremath{\\sim}".into(),
        '−' => "\\ensuremath{-}".into(),
        'α' => "\\ensuremath{\\alpha}".into(),
        '_' | '#' | '%' | '&' | '$' => format!("\\{character}"),
        '/' | ']' | '(' | ')' | '+' | '=' | '.' => character.into(),
        // The braces keep these from joining what stands before them, such as the end of a row.
        '[' | '*' | '-' | ',' | ':' | ';' => format!("{{{character}}}"),
        _ if character.is_ascii_punctuation() => escaped(&character.to_string()),
        _ => escaped_character(character),
    };
    let text = visible(text).replace(" -> ", " → ");
    text.chars().map(escape).collect()
}

/// Each J-class in turn, from the top, with the classes just below it.
pub(super) fn egg_boxes(named: &NamedBoxes) -> String {
    document((0..named.box_count()).map(|index| egg_box(named, index)))
}

fn egg_box(named: &NamedBoxes, index: usize) -> String {
    let grid = named.grid(index, egg_box_cell);
    let name = class_name(index);
    let columns = "c|".repeat(grid[0].len());
    let mut text = format!("${name}$\\quad\\begin{{tabular}}{{|{columns}}}\\hline\n");
    for cells in grid {
        text += &cells.join(" & ");
        text += " \\\\ \\hline\n";
    }
    text += "\\end{tabular}";
    let below = named.just_below(index);
    if !below.is_empty() {
        let names = below.into_iter().map(class_name).join(", ");
        text += &format!("\\quad above ${names}$");
    }
    text
}

fn egg_box_cell(members: HClass) -> String {
    members
        .iter()
        .map(|member| member.starred(escaped, "${}^*$"))
        .join(", ")
}

fn class_name(index: usize) -> String {
    format!("J_{{{}}}", index + 1)
}
