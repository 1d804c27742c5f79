"""Gives meaning to the names in a rule set: facts, parameters, definitions and tables."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from rlbcheck.documents.problems import InputError
from rlbcheck.engine import tables
from rlbcheck.engine.drafts import Draft
from rlbcheck.engine.expressions.arithmetic import require_alike
from rlbcheck.engine.expressions.compiler import compile_expression
from rlbcheck.engine.expressions.terms import Expression, Named, Term, combined, remembered
from rlbcheck.engine.rule_files import Definition, NamedEntry, Parameter, Series, Table
from rlbcheck.engine.rules import Place
from rlbcheck.values.slips import SlipError, suggest
from rlbcheck.values.units import UNITS, describe
from rlbcheck.values.unknown import Value
from rlbcheck.values.vocabulary import SERIES, TRUTH, Element, Fact, Method, Setting, Type, Vocabulary

_LONGEST_CHAIN = 15


@contextmanager
def located(place: Place) -> Iterator[None]:
    """Pins any slip to a place in a rule file."""
    try:
        yield
    except SlipError as slip:
        raise InputError([place.document.problem(place.address, slip.message, slip.mend)]) from None


def shown_in(type_: Type, symbol: str | None) -> Type:
    if symbol is None:
        return type_
    if type_.form != "number" or UNITS[symbol].dimension != type_.unit.dimension:
        raise SlipError(
            f"The value is {type_}, but {symbol} is {describe(UNITS[symbol].dimension)}.", "Change one."
        )
    return Type("number", UNITS[symbol])


class Namespace:
    def __init__(self, draft: Draft, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.names: dict[str, Named] = {}
        self._entries = draft.names
        self._owners = {
            offered: name
            for name, (entry, _) in draft.names.items()
            for offered in (tables.column_names(name, entry) if isinstance(entry, Table) else [name])
        }
        self._underway: list[str] = []
        self._compiled: dict[str, Expression] = {}
        self.methods: dict[Method, Term] = {}

    def compile(self, source: str) -> Expression:
        if source not in self._compiled:
            self._compiled[source] = compile_expression(source, self.resolve, self.vocabulary)
        return self._compiled[source]

    def resolve(self, name: str) -> Named:
        if name in self.names:
            return self.names[name]
        if name in self.vocabulary.facts:
            fact = self.vocabulary.facts[name]
            self.names[name] = self._result(fact, fact.method) if fact.method else named_fact(fact)
        elif name in self._owners:
            self._define(self._owners[name])
        else:
            mend = suggest(
                name, [*self.vocabulary.facts, *self._owners], "`rlbcheck rules facts` lists them."
            )
            raise SlipError(f"'{name}' is not a fact, parameter, definition or table.", mend)
        return self.names[name]

    def unused(self) -> list[str]:
        used = {self._owners[name] for name in self.names if name in self._owners}
        return [name for name in self._entries if name not in used]

    def _result(self, fact: Fact, method: Method) -> Named:
        """A calculated fact depends on this set's constants, so it is remembered apart from other sets'."""
        if method not in self.methods:
            self.methods[method] = self._calculation(fact.name, method)
        calculation, key = self.methods[method], object()
        run = remembered(lambda element: fact.read(element.item, calculation.run(element)), fact.kind, key)
        term = replace(combined(run, fact.type, [calculation]), needs=frozenset({fact.kind}))
        return Named(fact.name, "result", term, fact.meaning, key=key)

    def _calculation(self, fact: str, method: Method) -> Term:
        if absent := [name for name in method.uses if name not in self._owners]:
            raise SlipError(
                f"'{fact}' needs the set to define: {', '.join(absent)}.", "Extend a set that does."
            )
        root = self.vocabulary.root
        wanted = {name: (root, type_) for name, type_ in method.uses.items()}
        wanted |= {name: each for name, each in method.may_use.items() if name in self._owners}
        used = {name: self.resolve(name) for name in wanted}
        for name, (kind, type_) in wanted.items():
            if (
                not used[name].term.type.matches(type_)
                or used[name].term.needs - self.vocabulary.kinds[kind].sees
            ):
                raise SlipError(f"'{fact}' needs '{name}' to be {type_}.", f"Give one for the {kind}.")

        def setting(name: str, element: Element) -> Setting:
            named, kind = used[name], wanted[name][0]
            if kind == root:
                return Setting(named.term.run(element), named.meaning, named.clause)
            values = [(each.item, named.term.run(each)) for each in element.members[kind]]
            return Setting(values, named.meaning, named.clause)

        def run(element: Element) -> object:
            return method.run(element.item, {name: setting(name, element) for name in used})

        return combined(remembered(run, root, object()), TRUTH, [named.term for named in used.values()])

    def _define(self, name: str) -> None:
        if name in self._underway:
            raise SlipError(f"'{name}' is defined in terms of itself.", "Break the circle.")
        if len(self._underway) >= _LONGEST_CHAIN:
            raise SlipError("Definitions are nested too deep.", "Use fewer steps.")
        entry, place = self._entries[name]
        self._underway.append(name)
        try:
            with located(place if isinstance(entry, Table | Series) else place.at("value")):
                self.names |= {named.name: named for named in self._built(name, entry)}
        finally:
            self._underway.pop()

    def _built(self, name: str, entry: NamedEntry) -> Iterator[Named]:
        meaning, clause = entry.meaning or "", entry.clause or ""
        if isinstance(entry, Series):
            terms = [tables.literal(value, self.compile) for value in entry.values]
            if not terms or require_alike(terms, "number").unit.dimension != SERIES.unit.dimension:
                raise SlipError("A series lists lengths.", "Give each with its unit.")
            sizes = sorted(size for term in terms for size in term.outcomes or () if isinstance(size, float))
            yield Named(name, "series", Term(lambda element: sizes, SERIES), meaning, clause)
        elif isinstance(entry, Parameter):
            yield Named(name, "parameter", tables.literal(entry.value, self.compile), meaning, clause)
        elif isinstance(entry, Definition):
            expression = self.compile(entry.value)
            term = replace(expression.term, type=shown_in(expression.term.type, entry.unit))
            yield self._remembering(Named(name, "definition", term, meaning, clause, (expression,)))
        else:
            columns = zip(tables.column_names(name, entry), tables.lookups(entry, self.compile), strict=True)
            for column, (term, inputs) in columns:
                yield self._remembering(Named(column, "table", term, meaning, clause, inputs))

    def _remembering(self, named: Named) -> Named:
        """Binds a name to the broadest kind of element that settles its value."""
        term = named.term
        homes = [kind for kind in self.vocabulary.kinds.values() if term.needs <= kind.sees]
        if not homes:
            kinds = " and a ".join(sorted(term.needs - {self.vocabulary.root}))
            raise SlipError(f"No element is within both a {kinds}.", "Take any(), max() or sum() over one.")
        home = min(homes, key=lambda kind: len(kind.sees))
        run = remembered(term.run, home.name, named.key)
        bound = combined(run, term.type, [term], term.outcomes)
        return replace(named, term=replace(bound, needs=frozenset({home.name})) if term.needs else bound)


def named_fact(fact: Fact) -> Named:
    kind, name, read = fact.kind, fact.name, fact.read

    def recall(element: Element) -> Value:
        """As `remembered`, with one call less."""
        owner = element.context[kind]
        value = owner.memo.get(name)
        if value is None:
            value = owner.memo[name] = read(owner.item)
        return value

    term = Term(recall, fact.type, frozenset({kind}))
    return Named(fact.name, "fact", term, fact.meaning, key=fact.name)
