"""JSON results for files that are either buildings or results saved earlier."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from rlbcheck.checking.assessment import assess
from rlbcheck.checking.library import all_ids, choose
from rlbcheck.documents.files import decode, read_bytes
from rlbcheck.documents.parsing import is_json
from rlbcheck.documents.problems import refusal
from rlbcheck.readers.submission import Submission, read_submission
from rlbcheck.readers.waiver_file import read_waivers
from rlbcheck.render.as_json import result_json
from rlbcheck.render.result_format import ResultJson

_MOST_BYTES = 200_000_000


def results_for(paths: Sequence[Path], rules: str | None, waivers: Path | None) -> list[ResultJson]:
    """Unless sets are chosen, each building is checked against all that either file names."""
    sources = [_saved_result(path) or read_submission(path) for path in paths]
    named = [
        name
        for source in sources
        for name in ([s.id for s in choose(None, source)] if isinstance(source, Submission) else _ids(source))
    ]
    saved = [name for source in sources if not isinstance(source, Submission) for name in _ids(source)]
    rule_sets = choose(rules or [name for name in saved or named if name in all_ids()] or None)
    accepted = read_waivers(waivers) if waivers else None
    return [result_json(assess(s, rule_sets, accepted)) if isinstance(s, Submission) else s for s in sources]


def _ids(result: ResultJson) -> list[str]:
    return [rule_set["id"] for rule_set in result["rulesets"]]


def _saved_result(path: Path) -> ResultJson | None:
    text = decode(read_bytes(path, _MOST_BYTES), str(path))[0] if is_json(str(path)) else ""
    if not re.search(r'"rulesets"\s*:', text):
        return None
    try:
        return TypeAdapter(ResultJson).validate_python(json.loads(text))
    except (ValidationError, ValueError, RecursionError):
        mend = "Save it again with `rlbcheck check FILE -o result.json`, or upgrade rlbcheck."
        raise refusal(path, "This is not a result that can be read.", mend) from None
