#!/usr/bin/env python3
"""Runs eggbox in tmux, presses keys, and prints the screen as SVG.

The README's pictures, in docs/pictures, are made with these arguments and --theme dark:
    automaton.svg  --keys w larl Enter Right Right Right C-l -- @latin-liquids
    green.svg      --keys 2 j -- @latin-liquids
    classes.svg    --keys 3 -- @latin-liquids
    predictor.svg  --keys p -- @minimal-stops-early
    learner.svg    --keys G -- @learning-latin
"""

import argparse
import html
import os
import re
import subprocess
import tempfile
import time
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace

CELL_WIDTH, CELL_HEIGHT = 9, 18
FOREGROUND, BACKGROUND = "#d0d0d0", "#101010"
BASIC = "000000 cd3131 0dbc79 e5e510 2472c8 bc3fbc 11a8cd e5e5e5 666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db ffffff".split()
BASELINE = 14
# The 256 colours are the basic ones, a cube with these levels of red, green and blue, and a ramp of greys.
CUBE_LEVELS = (0, 95, 135, 175, 215, 255)
FIRST_GREY = 232
STYLE_SEQUENCE = re.compile(r"\x1b\[([0-9;]*)m")


@dataclass(frozen=True)
class Style:
    foreground: str = FOREGROUND
    background: str = BACKGROUND
    bold: bool = False
    dim: bool = False
    underline: bool = False
    reverse: bool = False


def capture(options: argparse.Namespace) -> str:
    """The screen with its escape sequences, from a first run in an empty home folder."""
    with tempfile.TemporaryDirectory() as home:
        environment = {"HOME": home, "LANG": "C.UTF-8", "PATH": os.environ["PATH"]}

        def tmux(*words: str) -> str:
            command = ["tmux", "-S", f"{home}/socket", *words]
            return subprocess.run(command, env=environment, check=True, stdout=subprocess.PIPE, text=True).stdout

        width, height = options.size.split("x")
        tmux("new-session", "-d", "-x", width, "-y", height, "env", os.path.abspath(options.binary), *options.arguments)
        for key in options.keys:
            time.sleep(0.15)
            tmux("send-keys", key)
        time.sleep(0.4)
        screen = tmux("capture-pane", "-p", "-e", "-N")
        tmux("kill-server")
        time.sleep(0.2)  # eggbox saves its session on the way out.
        return screen


def rgb(red: int, green: int, blue: int) -> str:
    return f"#{red:02x}{green:02x}{blue:02x}"


def indexed_colour(number: int) -> str:
    if number < len(BASIC):
        return "#" + BASIC[number]
    if number >= FIRST_GREY:
        grey = 8 + 10 * (number - FIRST_GREY)
        return rgb(grey, grey, grey)
    red, rest = divmod(number - len(BASIC), 36)
    green, blue = divmod(rest, 6)
    return rgb(CUBE_LEVELS[red], CUBE_LEVELS[green], CUBE_LEVELS[blue])


def colour(code: int, rest: Iterator[int]) -> str:
    """The colour that a code names. Codes 38 and 48 take theirs from the codes after them."""
    if code in (38, 48):
        is_indexed = next(rest) == 5
        if is_indexed:
            return indexed_colour(next(rest))
        return rgb(next(rest), next(rest), next(rest))
    is_bright = code >= 90
    return indexed_colour(code % 10 + (8 if is_bright else 0))


def restyled(style: Style, parameters: str) -> Style:
    """The style after an escape sequence with these parameters (ECMA-48, Select Graphic Rendition)."""
    codes = (int(code or 0) for code in parameters.split(";"))
    for code in codes:
        if code == 0:
            style = Style()
        elif code == 1:
            style = replace(style, bold=True)
        elif code == 2:
            style = replace(style, dim=True)
        elif code == 22:
            style = replace(style, bold=False, dim=False)
        elif code in (4, 24):
            style = replace(style, underline=code == 4)
        elif code in (7, 27):
            style = replace(style, reverse=code == 7)
        elif code == 39:
            style = replace(style, foreground=FOREGROUND)
        elif code == 49:
            style = replace(style, background=BACKGROUND)
        elif 30 <= code <= 38 or 90 <= code <= 97:
            style = replace(style, foreground=colour(code, codes))
        elif 40 <= code <= 48 or 100 <= code <= 107:
            style = replace(style, background=colour(code, codes))
    return style


def columns_of(text: str) -> int:
    columns = 0
    for character in text:
        if not unicodedata.combining(character):
            is_wide = unicodedata.east_asian_width(character) in ("W", "F")
            columns += 2 if is_wide else 1
    return columns


def letters(text: str, column: int) -> str:
    """Each character is placed on its own, so that the font's widths do not matter."""
    spans = ""
    for character in text:
        if character != " ":
            spans += f'<tspan x="{column * CELL_WIDTH}">{html.escape(character)}</tspan>'
        column += columns_of(character)
    return spans


def shapes(text: str, style: Style, column: int, row: int) -> Iterator[str]:
    """Draws text that has one style."""
    ink = style.background if style.reverse else style.foreground
    paper = style.foreground if style.reverse else style.background
    top = row * CELL_HEIGHT
    extent = f'x="{column * CELL_WIDTH}" width="{columns_of(text) * CELL_WIDTH}"'
    if paper != BACKGROUND:
        yield f'<rect {extent} y="{top}" height="{CELL_HEIGHT}" fill="{paper}"/>'
    if style.underline:
        yield f'<rect {extent} y="{top + CELL_HEIGHT - 2}" height="1" fill="{ink}"/>'
    look = ""
    if style.bold:
        look += ' font-weight="bold"'
    if style.dim:
        look += ' opacity="0.6"'
    if spans := letters(text, column):
        yield f'<text y="{top + BASELINE}" fill="{ink}"{look}>{spans}</text>'


def svg(screen: str, size: str) -> Iterator[str]:
    columns, rows = map(int, size.split("x"))
    yield f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {columns * CELL_WIDTH} {rows * CELL_HEIGHT}" font-size="15"'
    yield ' font-family="DejaVu Sans Mono, Menlo, monospace" shape-rendering="crispEdges">'
    yield f'<rect width="100%" height="100%" fill="{BACKGROUND}"/>\n'
    style = Style()
    for row, line in enumerate(screen.splitlines()):
        column = 0
        # Text and the parameters of escape sequences take turns.
        for place, piece in enumerate(STYLE_SEQUENCE.split(line)):
            if place % 2 == 1:
                style = restyled(style, piece)
            elif piece:
                yield from shapes(piece, style, column, row)
                column += columns_of(piece)
        yield "\n"
    yield "</svg>"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("arguments", nargs="*", help="for eggbox, after --")
    parser.add_argument("--binary", default="target/release/eggbox")
    parser.add_argument("--size", default="80x24")
    parser.add_argument("--keys", nargs="*", default=[], help="as tmux names them")
    options = parser.parse_args()
    print("".join(svg(capture(options), options.size)))


if __name__ == "__main__":
    main()
