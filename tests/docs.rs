//! Runs the commands in the README and the manual.
//!
//! Each page gets an empty home. A block fenced as `text NAME` becomes that file, every `eggbox` line of an `sh` block
//! must succeed, and a `console` block must print what it shows.

mod common;

use std::path::Path;

use common::{Home, Terminal};

fn run_line(home: &Home, line: &str) {
    let output = home.shell(line);
    if output.err.contains("needs a terminal") {
        let mut terminal = Terminal::start(home.command("sh", &["-c", line]), 80, 24);
        assert_eq!(terminal.shows("2 Green").send("\x03").ends(), 0, "{line}");
    } else {
        assert_eq!(output.code, 0, "{line}\n{}", output.err);
    }
}

/// Returns the number of commands.
fn run_page(text: &str) -> usize {
    let (home, mut count) = (Home::new(), 0);
    for (kind, block) in text
        .split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.split_once('\n'))
    {
        if let Some(name) = kind.strip_prefix("text ") {
            home.write(name, block);
        } else if kind == "sh" {
            let lines = block
                .lines()
                .filter(|line| line.starts_with("eggbox") || line.contains("| eggbox"));
            count += lines.map(|line| run_line(&home, line)).count();
        } else if kind == "console" {
            for example in format!("\n{block}").split("\n$ ").skip(1) {
                let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
                assert_eq!(home.shell(line).out.trim_end(), shown.trim_end(), "{line}");
                count += 1;
            }
        }
    }
    count
}

fn pages() -> Vec<(std::path::PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let paths = root
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root.join("README.md")]);
    let pages = paths.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages
        .map(|path| (path.clone(), std::fs::read_to_string(path).unwrap()))
        .collect()
}

#[test]
fn every_command_in_the_docs_does_what_they_say() {
    assert!(
        pages()
            .iter()
            .map(|(_, text)| run_page(text))
            .sum::<usize>()
            > 30
    );
}

#[test]
fn every_link_in_the_docs_leads_to_a_file() {
    for (path, text) in pages() {
        for target in text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
        {
            let is_link = target.contains('.') && !target.contains(' ');
            assert!(
                !is_link || path.with_file_name(target).exists(),
                "{} in {}",
                target,
                path.display()
            );
        }
    }
}

#[test]
fn the_manual_page_and_the_completions_cover_the_subcommands() {
    let home = Home::new();
    let page = home.run(&["man"]).out;
    assert!(
        page.contains(".SH \"EGGBOX PREDICT\"")
            && page.contains("\\-\\-words")
            && page.contains("Exit codes")
    );
    for shell in ["bash", "zsh", "fish"] {
        assert!(
            home.run(&["completions", shell]).out.contains("max-memory"),
            "{shell}"
        );
    }
}
