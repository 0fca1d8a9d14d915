//! Whatever is done, and whatever a session file says, nothing panics and a resume shows the same screen.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::Workbench;
use crate::engine::testing::seeded;
use crate::session::bundled::EXAMPLES;
use crate::tui::app::Action;
use crate::tui::command::Command;
use crate::tui::request::Request;

const VERSION_1: &str = include_str!("../../../tests/fixtures/session-v1.ron");
const ANSWERS: &[&str] = &[
    "", "a", "abab", "lal", "ε", "2", "0", "SL", "sp 2", "VTV", "HLH", "S[a b]", "xy=yx", "1 a 2",
    "the girl", "状",
];

#[derive(Clone, Debug)]
enum Move {
    Key(&'static str),
    Command(Command, Option<&'static str>),
    Resize(u16, u16),
}

fn moves(most: usize) -> impl Strategy<Value = Vec<Move>> {
    let keys: Vec<_> = Command::all()
        .flat_map(Command::default_keys)
        .copied()
        .collect();
    let usual = "1 2 3 4 5 6 v v tab tab enter enter down down right right left up end G"
        .split(' ')
        .collect::<Vec<_>>();
    let commands: Vec<_> = Command::all().collect();
    let one = prop_oneof![
        4 => select(usual).prop_map(Move::Key),
        3 => select(keys).prop_map(Move::Key),
        3 => (select(commands), prop::option::weighted(0.9, select(ANSWERS))).prop_map(|(command, answer)| Move::Command(command, answer)),
        1 => prop_oneof![(1..6u16, 1..6u16), (1..170u16, 1..50u16)].prop_map(|(width, height)| Move::Resize(width, height)),
    ];
    prop::collection::vec(one, 0..most)
}

impl Workbench {
    /// Paths are never submitted, so that no file is written.
    fn press_safely(&mut self, key: &str) {
        let asks_path = self.app.asks_for_path();
        self.press(if asks_path && key == "enter" {
            "esc"
        } else {
            key
        });
    }

    fn make(&mut self, one: &Move) {
        match *one {
            Move::Key(key) => self.press_safely(key),
            Move::Resize(width, height) => drop(self.resize(width, height)),
            Move::Command(command, answer) => {
                self.app.close_dialogs();
                self.wait();
                let _ = self.app.perform(Request::Run(command));
                if let Some(answer) = answer
                    && self.app.open_command().is_some()
                {
                    self.press("ctrl-u").type_text(answer).press_safely("enter");
                }
            }
        }
        self.app.update(Action::Tick(self.app.now()));
        self.hides("has a bug");
    }
}

/// The fixture with some of its numbers replaced.
fn edited_by_hand() -> impl Strategy<Value = String> {
    let numbers = select(
        &[
            "0",
            "1",
            "63",
            "70000",
            "4294967295",
            "18446744073709551615",
        ][..],
    );
    prop::collection::vec((any::<Index>(), numbers), 30).prop_map(|edits| {
        let mut pieces: Vec<String> = VERSION_1
            .split_inclusive([' ', '(', ',', ')'])
            .map(String::from)
            .collect();
        let is_number = |piece: &str| {
            piece
                .strip_suffix([',', ')'])
                .is_some_and(|digits| digits.parse::<u64>().is_ok())
        };
        let is_free = |at: usize| {
            is_number(&pieces[at]) && !["version: ", "threshold: "].contains(&&*pieces[at - 1])
        };
        let places: Vec<usize> = (1..pieces.len()).filter(|&at| is_free(at)).collect();
        for (place, number) in edits {
            let piece = &mut pieces[*place.get(&places)];
            piece.replace_range(..piece.len() - 1, number);
        }
        pieces.concat()
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_keys_and_resizes_resume_on_the_same_screen(example in 0..EXAMPLES.len(), moves in moves(40)) {
        let mut workbench = Workbench::with(&format!("@{}", EXAMPLES[example].file));
        for one in &moves { workbench.make(one); }
        // The list of saved sessions is that of another folder.
        if workbench.app.open_command() == Some(Command::Sessions) {
            workbench.press("esc");
        }
        workbench.wait().resumes_alike().resize(1, 1).resumes_alike();
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn numbers_out_of_range_in_a_session_do_no_harm(text in edited_by_hand(), moves in moves(8)) {
        let mut workbench = Workbench::new();
        workbench.open_session(&text).unwrap();
        workbench.hides("has a bug").press("down esc");
        for document in 0..workbench.app.session().documents.len() {
            workbench.app.session_mut().select(document);
            for pane in crate::session::view::Pane::ALL {
                workbench.app.session_mut().pane = pane;
                workbench.hides("has a bug").press("right down");
            }
        }
        for one in &moves { workbench.make(one); }
    }
}

#[test]
fn chosen_limits_are_resumed_and_stay_with_their_session() {
    let mut workbench = Workbench::with("@no-ab");
    workbench.command("memory limit").answer("3G");
    workbench.command("state limit").answer("7,000,000");
    let mut resumed = workbench.resumed();
    assert_eq!(resumed.app.jobs().limits.memory, 3 << 30);
    assert_eq!(resumed.app.jobs().limits.states, 7_000_000);
    resumed.command("new session");
    assert_eq!(resumed.app.jobs().limits.states, 20_000);
}
