//! Runs the commands in the README and the manual.
//!
//! Each page gets an empty home. A block fenced as `text NAME` becomes that file, every `eggbox` line of an `sh` block
//! must succeed, and a `console` block must print what it shows.

mod common;

use std::path::{Path, PathBuf};

use common::{Home, Terminal};

struct Page {
    path: PathBuf,
    text: String,
}

fn pages() -> Vec<Page> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut paths = vec![root.join("README.md")];
    for entry in root.join("docs").read_dir().unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "md") {
            paths.push(path);
        }
    }
    let read = |path: PathBuf| Page {
        text: std::fs::read_to_string(&path).unwrap(),
        path,
    };
    paths.into_iter().map(read).collect()
}

/// A command that opens the workbench is given a terminal, and then quits.
fn run_line(home: &Home, line: &str) {
    let output = home.shell(line);
    if output.err.contains("needs a terminal") {
        let mut terminal = Terminal::usual(home.command("sh", &["-c", line]));
        terminal.shows("2 Green").send("\x03");
        assert_eq!(terminal.ends(), 0, "{line}");
    } else {
        assert_eq!(output.code, 0, "{line}\n{}", output.err);
    }
}

/// Returns the number of commands.
fn run_page(text: &str) -> usize {
    let home = Home::new();
    let mut count = 0;
    // Every second piece lies between two fences.
    for fenced in text.split("```").skip(1).step_by(2) {
        let Some((kind, block)) = fenced.split_once('\n') else {
            continue;
        };
        if let Some(name) = kind.strip_prefix("text ") {
            home.write(name, block);
        } else if kind == "sh" {
            for line in block.lines() {
                if line.starts_with("eggbox") || line.contains("| eggbox") {
                    run_line(&home, line);
                    count += 1;
                }
            }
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

/// The files that a page links to, without their anchors.
fn linked_files(text: &str) -> Vec<&str> {
    let mut files = Vec::new();
    for after_bracket in text.split("](").skip(1) {
        let target = after_bracket.split([')', '#']).next().unwrap();
        if target.contains('.') && !target.contains(' ') {
            files.push(target);
        }
    }
    files
}

#[test]
fn every_command_in_the_docs_does_what_they_say() {
    let commands: usize = pages().iter().map(|page| run_page(&page.text)).sum();
    assert!(commands > 30, "only {commands} commands were found");
}

#[test]
fn every_link_in_the_docs_leads_to_a_file() {
    let mut links = 0;
    for Page { path, text } in pages() {
        for target in linked_files(&text) {
            assert!(
                path.with_file_name(target).exists(),
                "{target} in {}",
                path.display()
            );
            links += 1;
        }
    }
    assert!(links > 10, "only {links} links were found");
}

/// The subcommands that the help lists.
fn subcommands(home: &Home) -> Vec<String> {
    let help = home.eggbox("--help").out;
    let (_, list) = help.split_once("Commands:\n").unwrap();
    let mut names = Vec::new();
    for line in list.lines().take_while(|line| !line.is_empty()) {
        let continues_description = line.starts_with("   ");
        let name = line.split_whitespace().next().unwrap();
        if !continues_description && name != "help" {
            names.push(name.to_owned());
        }
    }
    names
}

#[test]
fn the_manual_page_and_the_completions_cover_the_subcommands() {
    let home = Home::new();
    let subcommands = subcommands(&home);
    assert!(subcommands.contains(&"predict".to_owned()));
    let manual = home
        .eggbox("man")
        .prints("\\-\\-words")
        .prints("Exit codes");
    for name in &subcommands {
        let heading = format!(".SH \"EGGBOX {}\"", name.to_uppercase());
        assert!(manual.out.contains(&heading), "{name} in the manual");
    }
    for shell in ["bash", "zsh", "fish"] {
        let script = home.run(&["completions", shell]).prints("max-memory");
        for name in &subcommands {
            assert!(script.out.contains(name), "{name} in {shell}");
        }
    }
}
