//! Runs a PLEB text or a script, and takes the language that it ends in.

use super::interpreter::{Interpreter, RESULT};
use super::script;
use crate::formats::content::Content;
use crate::formats::input::Input;
use crate::formats::problem::Problem;
use crate::formats::scanner::Parsed;

pub(in crate::formats) fn read(input: &Input, notes: &mut Vec<String>) -> Parsed<Content> {
    let mut interpreter = Interpreter::new(notes, input.budget);
    interpreter.statements(input.text, input.text)?;
    result(&interpreter, input)
}

pub(in crate::formats) fn read_script(input: &Input, notes: &mut Vec<String>) -> Parsed<Content> {
    let mut interpreter = Interpreter::new(notes, input.budget);
    script::run(&mut interpreter, input.text, input.imports)?;
    result(&interpreter, input)
}

fn result(interpreter: &Interpreter, input: &Input) -> Parsed<Content> {
    let Some(result) = interpreter.expressions.get(RESULT) else {
        let problem = Problem::new(
            "there is no expression, only definitions",
            "end with the language that you mean, such as !</a /b>",
        );
        return Err(problem.at(input.text, input.text.trim_end().len()).into());
    };
    let alphabet = input.options.extend(&interpreter.universe());
    let dfa = result.dfa.grounded(&alphabet, input.budget)?;
    Ok(Content::Acceptor(dfa.trim()))
}
