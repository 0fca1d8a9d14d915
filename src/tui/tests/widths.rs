//! Arabic and emoji keep the columns straight.

use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;

use super::Workbench;
use crate::report::picture::Glyphs;
use crate::tui::display::send_changes;
use crate::tui::text::Text;

const SYMBOLS: [&str; 9] = [
    "لا",
    "سَلام",
    "ب",
    "👨\u{200d}👩\u{200d}👧",
    "❤\u{fe0f}",
    "⌚\u{fe0e}",
    "🇫🇷",
    "👍🏽",
    "1\u{fe0f}\u{20e3}",
];

fn workbench() -> Workbench {
    let rows = SYMBOLS.map(|symbol| format!("{symbol} q {symbol}\nq {symbol} a\n"));
    Workbench::with_file("symbols.att", &(rows.concat() + "q\n"))
}

fn sent(shown: &Buffer, next: &Buffer) -> String {
    let mut bytes = Vec::new();
    send_changes(&mut CrosstermBackend::new(&mut bytes), shown, next).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn a_text_is_drawn_as_wide_as_it_is_measured() {
    for symbol in SYMBOLS {
        let mut workbench = Workbench::new();
        let frame = workbench.press("N").type_text(symbol).press("§").frame();
        let place_of = |sign| {
            frame
                .area
                .positions()
                .find(|&place| frame[place].symbol() == sign)
        };
        let drawn = place_of("§").unwrap().x - place_of("›").unwrap().x - 2;
        assert_eq!(
            i32::from(drawn),
            Glyphs::Unicode.columns(symbol),
            "{symbol}"
        );
        assert_eq!(
            usize::from(drawn),
            Glyphs::Unicode.width(&Text::from(symbol))
        );
    }
}

/// This emulator measures every character on its own, and so disagrees with Unicode on most of the symbols.
#[test]
fn a_terminal_with_other_widths_has_every_ordinary_character_in_its_place() {
    let mut workbench = workbench();
    let mut terminal = vt100::Parser::new(24.try_into().unwrap(), 80.try_into().unwrap(), 0);
    let mut shown = Buffer::empty(workbench.app.size());
    for key in "1 down right end 6 down 2 3 4 1".split(' ') {
        let next = workbench.press(key).frame();
        terminal.process(sent(&shown, &next).as_bytes());
        let mut covered: usize = 0;
        for place in next.area.positions() {
            let symbol = next[place].symbol();
            if covered == 0 {
                let there = terminal.screen().cell(place.y, place.x).unwrap().contents();
                let first = |text: &str| text.chars().next().unwrap_or(' ');
                assert_eq!(first(there), first(symbol), "{place} after {key}");
                covered = Glyphs::cells(symbol);
            }
            covered -= 1;
        }
        shown = next;
    }
}

#[test]
fn right_to_left_words_are_kept_from_their_neighbours_and_lam_from_alef() {
    let mut workbench = Workbench::with_file("arabic.att", "لا ب a\nب\n");
    let frame = workbench.press("6").frame();
    let bytes = sent(&Buffer::empty(frame.area), &frame);
    let text: String = bytes.chars().filter(|sign| !sign.is_ascii()).collect();
    assert!(text.contains("\u{200e}ل\u{200c}ا\u{200e}\u{200e}ب\u{200e}"));
}
