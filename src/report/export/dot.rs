//! Graphviz.

use std::fmt::Write;

use indexmap::IndexMap;

use super::NamedBoxes;
use crate::formats::visible::visible;

/// A directed graph with labelled edges. Parallel edges are drawn as one.
#[derive(Default)]
pub(crate) struct Graph {
    nodes: Vec<Node>,
    edges: IndexMap<(usize, usize), (Vec<String>, bool)>,
}

#[derive(Default)]
pub(crate) struct Node {
    pub label: String,
    pub initial: bool,
    pub accepting: bool,
    /// Drawn as a box, as the hyperedges of a tree acceptor are.
    pub boxed: bool,
}

/// Graphviz reads entities and backslash escapes in every kind of label.
fn escaped(text: &str) -> String {
    visible(text)
        .replace('&', "&amp;")
        .replace('\\', "\\\\")
        .replace('"', "&quot;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

impl Graph {
    pub(crate) fn with_nodes(nodes: impl IntoIterator<Item = Node>) -> Self {
        Self {
            nodes: nodes.into_iter().collect(),
            ..Self::default()
        }
    }

    pub(crate) fn add_edge(
        &mut self,
        from: usize,
        label: impl Into<String>,
        to: usize,
        stands_out: bool,
    ) {
        let (labels, bold) = self.edges.entry((from, to)).or_default();
        labels.push(label.into());
        *bold |= stands_out;
    }

    pub(crate) fn write(&self) -> String {
        let mut text = String::from("digraph {\n  rankdir=LR;\n");
        for (
            index,
            Node {
                label,
                initial,
                accepting,
                boxed,
            },
        ) in self.nodes.iter().enumerate()
        {
            let shape = if *boxed { "box" } else { "ellipse" };
            let _ = writeln!(
                text,
                "  n{index} [label=\"{}\", shape={shape}, peripheries={}];",
                escaped(label),
                1 + u8::from(*accepting)
            );
            if *initial {
                let _ = writeln!(
                    text,
                    "  start{index} [shape=point];\n  start{index} -> n{index};"
                );
            }
        }
        for ((from, to), (labels, bold)) in &self.edges {
            let lines: Vec<String> = labels
                .chunks(8)
                .map(|line| escaped(&line.join(", ")))
                .collect();
            let _ = writeln!(
                text,
                "  n{from} -> n{to} [label=\"{}\"{}];",
                lines.join("\\n"),
                if *bold { ", penwidth=3, color=red" } else { "" }
            );
        }
        text + "}\n"
    }
}

/// The J-order, with each class drawn as its egg-box and the group cells shaded.
pub(crate) fn egg_boxes(named: &NamedBoxes) -> String {
    let mut text =
        String::from("digraph {\n  node [shape=plaintext, margin=0];\n  edge [dir=none];\n");
    for index in 0..named.boxes.boxes.len() {
        let cell = |members: &Vec<(String, bool)>| {
            let names: Vec<String> = members
                .iter()
                .map(|(name, idempotent)| escaped(name) + if *idempotent { "*" } else { "" })
                .collect();
            format!(
                "<td{}>{}</td>",
                if members[0].1 {
                    " bgcolor=\"gray85\""
                } else {
                    ""
                },
                names.join("<br/>")
            )
        };
        let rows: String = named
            .grid(index)
            .iter()
            .map(|row| format!("<tr>{}</tr>", row.iter().map(cell).collect::<String>()))
            .collect();
        let _ = writeln!(
            text,
            "  j{index} [label=<<table border=\"0\" cellborder=\"1\" cellspacing=\"0\" cellpadding=\"6\">{rows}</table>>];"
        );
        named
            .boxes
            .just_below(named.algebra, index)
            .into_iter()
            .for_each(|lower| text += &format!("  j{index} -> j{lower};\n"));
    }
    text + "}\n"
}
