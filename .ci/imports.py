#!/usr/bin/env python3
"""Fails if an import points up the layers, or if files import one another in a circle. Tests are left out."""

import re
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

Module = tuple[str, ...]

SOURCE = Path(__file__).resolve().parent.parent / "src"
# A folder may import from those with a smaller number.
LAYERS = {"engine": 0, "formats": 1, "analysis": 2, "report": 3, "session": 4, "cli": 5, "tui": 5}
USE = re.compile(r"^\s*(pub\S* )?use ([^;]*);", re.MULTILINE)
INLINE_PATH = re.compile(r"\b(?:crate|super)(?:::\w+)+")
COMMENT_OR_VISIBILITY = re.compile(r"//.*|(?<=pub)\(in [\w:]+\)")
INLINE_MODULE = re.compile(r"^mod \w+ \{$.*?^\}$", re.MULTILINE | re.DOTALL)


def module_of(file: Path) -> Module:
    parts = file.relative_to(SOURCE).with_suffix("").parts
    return parts[:-1] if parts[-1] in ("mod", "lib") else parts


def is_test(module: Module) -> bool:
    return any(part.endswith("tests") or part == "testing" for part in module)


def paths_in(tree: str) -> list[str]:
    """The paths of a use tree: a::{b, c::{d}} gives a::b and a::c::d."""
    prefix, brace, rest = tree.strip().partition("{")
    if not brace:
        return [prefix.split(" as ")[0]] if prefix else []
    paths: list[str] = []
    branch = ""
    for piece in rest[: rest.rindex("}")].split(","):
        branch += piece
        if branch.count("{") > branch.count("}"):
            branch += ","
        else:
            paths += [prefix + path for path in paths_in(branch)]
            branch = ""
    return paths


class Crate:
    def __init__(self) -> None:
        files = {module_of(file): file for file in sorted(SOURCE.rglob("*.rs"))}
        self.code = {module: self.read(file) for module, file in files.items() if not is_test(module)}
        self.reexports: dict[Module, Module] = {}
        for module, code in self.code.items():
            for is_public, tree in USE.findall(code):
                if is_public:
                    for path in self.absolute(module, paths_in(tree)):
                        self.reexports[module + path[-1:]] = path

    @staticmethod
    def read(file: Path) -> str:
        code = COMMENT_OR_VISIBILITY.sub("", file.read_text(encoding="utf-8"))
        return INLINE_MODULE.sub("", code)

    def absolute(self, module: Module, paths: list[str]) -> list[Module]:
        """Those of a module's paths that lead into this crate, from its root."""
        found: list[Module] = []
        for path in paths:
            steps = tuple(step for step in path.split("::") if step != "self")
            ups = steps.count("super")
            if steps[0] == "crate":
                found.append(steps[1:])
            elif ups or module + steps[:1] in self.code:
                found.append(module[: len(module) - ups] + steps[ups:])
        return found

    def home(self, path: Module) -> Module:
        """The file that defines an item."""
        while path not in self.code:
            path = self.reexports.get(path, path[:-1])
        return path

    def imports(self, module: Module) -> set[Module]:
        code = self.code[module]
        paths = [path for _, tree in USE.findall(code) for path in paths_in(tree)]
        paths += INLINE_PATH.findall(USE.sub("", code))
        return {self.home(path) for path in self.absolute(module, paths)} - {module}


def points_upwards(importer: Module, imported: Module) -> bool:
    if not importer or not imported or importer[0] == imported[0]:
        return False
    above_all = len(LAYERS)
    return LAYERS.get(imported[0], above_all) >= LAYERS.get(importer[0], above_all)


def mistakes(crate: Crate) -> list[str]:
    found: list[str] = []
    graph = {module: crate.imports(module) for module in crate.code}
    for module, imports in graph.items():
        name = "::".join(module)
        found += [f"{name} imports {'::'.join(other)}" for other in imports if points_upwards(module, other)]
        if module[:1] != ("tui",) and "ratatui" in crate.code[module]:
            found.append(f"{name} uses ratatui")
        if module[:1] == ("engine",) and "std::fs" in crate.code[module]:
            found.append(f"{name} uses files")
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        found.append("a circle: " + " imports ".join("::".join(module) for module in reversed(error.args[1])))
    return found


if __name__ == "__main__":
    sys.exit("\n".join(mistakes(Crate())) or None)
