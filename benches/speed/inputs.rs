//! Generated inputs. The same seed gives the same text every time.

use itertools::{Itertools, iproduct};
use rand_pcg::Pcg32;
use rand_pcg::rand_core::{Rng, SeedableRng};

fn dice() -> impl FnMut(usize) -> usize {
    let mut random = Pcg32::seed_from_u64(1);
    move |sides| random.next_u32() as usize % sides
}

/// Letters are numbered from 1, which OpenFst needs.
fn rows(
    states: usize,
    letters: usize,
    mut next: impl FnMut(usize, usize) -> Option<usize>,
) -> String {
    let edge = |(q, a): (usize, usize)| Some(format!("{q}\t{}\t{}\n", next(q, a)?, a + 1));
    iproduct!(0..states, 0..letters).filter_map(edge).collect()
}

fn about_half_final(states: usize) -> String {
    let mut roll = dice();
    (0..states)
        .filter(|_| roll(2) == 0)
        .map(|q| format!("{q}\n"))
        .collect()
}

/// A cycle, a swap and a merge, which generate every map on the points.
fn generator(letter: usize, point: usize, points: usize) -> usize {
    [
        (point + 1) % points,
        if point < 2 { 1 - point } else { point },
        if point == 1 { 0 } else { point },
    ][letter]
}

/// Every map on `points`, acting on tuples of `width` points. The semigroup is the same at every width.
pub fn full_transformations(points: usize, width: u32) -> (String, Vec<Vec<usize>>) {
    let (states, places) = (
        points.pow(width),
        (0..width).map(|place| points.pow(place)).collect_vec(),
    );
    let image = |q: usize, a| {
        places
            .iter()
            .map(|place| place * generator(a, q / place % points, points))
            .sum::<usize>()
    };
    // The start is a tuple of distinct points, from which every other is reached.
    let start: usize = places
        .iter()
        .enumerate()
        .map(|(point, place)| point * place)
        .sum();
    let first_row = format!("{start}\t{}\t1\n", image(start, 0));
    let maps = (0..3)
        .map(|a| (0..states).map(|q| image(q, a)).collect())
        .collect();
    (
        first_row + &rows(states, 3, |q, a| Some(image(q, a))) + &about_half_final(states),
        maps,
    )
}

/// Every map on seven points, and a fourth letter that flips a bit: 1,647,086 elements in seven J-classes.
pub fn with_large_classes() -> String {
    rows(14, 4, |q, a| {
        Some(if a == 3 {
            (q + 7) % 14
        } else {
            q / 7 * 7 + generator(a, q % 7, 7)
        })
    }) + "0\n"
}

/// The monotone maps that never go down. Each is a J-class of its own, and a Catalan number counts them.
pub fn catalan(points: usize) -> String {
    rows(points, points - 1, |q, a| Some(q + usize::from(q == a))) + &format!("{}\n", points - 1)
}

pub fn random_dfa(states: usize) -> String {
    let mut roll = dice();
    rows(states, 10, |_, _| Some(roll(states))) + &about_half_final(states)
}

/// A state for the last three letters, with a fifth of the substrings of four forbidden.
pub fn strictly_local(letters: usize) -> String {
    let (states, mut roll) = (letters.pow(3), dice());
    rows(states, letters, |q, a| {
        (q == 0 || roll(5) > 0).then_some((q * letters + a) % states)
    }) + &about_half_final(states)
}

/// Two routes that read any `length` letters alike, and differ only after them.
pub fn many_selectors(length: usize) -> String {
    let steps = iproduct!(["p", "q"], 0..length, ["a", "b"])
        .map(|(route, at, a)| format!("{route}{at} {route}{} {a}\n", at + 1));
    format!("s p0 a\ns q0 a\np{length} end a\nq{length} end b\nend\n") + &steps.collect::<String>()
}

pub fn words(count: usize, symbols: &[String]) -> String {
    let mut roll = dice();
    (0..count)
        .map(|_| {
            (0..2 + roll(9))
                .map(|_| &symbols[roll(symbols.len())])
                .join(" ")
                + "\n"
        })
        .collect()
}

pub fn forty_symbols() -> Vec<String> {
    let all = "a e i o u y ə ɛ p t k f s ʃ θ x b d g v z ʒ ð ɣ m n ŋ ɲ l r ɾ j w h ʔ c ɟ q ts dz";
    all.split(' ').map(String::from).collect()
}

pub const TEN_RULES: &str = "\
V = a e i o u y ə ɛ
P = p t k f s ʃ θ x
B = b d g v z ʒ ð ɣ
N = m n ŋ ɲ
alphabet: l r ɾ j w h ʔ c ɟ q ts dz
n -> m / _ [p b]
n -> ŋ / _ [k g]
[k g] -> [c ɟ] / _ [i e]
P -> B / V _ V
P -> B / N _
r -> ɾ / V _ V
h -> 0 / _ #
ə -> 0 / V _
0 -> ʔ / # _ V
B -> P / _ #
";
