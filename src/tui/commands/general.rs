//! The commands that work in every pane.

use super::Run::{Choose, Now, Read};
use super::{
    Command, appearance, ask, ask_from, ask_path, blank, commands, documents, help, moving,
    sessions, stepping,
};
use crate::tui::app::Effect;
use crate::tui::tour;
use crate::tui::widgets::Motion;

pub(crate) const GROUPS: [(&str, &[Command]); 8] = [
    ("Panes", crate::tui::panes::SHOW),
    ("Moving", MOVING),
    ("Documents", DOCUMENTS),
    ("Making documents", super::making::COMMANDS),
    ("Exporting", super::exporting::COMMANDS),
    ("Stepping", STEPPING),
    ("Sessions", SESSIONS),
    ("The workbench", WORKBENCH),
];

const MOVING: &[Command] = commands! { &[];
    "next part" ["tab"] "part" "Focus the next part of the pane" => Now(|app| moving::focus(app, true)),
    "previous part" ["shift-tab"] "previous part" "Focus the previous part of the pane" => Now(|app| moving::focus(app, false)),
    "left" ["left" "h"] "left" "Move left, or one step back" => Now(|app| moving::go(app, Motion::Left)),
    "down" ["down" "j"] "down" "Move down" => Now(|app| moving::go(app, Motion::Down)),
    "up" ["up" "k"] "up" "Move up" => Now(|app| moving::go(app, Motion::Up)),
    "right" ["right" "l"] "step" "Move right, or one step on" => Now(|app| moving::go(app, Motion::Right)),
    "page up" ["pageup" "ctrl-b"] "page up" "Move up a page" => Now(|app| moving::go(app, Motion::PageUp)),
    "page down" ["pagedown" "ctrl-f"] "page down" "Move down a page" => Now(|app| moving::go(app, Motion::PageDown)),
    "top" ["g"] "top" "Move to the first row" => Now(|app| moving::go(app, Motion::Top)),
    "bottom" ["G"] "last" "Move to the last row" => Now(|app| moving::go(app, Motion::Bottom)),
    "start" ["home" "0"] "start" "Move to the first column or step" => Now(|app| moving::go(app, Motion::Start)),
    "end" ["end" "$"] "end" "Move to the last column or step" => Now(|app| moving::go(app, Motion::End)),
    "follow" ["enter"] "open" "Follow the selection to what explains it" => Now(moving::follow),
    "back" ["backspace"] "back" "Return to where Enter was pressed" => Now(moving::back),
    "find" ["/"] "find" "Find text in the focused part" => ask("Nothing finds the next match of the last search.", moving::find),
    "copy" ["y"] "copy" "Copy the selection to the clipboard" => Now(moving::copy),
};

const DOCUMENTS: &[Command] = commands! { &[];
    "open" ["o"] "open" "Open a file or a session" => ask_path("A path, or @NAME for a bundled example.", blank, documents::open),
    "examples" ["E"] "examples" "Open a bundled example or session" => Choose(documents::gallery),
    "documents" ["d"] "documents" "Choose among the open documents" => Choose(documents::list),
    "previous document" ["["] "previous" "Show the previous document" => Now(|app| documents::cycle(app, false)),
    "next document" ["]"] "next" "Show the next document" => Now(|app| documents::cycle(app, true)),
    "rename document" [] "rename" "Rename this document" => ask_from("", |app| Ok(app.document()?.name().into()), documents::rename),
    "close document" ["X"] "close" "Close this document" => Now(documents::close),
    "undo" ["u"] "undo" "Undo the last edit of this document" => Now(|app| documents::travel(app, false)),
    "redo" ["ctrl-r"] "redo" "Redo an edit that was undone" => Now(|app| documents::travel(app, true)),
    "extend alphabet" [] "alphabet" "Add symbols to this document's alphabet"
        => ask_from("The extra symbols, with spaces between them.", |app| Ok(app.document()?.source().options.alphabet.join(" ")), documents::extend_alphabet),
    "initial states" [] "initial" "Choose the initial states, as --initial does"
        => ask_from("State names with spaces between them. None means the first row's.", |app| Ok(app.document()?.source().options.initial.join(" ")), documents::set_initial),
    "direction" ["<"] "direction" "Classify a transducer in the other direction, as --direction does" => Now(documents::turn),
    "read as" [] "read as" "Read AT&T rows as an acceptor or a transducer, as --as does" => Choose(documents::roles),
    "format" [] "format" "Read this text in another format, as --from does" => Choose(documents::formats),
    "column" [] "column" "Choose the column that holds the words, as --column does" => ask("Its heading, or its number from 1.", documents::set_column),
    "split" [] "split" "Choose how words are split into symbols, as --split does" => Choose(documents::splits),
    "symbol table" [] "symbols" "Read labels through a symbol table, as --symbols does" => ask_path("No path means no table.", blank, documents::set_symbols),
};

const STEPPING: &[Command] = commands! { &[];
    "step back" [","] "back" "Take one step back" => Now(|app| stepping::step(app, -1)),
    "step" ["."] "step" "Take one step on" => Now(|app| stepping::step(app, 1)),
    "play" ["space"] "play" "Play or pause the steps" => Now(stepping::play),
    "faster" ["+" "="] "faster" "Play faster" => Now(|app| stepping::change_speed(app, true)),
    "slower" ["-"] "slower" "Play slower" => Now(|app| stepping::change_speed(app, false)),
    "go to step" ["#"] "go to" "Go to a step by its number" => ask("", stepping::go_to),
};

const SESSIONS: &[Command] = commands! { &[];
    "save" ["ctrl-s"] "save" "Save the session now" => Now(sessions::save),
    "save as" ["S"] "save as" "Save the session under a name, or to a file for another machine"
        => ask_path("A name keeps it in the data folder. A path ending in .ron makes a file that opens on any machine.", blank, sessions::save_as),
    "sessions" ["L"] "sessions" "List the saved sessions and open one" => Choose(sessions::list),
    "new session" [] "new session" "Start an empty session" => Now(sessions::start_new),
    "notes" ["N"] "notes" "Read or change the session's notes" => ask_from("", |app| Ok(app.session.notes.clone()), sessions::set_notes),
    "quit" ["q" "ctrl-c"] "quit" "Save the session and quit" => Now(sessions::quit),
};

const WORKBENCH: &[Command] = commands! { &[];
    "palette" [":"] "commands" "Search all commands" => Choose(help::palette),
    "help" ["?"] "help" "Help for this pane" => Read(help::page),
    "explain" ["i"] "terms" "Explain the terms on the screen" => Read(help::glossary),
    "tour" ["ctrl-t"] "tour" "Start the tour in a session of its own, or end it" => Now(tour::start_or_end),
    "skip tour step" ["ctrl-n"] "skip" "Skip this step of the tour" => Now(tour::skip_step),
    "cancel" ["esc"] "stop" "Stop the work in progress" => Now(documents::cancel),
    "retry" ["R"] "retry" "Start stopped work again" => Now(documents::retry),
    "memory limit" [] "memory" "Set the memory for one construction, as --max-memory does"
        => ask_from("Such as 500M or 8G.", |app| Ok(format!("{}M", app.jobs.limits.memory >> 20)), documents::limit_memory),
    "state limit" [] "states" "Set the states for one construction, as --max-states does"
        => ask_from("", |app| Ok(app.jobs.limits.states.to_string()), documents::limit_states),
    "theme" [] "theme" "Choose a colour theme" => Choose(appearance::themes),
    "redraw" ["ctrl-l"] "redraw" "Redraw the screen" => Now(|app| appearance::request(app, Effect::Redraw)),
    "suspend" ["ctrl-z"] "suspend" "Suspend to the shell; fg returns" => Now(|app| appearance::request(app, Effect::Suspend)),
};
