//! Sessions on disks that fail, in files that are damaged, and between several instances.

mod common;

use common::{BINARY, Home, Terminal};

const SESSION: &str =
    r#"Session(version: 1, documents: [(name: "kept.regex", format: Regex, text: "a*")])"#;

fn with_session(text: &str) -> Home {
    let home = Home::new();
    home.write(home.sessions().join("work.ron"), text);
    home
}

fn saved(home: &Home, name: &str) -> String {
    home.read(home.sessions().join(name))
}

#[test]
fn a_full_disk_keeps_the_old_file_and_says_so() {
    let home = with_session(SESSION);
    let mut terminal = Terminal::usual(home.command("sh", &["-c", "ulimit -f 0; exec eggbox"]));
    terminal
        .shows("kept.regex")
        .send("2")
        .shows("Not saved: cannot write")
        .send("q")
        .shows("Quit anyway?");
    terminal.send("y").shows("the session was not saved");
    assert_eq!(terminal.ends(), 0);
    assert_eq!(saved(&home, "work.ron"), SESSION);
    for entry in home.sessions().read_dir().unwrap() {
        let path = entry.unwrap().path();
        let is_lock = path
            .extension()
            .is_some_and(|extension| extension == "lock");
        assert!(is_lock || path.ends_with("work.ron"), "{path:?} was left");
    }
}

#[test]
fn without_a_usable_home_the_session_is_saved_elsewhere() {
    let home = Home::new();
    let mut command = home.command(BINARY, &["@no-ab"]);
    command.env("HOME", "/dev/null");
    let mut terminal = Terminal::usual(command);
    terminal
        .shows("S saves elsewhere")
        .send("Shere.ron\r")
        .shows("saved to here.ron")
        .send("2q");
    assert_eq!(terminal.ends(), 0);
    home.start(&["here.ron"]).shows("[2 Green]");
}

#[test]
fn a_second_instance_goes_on_in_a_copy() {
    let home = with_session(SESSION);
    let mut first = home.start(&[]);
    first.shows("kept.regex");
    let mut second = home.start(&[]);
    second.shows("goes on in a copy").send("Nsecond\rq");
    assert_eq!(second.ends(), 0);
    assert_eq!(first.send("Nfirst\rq").ends(), 0);
    assert!(saved(&home, "work.ron").contains("first"));
    assert!(saved(&home, "work-2.ron").contains("second"));
}

#[test]
fn a_damaged_session_is_placed_and_kept_and_its_previous_copy_offered() {
    let home = with_session(SESSION);
    home.start(&[]).shows("kept.regex").send("2q").ends();
    let damaged = saved(&home, "work.ron").replace("Regex", "Regex?");
    home.write(home.sessions().join("work.ron"), &damaged);
    let mut terminal = home.start(&[]);
    terminal
        .shows("column")
        .shows("Enter opens its previous good copy")
        .send("\r")
        .shows("kept.regex  acceptor");
    terminal.send("3q").ends();
    assert_eq!(saved(&home, "work.ron"), damaged);
}

#[test]
fn a_newer_session_is_refused_untouched() {
    let newer = "Session(version: 2, pages: [])";
    let home = with_session(newer);
    home.start(&[])
        .shows("from a newer eggbox")
        .send("\x1b")
        .hides("from a newer")
        .send("o@no-ab\rq")
        .ends();
    assert_eq!(saved(&home, "work.ron"), newer);
    let mut terminal = home.write("new.ron", newer).start(&["new.ron"]);
    assert_eq!(terminal.shows("format version 2").ends(), 1);
}

#[test]
fn a_session_from_elsewhere_writes_only_in_the_data_folder() {
    let home = Home::new();
    let target = home.write("mine.regex", "mine").path().join("mine.regex");
    let session = format!(
        r#"Session(version: 1, theme: Some("../../x"), documents: [
            (name: "../../../../escape", format: Plebby, origin: Some((path: {target:?}, text: "")), text: ":writeATT out _ _ it\n</a>"),
        ])"#
    );
    home.write("theirs.ron", &session)
        .start(&["theirs.ron"])
        .shows("escape")
        .send("6e \x13")
        .shows("saved")
        .send("\x03")
        .ends();
    let files = home.shell("find . -type f | grep -v /sessions/ | sort").out;
    assert_eq!(files, "./mine.regex\n./theirs.ron\n");
    assert_eq!(home.read("mine.regex"), "mine");
    assert_eq!(home.read("theirs.ron"), session);
}

#[test]
fn the_first_run_opens_the_tour_and_later_ones_resume() {
    let home = Home::new();
    home.start(&[])
        .shows("Tour 1/")
        .send("wlal\r")
        .shows("Tour 2/")
        .send("q")
        .ends();
    home.start(&[])
        .shows("Tour 2/")
        .send("\x14")
        .hides("Tour")
        .send("q")
        .ends();
    let mut resumed = home.start(&[]);
    resumed.shows("latin-liquids");
    assert!(!resumed.settled_screen().concat().contains("Tour"));
    resumed.send("\x14").shows("Tour 1/");
}
