//! The work that other tools do too.

use std::path::Path;
use std::time::Duration;

use crate::common::{BINARY, Home};
use crate::measure::{Cost, cost, eggbox, files_in, once, percentile, report};
use crate::{Options, inputs};

const CUT_OFF: Duration = Duration::from_secs(10);
/// It writes down the seconds that the enumeration alone takes.
const ENUMERATE: &str = "
import json, sys, time
from libsemigroups_pybind11 import FroidurePin, ReportGuard, Transf
guard = ReportGuard(False)
semigroup = FroidurePin([Transf(images) for images in json.loads(sys.argv[1])])
started = time.perf_counter()
semigroup.run()
open('seconds', 'w').write(str(time.perf_counter() - started))
";

fn absolute(path: &Path) -> String {
    std::path::absolute(path).unwrap().display().to_string()
}

pub fn classify(home: &Home, options: &Options) {
    let files = files_in(&options.languages, ".att");
    if files.is_empty() {
        return report("skipped", "give --languages FOLDER");
    }
    let alone = |file: &String| {
        percentile(
            &mut [(); 3].map(|()| once(home, &[BINARY, "classify", "--json", file], None)),
            50,
        )
    };
    let each: Vec<Duration> = files.iter().map(alone).collect();
    let some: Duration = each.iter().step_by(31).sum();
    report(
        &format!(
            "every 31st language ({}), a process each",
            files.len().div_ceil(31)
        ),
        format!("{some:.1?}"),
    );
    if let Some(program) = options.amalgam.as_deref().map(absolute) {
        let command = ["timeout", &CUT_OFF.as_secs().to_string(), &program];
        let times: Vec<_> = files
            .iter()
            .step_by(31)
            .map(|file| once(home, &command, Some(Path::new(file))))
            .collect();
        let (all, cut) = (
            times.iter().sum::<Duration>(),
            times.iter().filter(|&&time| time >= CUT_OFF).count(),
        );
        report(
            "  Amalgam",
            format!(
                "{all:.1?}, {cut} cut off: {:.0} times as long",
                all.div_duration_f64(some)
            ),
        );
    }
    let all: Vec<&str> = [BINARY, "classify", "--json"]
        .into_iter()
        .chain(files.iter().map(String::as_str))
        .collect();
    report(
        &format!("all {} in one call", files.len()),
        cost(home, &all, None),
    );
    let (time, file) = each.iter().zip(&files).max().unwrap();
    report(
        &format!("the slowest alone, {}", file.rsplit('/').next().unwrap()),
        format!("{time:.1?}"),
    );
}

pub fn semigroups(home: &Home, options: &Options) {
    for (points, width) in [(7, 1), (8, 1), (7, 3)] {
        let (rows, maps) = inputs::full_transformations(points, width);
        let report_of = home
            .write("t.att", rows)
            .run(&["green", "--json", "t.att"])
            .json();
        assert_eq!(report_of["semigroup"]["size"], points.pow(points as u32));
        let title = format!(
            "every map on {points} points, {} states: green --json",
            report_of["states"]
        );
        report(&title, eggbox(home, "green --json t.att"));
        report(
            "  green, which lists every element",
            eggbox(home, "green t.att"),
        );
        enumerate_with_peer(home, options, &maps);
    }
    report(
        "the Catalan monoid on 13 points: green --json",
        eggbox(
            home.write("c.att", inputs::catalan(13)),
            "green --json c.att",
        ),
    );
    let maps: Vec<Vec<usize>> = (0..12)
        .map(|a| (0..13).map(|q| q + usize::from(q == a)).collect())
        .collect();
    enumerate_with_peer(home, options, &maps);
}

fn enumerate_with_peer(home: &Home, options: &Options, maps: &[Vec<usize>]) {
    if let Some(python) = options.libsemigroups.as_deref().map(absolute) {
        let whole = cost(
            home,
            &[&python, "-c", ENUMERATE, &format!("{maps:?}")],
            None,
        );
        let time = Duration::from_secs_f64(home.read("seconds").parse().unwrap());
        report("  libsemigroups, only enumerating", Cost { time, ..whole });
    }
}

pub fn automata(home: &Home, options: &Options) {
    home.write("random.att", inputs::random_dfa(100_000))
        .write("local.att", inputs::strictly_local(18));
    report(
        "a random DFA, 100,000 states: read, minimise, write",
        eggbox(home, "convert random.att --to att --minimal"),
    );
    if let Some(folder) = options.openfst.as_deref().map(absolute) {
        let pipeline = format!("{folder}/fstcompile --acceptor random.att | {folder}/fstminimize");
        report(
            "  fstcompile | fstminimize",
            cost(home, &["sh", "-c", &pipeline], None),
        );
    }
    report(
        "  classify: SF and all that follows",
        eggbox(home, "classify --json random.att"),
    );
    let found = home
        .run(&["classify", "--json", "--class", "SL", "local.att"])
        .json();
    let title = format!(
        "an SL language, {} states: k = {}",
        found["states"], found["classes"]["SL"]["k"]
    );
    report(&title, eggbox(home, "classify --json --class SL local.att"));
    report("  all classes", eggbox(home, "classify --json local.att"));
}
