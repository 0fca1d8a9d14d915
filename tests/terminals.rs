//! Old, plain, slow and missing terminals, and the user's settings.

mod common;

use std::time::Duration;

use common::{BINARY, Home, Terminal};

fn start_with(home: &Home, variable: &str, value: &str) -> Terminal {
    let mut command = home.command(BINARY, &["@sibilant-harmony"]);
    command.env(variable, value);
    Terminal::usual(command)
}

#[test]
fn each_terminal_gets_the_characters_and_colours_that_it_has() {
    for (variable, value, is_ascii, has_colour) in [
        ("TERM", "xterm-256color", false, true),
        ("TERM", "screen", false, true),
        ("TERM", "linux", false, true),
        ("TERM", "vt100", true, false),
        ("LANG", "C", true, true),
        ("NO_COLOR", "1", false, false),
    ] {
        let home = Home::new();
        let mut terminal = start_with(&home, variable, value);
        terminal.shows("acceptor").send("3").shows("SP (k = 2)");
        assert_eq!(terminal.bytes().is_ascii(), is_ascii, "{variable}={value}");
        assert_eq!(terminal.has_colour(), has_colour, "{variable}={value}");
        assert_eq!(terminal.send("q").ends(), 0);
        assert!(terminal.is_restored());
    }
}

#[test]
fn ctrl_z_gives_the_shell_its_terminal_and_fg_takes_it_back() {
    let home = Home::new();
    let script = "eggbox @no-ab; echo paused; read go; fg";
    let mut terminal = Terminal::usual(home.command("sh", &["-m", "-c", script]));
    let screen = terminal
        .shows("no-ab.att")
        .send("2")
        .shows("5 elements")
        .settled_screen();
    assert!(terminal.send("\x1a").shows("paused").is_restored());
    terminal.send("\r").shows_all(&screen);
    terminal.send("3").shows("SL (k = 2)");
    assert_eq!(terminal.send("q").ends(), 0);
}

#[test]
fn without_a_terminal_it_names_a_subcommand() {
    Home::new()
        .eggbox("@no-ab")
        .fails(2, "eggbox classify FILE");
}

#[test]
fn a_closed_pipe_ends_a_subcommand_quietly() {
    let home = Home::new();
    let batch = format!("classify {}", "@no-ab ".repeat(300));
    for command in [
        "sample @no-ab -n 100000000",
        "apply @harmony",
        "predict @no-ab --words -",
        &batch,
    ] {
        let output = home.shell(&format!(
            "(yes a 2>&- | eggbox {command}; echo ended $? >&2) | head -n 1"
        ));
        assert_eq!(output.err, "ended 0\n", "{command}");
    }
}

#[test]
fn nothing_is_sent_when_idle_and_little_for_a_move() {
    let home = Home::new();
    let mut terminal = home.start(&["@latin-liquids"]);
    terminal
        .shows("on a it goes to")
        .quiet_for(Duration::from_millis(500));
    let before = terminal.byte_count();
    terminal.quiet_for(Duration::from_millis(1500));
    assert_eq!(terminal.byte_count(), before);
    terminal.send("l").shows("on k it goes to").settled_screen();
    assert!(terminal.byte_count() - before < 1000);
}

#[test]
fn waiting_keys_are_applied_before_a_frame_is_drawn() {
    let home = Home::new();
    let mut terminal = home.start(&["@no-ab"]);
    terminal.shows("no-ab.att").settled_screen();
    let frame = terminal.byte_count();
    terminal.send(&("12".repeat(300) + "3")).shows("SL (k = 2)");
    assert!(terminal.byte_count() < 30 * frame);
}

#[test]
fn control_characters_never_reach_the_terminal_from_a_report() {
    let home = Home::new();
    let name = "\x1b[7mx.att";
    home.write(
        name,
        "\x1b]0;p q \x1b[7m\n\x1b]0;p \u{9b}r \x1b[7m\nq q \u{202e}\nq\n",
    )
    .write("words", "\x1b[7m\n");
    for arguments in [
        &["classify", name][..],
        &["classify", name, "--json"],
        &["classify", name, "--csv"],
        &["green", name],
        &["grammar", name],
        &["predict", name, "--core", "--word", "\x1b[7m"],
        &["sample", name],
        &["compare", name, "@no-ab"],
        &["convert", name, "--to", "att"],
        &["learn", "sl", "words"],
        &["classify", name, "--initial", "\x1b[7m"],
    ] {
        let mut terminal = home.start(arguments);
        terminal.ends();
        let text = String::from_utf8(terminal.bytes()).unwrap();
        // A progress bar erases its own line.
        let text = text.replace("\x1b[2K", "");
        let controls = ['\x1b', '\u{9b}', '\u{202e}'];
        assert!(!text.contains(controls), "{arguments:?}: {text:?}");
        assert!(text.contains("1b"), "{arguments:?}: {text:?}");
    }
}

fn with_config(text: &str) -> Home {
    let home = Home::new();
    home.write(home.config().join("config.ron"), text);
    home
}

#[test]
fn keys_and_the_theme_come_from_the_config_file() {
    let home = with_config(r#"Config(theme: "mine", keys: {"green": ["z"], "quit": ["Q"]})"#);
    home.write(
        home.config().join("themes/mine.ron"),
        include_str!("fixtures/theme-v1.ron"),
    );
    let mut terminal = home.start(&["@no-ab"]);
    terminal
        .shows("z Green")
        .send("q")
        .shows("q does nothing here")
        .send("z")
        .shows("5 elements");
    let background_of_theme = "48;2;16;32;48";
    assert!(String::from_utf8_lossy(&terminal.bytes()).contains(background_of_theme));
    assert_eq!(terminal.send("Q").ends(), 0);
}

#[test]
fn a_mistake_in_the_config_file_is_named_and_the_defaults_are_used() {
    for (config, named) in [
        ("Config(\n  colours: true,\n)", "colours"),
        (
            r#"Config(keys: {"green": ["z"], "jump": ["J"]})"#,
            "\"jump\"",
        ),
        (r#"Config(keys: {"green": ["hyper-z"]})"#, "\"hyper-z\""),
        (r#"Config(keys: {"green": ["z"], "quit": ["z"]})"#, "both"),
        (r#"Config(theme: "sepia")"#, "\"sepia\""),
    ] {
        with_config(config)
            .start(&["@no-ab"])
            .shows(named)
            .send("2")
            .shows("[2 Green]");
    }
}
