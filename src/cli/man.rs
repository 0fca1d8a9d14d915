use anyhow::Result;
use clap::{Args, Command, CommandFactory};
use clap_mangen::roff::{Roff, roman};

use super::Arguments;
use super::output::{Outcome, print};

/// Print the manual page, which covers every subcommand
#[derive(Args)]
#[command(after_help = "Example:\n  eggbox man > eggbox.1")]
pub(crate) struct Man {}

type Section = fn(&clap_mangen::Man, &mut dyn std::io::Write) -> std::io::Result<()>;

fn sections(command: &Command, wanted: &[Section]) -> Result<String> {
    let (page, mut text) = (
        clap_mangen::Man::new(command.clone().disable_help_subcommand(true)),
        Vec::new(),
    );
    wanted
        .iter()
        .try_for_each(|section| section(&page, &mut text))?;
    let mut examples = Roff::new();
    examples.control("PP", []).control("nf", []);
    for line in command
        .get_after_help()
        .map(ToString::to_string)
        .unwrap_or_default()
        .lines()
    {
        examples.text([roman(line)]);
    }
    Ok(String::from_utf8(text)? + &examples.control("fi", []).render())
}

impl Man {
    pub(crate) fn run(&self) -> Result<Outcome> {
        use clap_mangen::Man as Page;
        let (synopsis, options): (Section, Section) =
            (Page::render_synopsis_section, Page::render_options_section);
        let program = Arguments::command();
        let mut text = sections(
            &program,
            &[
                Page::render_title,
                Page::render_name_section,
                synopsis,
                options,
            ],
        )?;
        for command in program.get_subcommands() {
            let name = format!("eggbox {}", command.get_name());
            let part = sections(
                &command.clone().bin_name(&name),
                &[Page::render_description_section, synopsis, options],
            )?;
            text += &format!(".SH \"{}\"\n", name.to_uppercase());
            text.extend(part.split_inclusive('\n').map(|line| {
                if line.starts_with(".SH") {
                    ".PP\n"
                } else {
                    line
                }
            }));
        }
        print(&text)?;
        Ok(Outcome::Answered)
    }
}
