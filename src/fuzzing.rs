//! Feeds bytes to one parser, for the fuzzer in `tests/fuzz` and for replaying what it found.

use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limits};
use crate::formats::corpus::Split;
use crate::formats::long_word::WordReader;
use crate::formats::stream::TextStream;
use crate::formats::{Format, Role, Source, att, decode, identity, tree, word};
use crate::session::stored::StoredSession;

/// Panics if the parser does, or if what it accepted does not survive being written and read again.
pub fn exercise(parser: &str, bytes: &[u8]) {
    if parser == "words" {
        stream(bytes);
    }
    let Ok((text, _)) = decode::decode(bytes, None) else {
        return;
    };
    // Some parsers take a second text: a symbol table, an import, or the name of a column.
    let (first, second) = text
        .split_once("\n~~\n")
        .map_or((&*text, None), |(first, second)| (first, Some(second)));
    let source = |format| Source::new("", format, first);
    match parser {
        "att" => att::machines(first)
            .into_iter()
            .take(2)
            .for_each(|(_, rows)| {
                let mut source = Source::new("", Format::Att, rows);
                source.options.symbols = second.map(Into::into);
                source.options.role =
                    [None, Some(Role::Transducer), Some(Role::Output)][text.len() % 3];
                read(source);
            }),
        "pleb" => [Format::Pleb, Format::Plebby]
            .into_iter()
            .for_each(|format| {
                read(Source {
                    imports: second
                        .map(|text| ("a".into(), text.into()))
                        .into_iter()
                        .collect(),
                    ..source(format)
                })
            }),
        "words" => [Format::Corpus, Format::Table]
            .map(source)
            .into_iter()
            .for_each(|mut source| {
                source.options.column = second.map(Into::into);
                source.options.split = [None, Some(Split::Graphemes)][text.len() % 2];
                read(source);
            }),
        "head-rows" => [Format::TwoWay, Format::Turing]
            .map(source)
            .into_iter()
            .for_each(read),
        "identity" => drop(identity::read(&text)),
        "tree" => tree::read(&text)
            .iter()
            .for_each(|tree| assert!(tree::read(&tree::write(tree)).is_ok())),
        "session" => StoredSession::from_text(&text)
            .into_iter()
            .for_each(|stored| {
                let saved = StoredSession::of(&stored.restore()).to_text();
                assert!(StoredSession::from_text(&saved).is_ok(), "{saved}");
            }),
        name => read(source(
            clap::ValueEnum::from_str(name, false).expect("the parser is named after a format"),
        )),
    }
}

fn read(source: Source) {
    let budget = Budget::new(Limits {
        memory: 2 << 20,
        states: 300,
        time: None,
    });
    let written = source
        .read(&budget)
        .and_then(|reading| Source::of(String::new(), &reading.content));
    if let Some(Err(crate::formats::Failure::Input(problem))) =
        written.as_ref().ok().map(|source| source.read(&budget))
    {
        panic!(
            "{problem}, in\n{}",
            written.map(|source| source.text).unwrap_or_default()
        );
    }
}

fn stream(bytes: &[u8]) {
    let alphabet = Alphabet::new(["a", "s", "sh", "ã", " "]);
    let (mut reader, mut letters) = (WordReader::new(&alphabet), Vec::new());
    let mut text = TextStream::new(Box::new(std::io::Cursor::new(bytes.to_vec())), None);
    while let Ok(Some(piece)) = text.piece() {
        reader.read(&piece, &mut letters);
        word::split(&alphabet, piece.text);
    }
}

#[test]
fn the_seeds_and_finds_of_the_fuzzer_pass() {
    let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/hostile")).unwrap();
    let files: Vec<_> = folders
        .flat_map(|folder| folder.unwrap().path().read_dir().unwrap())
        .map(Result::unwrap)
        .collect();
    assert!(!files.is_empty());
    for path in files.iter().map(std::fs::DirEntry::path) {
        let parser = path
            .parent()
            .and_then(|folder| folder.file_name()?.to_str())
            .unwrap();
        exercise(parser, &std::fs::read(&path).unwrap());
    }
}
