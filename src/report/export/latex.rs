//! LaTeX that needs no package, and works both as a document of its own and through `\input`.

use super::NamedBoxes;
use crate::formats::visible::visible;

const OPENING: &str = r"% Compile this file on its own, or \input it into a document.
\makeatletter
\ifx\@nodocument\relax
  \def\eggboxend{}
\else
  \documentclass{article}
  \usepackage{graphicx}
  \pagestyle{empty}
  \def\eggboxend{\end{document}}
  \begin{document}
\fi
\makeatother
% A character that pdfLaTeX has not been taught is shown by its code point.
\providecommand{\eggboxchar}[2]{\ifdefined\Umathchar#2\else\ifcsname u8:\detokenize{#2}\endcsname#2\else[U+#1]\fi\fi}
\providecommand{\eggboxfit}[1]{\setbox0\hbox{#1}\ifdefined\resizebox\ifdim\wd0>\linewidth\setbox0\hbox{\resizebox{\linewidth}{!}{#1}}\fi\fi\leavevmode\box0}
\begin{center}
";
const CLOSING: &str = "\\end{center}\n\\eggboxend\n";

/// Accented Latin letters, which every font encoding can build.
fn is_composed_latin(c: char) -> bool {
    ('\u{c0}'..='\u{17f}').contains(&c)
        && unicode_normalization::UnicodeNormalization::nfd(std::iter::once(c))
            .nth(1)
            .is_some_and(|mark| mark != '\u{328}')
}

/// Typewriter type has every ASCII character at its own code in every encoding.
fn escaped(text: &str) -> String {
    let character = |c: char| match c {
        'ε' => "\\ensuremath{\\varepsilon}".into(),
        '∅' => "\\ensuremath{\\emptyset}".into(),
        '·' => "\\ensuremath{\\cdot}".into(),
        '␣' => "\\textvisiblespace{}".into(),
        ' ' => "~".into(),
        _ if c.is_ascii_alphanumeric() || is_composed_latin(c) => c.to_string(),
        _ if c.is_ascii() => format!("{{\\char{}}}", c as u32),
        // pdfLaTeX knows these, but stops at them unless the document has loaded T1 fonts.
        '\u{80}'..='\u{17f}' | '‚' | '„' | '‹' | '›' => {
            format!(
                "\\ifdefined\\Umathchar {c}\\else[U+{:04X}]\\fi{{}}",
                c as u32
            )
        }
        _ => format!("\\eggboxchar{{{:04X}}}{{{c}}}", c as u32),
    };
    format!(
        "\\texttt{{{}}}",
        visible(text).chars().map(character).collect::<String>()
    )
}

fn document(blocks: impl IntoIterator<Item = String>) -> String {
    format!(
        "{OPENING}{}{CLOSING}",
        blocks
            .into_iter()
            .map(|block| format!("\\eggboxfit{{{block}}}\\par\\medskip\n"))
            .collect::<String>()
    )
}

/// Tables whose first row and first column are headings.
pub(crate) fn tables(tables: &[Vec<Vec<String>>]) -> String {
    document(tables.iter().map(|rows| {
        let line = |row: &Vec<String>| {
            row.iter()
                .map(|cell| escaped(cell))
                .collect::<Vec<_>>()
                .join(" & ")
                + " \\\\\n"
        };
        let columns = "c".repeat(rows[0].len() - 1);
        format!(
            "\\begin{{tabular}}{{c|{columns}}}\n{}\\hline\n{}\\end{{tabular}}",
            line(&rows[0]),
            rows[1..].iter().map(line).collect::<String>()
        )
    }))
}

/// Each J-class in turn, from the top, with the classes just below it.
pub(crate) fn egg_boxes(named: &NamedBoxes) -> String {
    document((0..named.boxes.boxes.len()).map(|index| {
        let cell = |members: &Vec<(String, bool)>| {
            members
                .iter()
                .map(|(name, idempotent)| escaped(name) + if *idempotent { "$^*$" } else { "" })
                .collect::<Vec<_>>()
                .join(", ")
        };
        let grid = named.grid(index);
        let rows: String = grid
            .iter()
            .map(|row| row.iter().map(cell).collect::<Vec<_>>().join(" & ") + " \\\\ \\hline\n")
            .collect();
        let below: Vec<String> = named
            .boxes
            .just_below(named.algebra, index)
            .iter()
            .map(|lower| format!("J_{{{}}}", lower + 1))
            .collect();
        let order = if below.is_empty() {
            String::new()
        } else {
            format!("\\quad above ${}$", below.join(", "))
        };
        format!(
            "$J_{{{}}}$\\quad\\begin{{tabular}}{{|{}}}\\hline\n{rows}\\end{{tabular}}{order}",
            index + 1,
            "c|".repeat(grid[0].len())
        )
    }))
}
