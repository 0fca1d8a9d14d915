//! The two pages of the manual that are made from tables in the code. `UPDATE_EXPECT=1 cargo test manual` rewrites them.

use expect_test::expect_file;
use itertools::Itertools;

use crate::engine::classes::ClassId;
use crate::report::explain::classes::criterion;
use crate::tui::command::{Command, GROUPS, Group};
use crate::tui::keymap::Keymap;

/// Everything in a page from this line on is generated.
const MARK: &str = "<!-- A test writes the rest of this page. -->\n";

fn assert_page_ends_with(name: &str, generated: &str) {
    let path = format!("{}/docs/{name}", env!("CARGO_MANIFEST_DIR"));
    let page = std::fs::read_to_string(&path).unwrap();
    expect_file![path].assert_eq(&[page.split_once(MARK).unwrap().0, MARK, generated].concat());
}

#[test]
fn the_page_of_classes_is_the_table_of_classes() {
    let row = |id: ClassId| {
        let class = id.class();
        let names = [class.title].iter().chain(class.aliases).join(", ");
        let cells = [
            class.name,
            &names,
            class.meaning,
            &criterion(id),
            class.logic,
            &class.within.join(", "),
        ];
        format!("| {} |\n", cells.join(" | "))
    };
    let header = "\n| class | names | meaning | test | logic | within |\n| --- | --- | --- | --- | --- | --- |\n";
    assert_page_ends_with(
        "classes.md",
        &(header.to_owned() + &ClassId::all().map(row).join("")),
    );
}

#[test]
fn the_page_of_keys_is_the_table_of_commands() {
    let keymap = Keymap::default();
    let row = |&command: &Command| {
        let keys = keymap.keys(command).map(|key| format!("`{key}`")).join(" ");
        format!("| {keys} | {} | {} |\n", command.name(), command.about())
    };
    let section = |Group {
                       heading, commands, ..
                   }: &Group| {
        format!(
            "\n## {heading}\n\n| keys | command | what it does |\n| --- | --- | --- |\n{}",
            commands.iter().map(row).join("")
        )
    };
    assert_page_ends_with("keys.md", &GROUPS.iter().map(section).join(""));
}
