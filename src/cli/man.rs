//! `eggbox man`: one manual page, made of the help of the program and of each subcommand.

use anyhow::Result;
use clap::{Args, Command};
use clap_mangen::roff::{Roff, roman};

use super::context::Context;
use super::outcome::Outcome;
use super::output::print;

/// Print the manual page, which covers every subcommand
#[derive(Args)]
#[command(after_help = "Example:\n  eggbox man > eggbox.1")]
pub(crate) struct Man {}

impl Man {
    pub(crate) fn run(&self, context: &Context, program: &Command) -> Result<Outcome> {
        context.flags.note_idle_reading_and_limits("man");
        context.flags.note_idle(&["--json"], "on man");
        let mut text = program_part(program)?;
        for subcommand in program.get_subcommands() {
            text += &subcommand_part(subcommand)?;
        }
        print(&text)?;
        Ok(Outcome::Answered)
    }
}

fn page_of(command: Command) -> clap_mangen::Man {
    clap_mangen::Man::new(command.disable_help_subcommand(true))
}

fn program_part(program: &Command) -> Result<String> {
    let page = page_of(program.clone());
    let mut sections = Vec::new();
    page.render_title(&mut sections)?;
    page.render_name_section(&mut sections)?;
    page.render_synopsis_section(&mut sections)?;
    page.render_options_section(&mut sections)?;
    Ok(String::from_utf8(sections)? + &examples(program))
}

/// One section, in which the sections of the subcommand's own page are paragraphs.
fn subcommand_part(subcommand: &Command) -> Result<String> {
    let name = format!("eggbox {}", subcommand.get_name());
    let page = page_of(subcommand.clone().bin_name(&name));
    let mut sections = Vec::new();
    page.render_description_section(&mut sections)?;
    page.render_synopsis_section(&mut sections)?;
    page.render_options_section(&mut sections)?;

    let mut text = format!(".SH \"{}\"\n", name.to_uppercase());
    for line in String::from_utf8(sections)?.split_inclusive('\n') {
        let is_heading = line.starts_with(".SH");
        text += if is_heading { ".PP\n" } else { line };
    }
    Ok(text + &examples(subcommand))
}

/// The text after a command's help, as a paragraph whose lines are not filled.
fn examples(command: &Command) -> String {
    let mut roff = Roff::new();
    roff.control("PP", []).control("nf", []);
    if let Some(text) = command.get_after_help() {
        for line in text.to_string().lines() {
            roff.text([roman(line)]);
        }
    }
    roff.control("fi", []).render()
}
