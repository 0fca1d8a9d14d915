#!/usr/bin/env python3
"""Runs eggbox in tmux, presses keys, and prints the screen as SVG.

The README's picture:
    python3 docs/screenshot.py --size 144x23 --keys 3 / SL Enter -- @latin-liquids --theme dark > docs/screenshot.svg
"""

import argparse
import html
import os
import re
import subprocess
import tempfile
import time
import unicodedata

CELL_WIDTH, CELL_HEIGHT = 9, 18
FOREGROUND, BACKGROUND = "#d0d0d0", "#101010"
BASIC = "000000 cd3131 0dbc79 e5e510 2472c8 bc3fbc 11a8cd e5e5e5 666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db ffffff".split()
SWITCHES = {1: "bold", 2: "dim", 4: "underline", 7: "reverse"}
RESETS = {22: ["bold", "dim"], 24: ["underline"], 27: ["reverse"], 39: ["fg"], 49: ["bg"]}


def capture(options):
    """The screen with its escape sequences, from a first run in an empty home folder."""
    with tempfile.TemporaryDirectory() as home:
        environment = {"HOME": home, "LANG": "C.UTF-8", "PATH": os.environ["PATH"]}

        def tmux(*words):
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


def colour(number):
    if number < 16:
        return "#" + BASIC[number]
    if number >= 232:
        return "#" + f"{8 + 10 * (number - 232):02x}" * 3
    levels = [(number - 16) // place % 6 for place in (36, 6, 1)]
    return "#" + "".join(f"{level and 55 + 40 * level:02x}" for level in levels)


def restyle(style, parameters):
    codes = iter(int(code or 0) for code in parameters.split(";"))
    for code in codes:
        side = "fg" if code // 10 in (3, 9) else "bg"
        if code == 0:
            style.clear()
        elif code in SWITCHES:
            style[SWITCHES[code]] = True
        elif code in RESETS:
            for key in RESETS[code]:
                style.pop(key, None)
        elif code in (38, 48):
            is_indexed = next(codes) == 5
            style[side] = colour(next(codes)) if is_indexed else "#" + "".join(f"{next(codes):02x}" for _ in "rgb")
        elif code >= 30:
            style[side] = colour(code % 10 + (8 if code >= 90 else 0))


def draw_run(text, style, column, row):
    """The shapes for text in one style, and the column after it."""
    ink, paper = style.get("fg", FOREGROUND), style.get("bg", BACKGROUND)
    if "reverse" in style:
        ink, paper = paper, ink
    first, top, letters = column, row * CELL_HEIGHT, ""
    for character in text:
        if character != " ":
            letters += f'<tspan x="{column * CELL_WIDTH}">{html.escape(character)}</tspan>'
        column += 0 if unicodedata.combining(character) else 1 + (unicodedata.east_asian_width(character) in "WF")
    extent = f'x="{first * CELL_WIDTH}" width="{(column - first) * CELL_WIDTH}"'
    shapes = f'<rect {extent} y="{top}" height="{CELL_HEIGHT}" fill="{paper}"/>' * (paper != BACKGROUND)
    shapes += f'<rect {extent} y="{top + CELL_HEIGHT - 2}" height="1" fill="{ink}"/>' * ("underline" in style)
    look = ' font-weight="bold"' * ("bold" in style) + ' opacity="0.6"' * ("dim" in style)
    return shapes + f'<text y="{top + 14}" fill="{ink}"{look}>{letters}</text>' * bool(letters), column


def svg(screen, size):
    width, height = (int(cells) * unit for cells, unit in zip(size.split("x"), (CELL_WIDTH, CELL_HEIGHT)))
    yield f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-size="15"'
    yield ' font-family="DejaVu Sans Mono, Menlo, monospace" shape-rendering="crispEdges">'
    yield f'<rect width="100%" height="100%" fill="{BACKGROUND}"/>\n'
    style = {}
    for row, line in enumerate(screen.splitlines()):
        column = 0
        for place, piece in enumerate(re.split(r"\x1b\[([0-9;]*)m", line)):
            if place % 2:
                restyle(style, piece)
            elif piece:
                shapes, column = draw_run(piece, style, column, row)
                yield shapes
        yield "\n"
    yield "</svg>"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("arguments", nargs="*", help="for eggbox, after --")
    parser.add_argument("--binary", default="target/release/eggbox")
    parser.add_argument("--size", default="80x24")
    parser.add_argument("--keys", nargs="*", default=[], help="as tmux names them")
    options = parser.parse_args()
    print("".join(svg(capture(options), options.size)))
