//! Matrices, variables, names, indices, and the warnings about rules that can never apply.

use itertools::Itertools;

use super::picked_at;
use super::tests::{check, remarks};
use crate::engine::budget::Budget;
use crate::formats::{Format, Source};

#[test]
fn a_matrix_picks_segments_and_changes_values() {
    check(&[
        ("[-son] -> [-voice] / _ #", "badag", "badak"),
        ("[-syl] -> [-voice] / _ #", "bam", "bam"),
        ("[+syl, −low] → [+ high] / _ [+nasal]", "enone", "inune"),
        ("C -> [+voice] / V _ V", "ataka", "adaga"),
        ("[V -low] -> [+long]", "pipa", "piːpa"),
        ("Stop = [-son -cont] - [+voice]\nStop -> 0", "tads", "ads"),
        ("[^[+syl]] -> x", "ta9", "xax"),
        ("[+low] [+nasal] -> [+nasal] 0", "pan", "pã"),
        ("[+syl] [p t] -> [+long] [b d]", "at", "aːd"),
        ("[+lat] [+lat] -> [+lat] ə [+lat]", "lʎ", "ləʎ"),
        ("0 -> [+syl +low -back -long] / # _", "t", "æt"),
        ("a -> e / _ [+high +low]", "ai", "ai"),
        ("alphabet: ɡ\nk -> [+voice]", "k", "ɡ"),
        ("[α β] -> x", "αβ", "xx"),
    ]);
}

#[test]
fn variables_range_over_plus_and_minus() {
    check(&[
        ("[-son] -> [αvoice] / _ [-son αvoice]", "apzads", "abzats"),
        ("[+high] -> [-αback] / [+syl αback] _", "eiou", "eɯoy"),
        ("[αvoice -son] -> [−αvoice]", "pad", "bat"),
        (
            "[+syl] -> [αback βround] / [+syl αback βround] [-syl]₀ _ ; ltr",
            "tultenit",
            "tultonut",
        ),
    ]);
    let assimilation = "[+nasal] -> [αlab βcor γdor] / _ [-son αlab βcor γdor]";
    check(&[(assimilation, "anpankamta", "ampaŋkanta")]);
}

#[test]
fn indices_move_and_copy_segments() {
    check(&[
        ("C1 V2 -> 2 1", "pi", "ip"),
        ("[+lat]1 [+low]2 -> 2 1 / _ #", "lala", "laal"),
        ("[C -voice]₁ [+lat]₂ -> [+lat]₂ [+voice]₁", "atla", "alda"),
        ("[+nasal]1 -> 1 1 / V _ V", "ama", "amma"),
        ("[+nasal]1 [+nasal]1 -> 1", "ammna", "amna"),
        ("0 -> V1 / V1 C _ #", "pik", "piki"),
        ("C1 -> 0 / _ C1", "attapta", "atapta"),
        ("h -> C1 / _ C1", "ahtahk", "attakk"),
        ("0 -> [-syl]1 / [+syl +high]1 _ a", "iaua", "ijauwa"),
        ("V1 -> 0 / [+high +syl]1 _", "iiuiaa", "iuiaa"),
        ("alphabet: 1\nC1 V1 -> C1 V1 1", "pa", "pa1"),
    ]);
}

#[test]
fn a_stage_has_its_name_its_text_and_its_line() {
    let text = "alphabet: a: b\nFinal t/d loss: t -> 0 / _ # % rare\n\na: b -> b\n2: b > a:";
    let reading = Source::new("", Format::Rules, text).read(&Budget::default());
    let content = reading.unwrap().content;
    let process = content.process().unwrap();
    let stages = process.stages.iter();
    let mut shown = stages.map(|stage| format!("{}|{}|{}", stage.line, stage.title, stage.text));
    assert_eq!(
        shown.join("\n"),
        "2|Final t/d loss|t -> 0 / _ #\n4|a: b -> b|a: b -> b\n5|2|b > a:"
    );
}

#[test]
fn what_is_doubtful_about_a_matrix_is_noted_or_refused() {
    for (rules, remark) in [
        ("[+nasal] -> n", "built-in table"),
        ("[m b] -> [-voice]", "leaves m unchanged"),
        ("alphabet: tl\n[+nasal] -> n", "picks or changes tl"),
        ("V[+high] -> 0", "two segments"),
        ("C V -> 2 1", "no index of the target"),
        ("e: n -> n", "name of a rule"),
        ("[+nosal] -> n", "\"nosal\" is no feature"),
        ("[+lo] -> n", "low or long"),
        ("[+nasal -nas] -> n", "twice"),
        ("[+nasal -> n", "error: "),
        ("V -> [αback]", "nothing gives α"),
        ("V -> [αback] / ([αback]) _", "nothing gives α"),
        ("V -> [αback] / {[αback], t} _", "nothing gives α"),
        ("X = [αback]", "cannot have a variable"),
        ("0 -> [+syl] / # _", "add values"),
        ("[+syl] [+nasal] -> [+long]", "number the positions"),
        ("[+syl] [+nasal] -> [+nasal] [+syl]", "positions move"),
        ("C -> {[+voice], 0}", "part of a set"),
        ("features: no.tsv", "line 4, column 11: the feature table"),
    ] {
        let said = remarks(rules);
        assert!(said.contains(remark), "{rules}: {said}");
    }
}

#[test]
fn a_rule_that_can_never_apply_is_named_with_the_reason() {
    for (rules, reason) in [
        ("[+high +low] -> a", "[+high +low] picks no segment"),
        ("[+nasal] -> [+voice]", "it changes nothing"),
        ("t -> d\nk -> g\nt -> s / V _", "after the rule on line 4"),
        (
            "Voicing: t -> d / V _ V\nk -> g\nt -> s / a _ i",
            "line 6 can never apply: after \"Voicing\" on line 4",
        ),
        ("t -> d / a _\nt -> d / [e i] _\nt -> s / V _", "line 5"),
    ] {
        let said = remarks(rules);
        assert!(said.contains("can never apply"), "{rules}: {said}");
        assert!(said.contains(reason), "{rules}: {said}");
    }
    for rules in [
        "t -> d / V _ V\nt -> s / a _",
        "t -> d\nk -> t\nt -> s",
        "t -> d ; optional\nt -> s",
        "t -> d / _ # ; rtl\nV -> 0 / _ #\nt -> s / _ #",
        "0 -> a / # _ #",
    ] {
        assert_eq!(remarks(rules), "", "{rules}");
    }
}

#[test]
fn the_matrix_at_the_caret_is_listed_while_it_is_typed() {
    let mut source = Source::new("", Format::Rules, "");
    source.options.features = Some(",p,b,m\nvoice,-,+,+\nnasal,-,-,+".into());
    let at_bar = |marked: &str| {
        let column = marked.chars().position(|c| c == '|').unwrap();
        let picked = picked_at(
            "",
            &source.options,
            &source.imports,
            &marked.replace('|', ""),
            column,
        )?;
        let classes = picked.classes.iter();
        Some(classes.map(|class| class.segments.concat()).join(" "))
    };
    assert_eq!(at_bar("[+vo|ice] -> [+nasal]").unwrap(), "bm");
    assert_eq!(at_bar("[+voice] -> [+nasal]|").unwrap(), "m");
    assert_eq!(at_bar("[+voice -| -> [+nasal]").unwrap(), "bm");
    assert_eq!(at_bar("[αvoice -nas|").unwrap(), "b p");
    assert_eq!(at_bar("[+voice] -|> p"), None);
    assert_eq!(at_bar("[p |b]"), None);
}
