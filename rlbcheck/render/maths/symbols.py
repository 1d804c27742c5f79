"""Reads a figure's ASCII symbol, such as `gammaM` or `k[front]`, as letters and subscripts."""

import re

from rlbcheck.render.maths.tree import PRIME, SUM, Maths, mark, row

_GREEK = {
    "alpha": "\N{GREEK SMALL LETTER ALPHA}",
    "beta": "β",
    "gamma": "\N{GREEK SMALL LETTER GAMMA}",
    "delta": "δ",
    "epsilon": "ε",
    "eta": "η",
    "lambda": "λ",
    "rho": "\N{GREEK SMALL LETTER RHO}",
    "sigma": "\N{GREEK SMALL LETTER SIGMA}",
    "psi": "ψ",
    "Phi": "Φ",
}
# The sources write these with more than one letter.
_ABBREVIATIONS = {"SW": "SW", "SG": "SG", "CS": "CS", "dSW": "ΔSW"}
_SUMS = {"Szm": ("z", "m"), "SWx": ("W", "x"), "SWy": ("W", "y")}
_RESPELT = {"emu": "epsilonmu"}
_SYMBOL = re.compile(rf"({'|'.join([*_GREEK, *_ABBREVIATIONS])}|[^\[]?)([^'\[]*)('?)(?:\[(.*)\])?", re.DOTALL)


def symbol(text: str) -> Maths:
    """What follows the first letter is its subscript. What is in square brackets is a name, kept as it is."""
    if text in _SUMS:
        return row(mark(SUM), *(Maths("letter", letter) for letter in _SUMS[text]))
    if (match := _SYMBOL.fullmatch(_RESPELT.get(text, text))) is None:
        return Maths("words", text)
    first, rest, prime, name = match.groups("")
    if not first:
        return Maths("words", name)
    if first in _ABBREVIATIONS:
        base = Maths("words", _ABBREVIATIONS[first])
    else:
        base = Maths("letter", _GREEK.get(first, first))
    below = ",".join(filter(None, (_GREEK.get(rest, rest), name)))
    written = Maths("subscript", parts=(base, Maths("words", below))) if below else base
    return row(written, mark(PRIME)) if prime else written


def in_words(name: str) -> str:
    """The symbol of a figure that has only a name."""
    return f"[{name}]"


def is_words(text: str) -> bool:
    return text.startswith("[")


def general(text: str) -> str:
    """The symbol for any one of a series: `k[i]` for `k[front]`."""
    letters, bracket, _ = text.partition("[")
    return f"{letters}[i]" if letters and bracket else text
