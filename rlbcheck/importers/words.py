"""Recognises the trade's words in the names of materials, levels and layers. They are in words.yaml."""

import re
import unicodedata
from functools import cache
from pathlib import Path

import yaml

_LONGEST_WHOLE_WORD = 3


def meanings(subject: str, name: str) -> list[str]:
    """What the words in a name mean, in their order. Of words that overlap, the first and longest counts."""
    pattern, by_word = _vocabulary(subject)
    return [by_word[word] for word in pattern.findall(_folded(name))]


def layer_meanings(name: str) -> set[str]:
    """What a drawing's layer holds, by its name. Plaster and insulation are `other`."""
    is_lining = {"insulation", "finish"} & set(meanings("material", name))
    return {*meanings("layer", name), *(["other"] if is_lining else [])}


def _folded(text: str) -> str:
    """In lower case, with no accents, and with one space for anything that is not a letter or digit."""
    letters = (
        each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each)
    )
    return " ".join(re.findall(r"[^\W_]+", "".join(letters)))


@cache
def _vocabulary(subject: str) -> tuple[re.Pattern[str], dict[str, str]]:
    by_word = {
        _folded(word): meaning
        for meaning, languages in _listed()[subject].items()
        for words in languages.values()
        for word in words.split(",")
    }
    patterns = (
        rf"(?<![^\W\d]){word}(?![^\W\d])" if len(word) <= _LONGEST_WHOLE_WORD else word
        for word in sorted(by_word, key=len, reverse=True)
    )
    return re.compile("|".join(patterns)), by_word


@cache
def _listed() -> dict[str, dict[str, dict[str, str]]]:
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    listed: dict[str, dict[str, dict[str, str]]] = yaml.load(text, loader)
    return listed
