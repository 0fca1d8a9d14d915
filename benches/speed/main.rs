//! Times the release binary as whole processes, beside any peers that are named. `docs/performance.md` has the results.

mod commands;
#[path = "../../tests/common/mod.rs"]
mod common;
mod inputs;
mod measure;
mod peers;
mod scaling;
mod workbench;

use std::path::PathBuf;

use clap::Parser;

use common::Home;

#[derive(Parser)]
struct Options {
    /// Only these of: classify semigroups automata predictors learners others scaling workbench
    sections: Vec<String>,
    /// A folder of .att and .plebby files, such as MLRegTest's
    #[arg(long)]
    languages: Option<PathBuf>,
    /// A word list, in place of a generated one
    #[arg(long)]
    corpus: Option<PathBuf>,
    /// A folder of Timbuk files
    #[arg(long)]
    trees: Option<PathBuf>,
    /// Amalgam's amclassify
    #[arg(long)]
    amalgam: Option<PathBuf>,
    /// A Python that can import libsemigroups_pybind11
    #[arg(long)]
    libsemigroups: Option<PathBuf>,
    /// The folder that holds OpenFst's fstcompile and fstminimize
    #[arg(long)]
    openfst: Option<PathBuf>,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

type Section = fn(&Home, &Options);

const SECTIONS: [(&str, Section); 8] = [
    ("classify", peers::classify),
    ("semigroups", peers::semigroups),
    ("automata", peers::automata),
    ("predictors", commands::predictors),
    ("learners", commands::learners),
    ("others", commands::others),
    ("scaling", scaling::run),
    ("workbench", workbench::run),
];

fn main() {
    let options = Options::parse();
    for (name, run) in SECTIONS {
        if options.sections.is_empty() || options.sections.iter().any(|wanted| wanted == name) {
            println!("\n{name}");
            run(&Home::new(), &options);
        }
    }
}
