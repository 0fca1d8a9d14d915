//! The Automaton, Green and Classes panes, and what surrounds them.

use insta::assert_snapshot;

use super::Workbench;
use crate::report::picture::Glyphs;
use crate::tui::command::Command;
use crate::tui::keymap::Keymap;
use crate::tui::request::Effect;
use crate::tui::theme::{BUNDLED, Theme};

const MESSY: &str = "s p <eps>\ns s c\np p a\np q a\np p c\nq d b\nq q c\nd d c\nu q a\nu u c\nq\n";

#[test]
fn the_table_marks_every_kind_of_state_and_letter() {
    assert_snapshot!(Workbench::with_file("messy.att", MESSY).screen());
}

#[test]
fn a_word_steps_through_the_table() {
    let mut workbench = Workbench::with("@latin-liquids");
    assert_snapshot!(
        workbench
            .press("w")
            .answer("lakal")
            .press("right right")
            .resumes_alike()
            .screen()
    );
    workbench
        .press("end")
        .shows("step 5 of 5")
        .press("w")
        .answer("lxl")
        .shows("x is not in the alphabet");
}

#[test]
fn the_pair_graph_shows_the_cycle_that_refutes_sl() {
    let mut workbench = Workbench::with("@latin-liquids");
    assert_snapshot!(workbench.press("v v v").screen());
    workbench
        .press("v")
        .shows("{1 2 3}✗")
        .press("V V")
        .shows("[tier]")
        .hides("a°");
}

#[test]
fn equal_columns_fold() {
    Workbench::with("@sibilant-harmony")
        .shows("t°")
        .press("f")
        .shows("a+1°")
        .shows("4 letters in 3 columns");
}

#[test]
fn a_wide_table_scrolls_under_its_headings() {
    let rows: String = (0..100)
        .flat_map(|q| (0..50).map(move |a| format!("{q} {} s{a}\n", (q + a + 1) % 100)))
        .collect();
    let mut workbench = Workbench::with_file("wide.att", &(rows + "0\n"));
    workbench.press("t");
    workbench
        .press("G end")
        .shows("s49")
        .shows("100/100 ▲")
        .shows("50/50 ◂")
        .shows("state")
        .hides(" s3 ");
    workbench.press("/").answer("42").shows("43/100");
}

#[test]
fn the_egg_box_and_the_inspector_follow_a_typed_word() {
    let mut workbench = Workbench::with("@no-ab");
    assert_snapshot!(
        workbench
            .press("2 /")
            .answer("bcba")
            .resumes_alike()
            .screen()
    );
    assert_snapshot!("cayley_table", workbench.press("t l").screen());
}

#[test]
fn the_scope_switches_between_s_m_x_and_a_local_monoid() {
    let mut workbench = Workbench::with("@no-ab");
    workbench
        .press("2")
        .shows("[S]")
        .shows("5 elements")
        .press("s")
        .shows("[M]")
        .shows("6 elements")
        .press("s")
        .shows("[X]");
    workbench
        .press("e")
        .shows("[local monoid of a]  2 elements")
        .resumes_alike()
        .press("/")
        .answer("ε")
        .shows("the identity")
        .press("j")
        .shows("[M]");
}

#[test]
fn a_group_cell_lists_its_elements() {
    Workbench::with("@even-a")
        .press("2")
        .shows("*b +1")
        .shows("group")
        .press("tab j")
        .shows("element a ");
}

#[test]
fn a_failed_class_leads_to_its_element_and_back() {
    let mut workbench = Workbench::with("@no-ab");
    assert_snapshot!(workbench.press("3 /").answer("DA").screen());
    workbench
        .press("enter")
        .shows("[2 Green]")
        .shows("helps refute")
        .press("backspace")
        .shows("[3 Classes]")
        .shows("FO2 ·");
    workbench
        .press("tab /")
        .answer("SP")
        .press("tab j j j j j enter")
        .shows("[1 Automaton]")
        .shows("step 0 of");
}

#[test]
fn a_wide_screen_has_a_companion_that_follows_the_selection() {
    assert_snapshot!(
        Workbench::with("@latin-liquids")
            .resize(160, 48)
            .press("2 j")
            .screen()
    );
}

#[test]
fn the_list_says_what_each_class_means() {
    Workbench::with("@no-ab")
        .press("3 t")
        .shows("Some substrings of up to k symbols are forbidden.")
        .press("j t")
        .shows("coSL ·");
}

#[test]
fn grammars_and_approximations_are_listed_and_open() {
    let mut workbench = Workbench::with("@latin-liquids");
    assert_snapshot!(workbench.press("3 f w").answer("2").screen());
    workbench
        .press("shift-tab enter")
        .shows("latin-liquids as 2-SL")
        .shows("SL (k = 2)")
        .press("c")
        .shows("latin-liquids.att")
        .shows("k = 2");
}

#[test]
fn identities_are_kept_in_the_session() {
    let mut workbench = Workbench::with("@no-ab");
    workbench
        .press("3 a")
        .answer("xy =")
        .shows("expected a variable")
        .answer("eSe: xy = yx")
        .shows("It holds");
    workbench
        .press("a")
        .answer("[xyx*=yx*]")
        .shows("It fails")
        .resumes_alike()
        .press("D")
        .hides("It fails");
}

#[test]
fn a_malformed_row_is_placed_and_explained() {
    Workbench::with_file("bad.att", "1 2 a\n1 2 a a 0.5 x\n")
        .shows("bad.att: line 2: the row has more than five fields");
}

#[test]
fn a_path_completes() {
    let mut workbench = Workbench::with_file("first.att", "0\n");
    let start = workbench.folder.path().join("fi");
    workbench
        .press("o")
        .type_text(start.to_str().unwrap())
        .press("tab enter")
        .shows("first.att (2) (2/2)")
        .press("[")
        .shows("(1/2)");
}

#[test]
fn the_palette_and_the_help_come_from_the_table() {
    let mut workbench = Workbench::with("@no-ab");
    assert_snapshot!(
        workbench
            .press(":")
            .type_text("monoid")
            .resumes_alike()
            .screen()
    );
    workbench
        .press("enter")
        .shows("[2 Green]")
        .press("?")
        .shows("Find the element of any word")
        .press("esc i")
        .shows("idempotent:");
}

#[test]
fn the_selection_is_copied() {
    let mut workbench = Workbench::with("@no-ab");
    assert_eq!(
        workbench.press("2 j j y").app.take_effects(),
        [Effect::Copy("*ab".into())]
    );
}

#[test]
fn ascii_mode_draws_only_ascii() {
    let mut workbench = Workbench::with("@sibilant-harmony");
    workbench.app.set_glyphs(Glyphs::Ascii);
    for pane in ["1", "2", "3", "4", "5", "6"] {
        assert!(
            workbench.press(pane).screen().is_ascii(),
            "{}",
            workbench.screen()
        );
    }
    workbench.press("1").shows("<0283>");
}

#[test]
fn wide_and_combining_characters_keep_columns_straight() {
    let screen = Workbench::with_file("ipa.att", "状態 q t͡ʃ\nq 状態 ã\nq q \u{303}\nq\n").screen();
    let widths: Vec<usize> = screen
        .lines()
        .filter(|line| line.starts_with(['┃', '│']))
        .map(unicode_width::UnicodeWidthStr::width)
        .collect();
    assert!(
        widths.len() > 3 && widths.iter().all(|&width| width == 80),
        "{screen}"
    );
}

#[test]
fn control_characters_are_shown_as_text() {
    let mut workbench = Workbench::with_file("\x1b[2Jx.att", "\x1b]0;q \x07 \x1b[31m\n\x07\n");
    for pane in ["1", "2", "3", "4", "5", "6"] {
        assert!(!workbench.press(pane).screen().contains(['\x1b', '\x07']));
    }
    workbench
        .press("1")
        .shows("\\x1b[31m")
        .shows("\\x1b[2Jx.att");
}

#[test]
fn commands_have_distinct_names_and_keys() {
    let keymap = Keymap::default();
    for (index, command) in Command::all().enumerate() {
        for other in Command::all().skip(index + 1) {
            assert_ne!(command.name(), other.name());
            let clash = keymap
                .keys(command)
                .any(|key| keymap.keys(other).any(|same| same == key));
            let one_overrides = command.pane().is_none() != other.pane().is_none();
            assert!(
                !clash || one_overrides || !command.shares_a_pane_with(other),
                "{} and {}",
                command.name(),
                other.name()
            );
        }
    }
}

#[test]
fn the_bundled_themes_load() {
    for (name, _) in BUNDLED {
        Theme::named(name, None).unwrap();
    }
}
