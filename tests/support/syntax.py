"""Finds what belongs in a rule file or a building file, and not in a document."""

import re

# A file's name is the user's own text, and may hold anything.
_FILE_NAME = re.compile(r"[\w./\\-]+\.(?:ya?ml|json|xlsx|csv|ifc|dxf|pdf|html|md|zip)\b")
_GROUPS = (
    "building|site|masonry|reinforcement|footing|declared|ties|frame|slab|roof|loads|units|specification|"
    "use|heights|survey|irregularity|terrace|posts|load|cavity|grout|rowlock|"
    "storey|direction|axis|pier|wall|opening|panel|leaf|bay|side|room|upstand|arch"
)
_SYNTAX = re.compile(
    "|".join(
        (
            r"`[^`\n]*`",
            r"[\w.]*[A-Za-z0-9]_[A-Za-z0-9][\w.]*",  # a name with an underscore
            rf"\b(?:{_GROUPS})\.[a-z]+(?:\.[a-z]+)*\b",  # a field path or a fact
            r"\b[a-z]+\[[^\]\n]*\]\.[a-z]+",  # a path through a list
            r"[<>=!]=",
            r"(?<=[\w)]) ?\^ ?[-\w(]",
            r"(?<=[\w)%]) \* (?=[\w(])",
            r"\b(?:sqrt|abs|sum|mean|count|any|all|fallback)\(",
            r"\bfor \w+ in (?:building|storey|direction|wall)\b(?= if|\))",
            r"\bin \[",
            r"(?:= |\bnot \(?)(?:true|false)\b(?! [a-z])",
            r"(?:(?<=\d)|(?<=\d )|(?<=/)|(?<=\bin )|(?<=\bper ))[cm]?m[234]\b",  # an ASCII unit
            r"\b[cm]m[234]\b|\bm/s2\b",
        )
    )
)


def syntax_in(text: str) -> list[str]:
    """Each piece of expression syntax, field path and ASCII unit in a text, once and in order."""
    return list(dict.fromkeys(_SYNTAX.findall(_FILE_NAME.sub("", text))))
