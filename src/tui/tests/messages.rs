//! A message leaves the borders and the footer as they are.

use super::Workbench;
use crate::tui::request::Request;

#[test]
fn a_message_of_any_length_moves_and_covers_no_frame() {
    let mut workbench = Workbench::with("@no-ab");
    for pane in ["1", "2", "3", "4", "5", "6"] {
        for words in [1, 20, 40, 400] {
            let before = workbench.press(pane).frame();
            let message = Request::say("word ".repeat(words));
            workbench.app.perform(message).unwrap();
            let after = workbench.shows("word").frame();
            for place in before.area.positions() {
                let symbol = before[place].symbol();
                if "┏┓┗┛┃━".contains(symbol) || place.y + 1 == before.area.height {
                    assert_eq!(after[place].symbol(), symbol, "{}", workbench.screen());
                }
            }
        }
    }
}

#[test]
fn a_sessions_notes_are_shown_whole_with_the_keys() {
    let mut workbench = Workbench::new();
    let open = Request::Open("@minimal-stops-early".into());
    workbench.app.perform(open).unwrap();
    workbench.shows("Notes: At").shows("part.").shows("? help");
}

#[test]
fn a_prompts_error_stands_inside_it() {
    let mut workbench = Workbench::with("@no-ab");
    workbench.command("state limit").answer("many");
    workbench.shows("┃ ✗ give a number").shows("Esc cancel");
}
