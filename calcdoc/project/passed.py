"""A position that takes design forces from others, verified under every combination behind them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from calcdoc.core.record import Column, Entry, Heading, Note, Record, Statement, Table
from calcdoc.core.refusal import Refusal, Refusals
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.design.passing.force import Sense, other_sense
from calcdoc.design.passing.keys import SENSES, design_values
from calcdoc.design.passing.notices import about_keys, directions
from calcdoc.design.passing.variants import AS_NAMED, Variant, hanging, in_doubt, taken_by, typed_beside, variants_of
from calcdoc.design.remedies import remedy_apart
from calcdoc.inputs.position import AnyType, Position, work
from calcdoc.project.digest import Digest
from calcdoc.project.faults import REFUSED, refusals_in
from calcdoc.project.input_columns import input_column
from calcdoc.project.key_paths import Key, dotted, find_key, value_at
from calcdoc.project.results import Combination, flattened
from calcdoc.project.together import counts_needed, implied_keys, one_k_mod_notices, reversal_notices, reversing
from calcdoc.project.trials import COMBINATION, Trial, Work, Worked, by_severity, deciding, digest_of, merged

MOST_ROWS = 4


def work_position(kind: AnyType, data: Position, remembered: Work, *, draws: bool, lists_all: bool) -> Worked:
    """A position without a force table."""
    refers = any(design_values(data))
    if not (refers and taken_by(data)):
        record = remembered(kind, data, draws=draws)
        if refers and (notices := tuple(about_keys(data))):
            record = replace(record, notices=(*notices, *record.notices))
        return Worked(data, record, partial(flattened, data), [data], lambda: [Trial("1", NO_TEXT, data, record)])
    plain, remedy = remedy_apart(kind)
    trials = trials_of(plain, variants_of(data), remembered)
    digest = digest_of(trials)
    chosen = deciding(digest)
    first, *further = by_severity(trials, chosen | {0})
    # The combination that governs stands outside any case, so that its values keep their plain names.
    sheet = Sheet(accept=data.accept, draws=draws)
    plain.procedure(sheet, first.data)
    governing = sheet.record()
    decided = {trials[index].id for index in chosen}
    for trial in (trial for trial in further if trial.id in decided):
        with sheet.case(trial.id, Text.join((trial.wording, trial.title), ": ")):
            plain.procedure(sheet, trial.data)
    record = merged(sheet.record(), governing, digest)
    workable = [trial for trial in trials if trial.workable]
    models, keys = [trial.data for trial in workable], passed_keys(data)
    shown = Text.join((first.id, first.title), ": ") if len(trials) > 1 else first.title
    record = replace(
        record,
        inputs=(*record.inputs, *directions(taken_by(data)), Statement(_WORKED, shown)),
        entries=(*_tabulated(data, trials, chosen, lists_all), *record.entries) if len(trials) > 1 else record.entries,
        notices=(
            *remedy(models, [trial.record for trial in workable]),
            *about_keys(data),
            *_if_it_hangs(plain, data, record),
            *_if_it_is_turned(plain, data, record),
            *record.notices,
            *(reversal_notices(reversing(keys, models), first.wording) if has_a_side(first) else ()),
            *one_k_mod_notices(models),
        ),
    )
    combinations = tuple(Combination.of(trial.id, trial.record) for trial in trials) if len(trials) > 1 else ()
    return Worked(
        first.data,
        record,
        partial(flattened, data),
        [data],
        lambda: trials_of(plain, variants_of(data), work),
        combinations,
    )


_WORKED = Text("Maßgebende Kombination", "Governing combination")


def passed_keys(data: Position) -> list[Key]:
    return list(filter(None, (find_key(type(data), dotted(one.path)) for one in taken_by(data))))


def trials_of(kind: AnyType, variants: Sequence[Variant], work: Work) -> list[Trial]:
    """All verify the same detail: one that is laid out for both directions, with the most fasteners that any needs."""
    models = [variant.data for variant in variants]
    implied = dict.fromkeys(implied_keys(reversing(_forces(kind), models), kind.model), True)
    trials = [
        _trial(kind, str(number), combination, data.model_copy(update=implied) if implied else data, work)
        for number, (combination, data) in enumerate(variants, 1)
    ]
    if not any(trial.workable for trial in trials):
        work(kind, trials[0].data, draws=False)
        raise Refusals(trials[0].data.faults())
    most = {name: max(needed) for name, needed in counts_needed(kind.model, [one.record for one in trials]).items()}
    for index, trial in enumerate(trials):
        own = counts_needed(kind.model, [trial.record])
        if raised := {name: round(count) for name, count in most.items() if max(own.get(name, [count])) < count}:
            trials[index] = _trial(kind, trial.id, trial.title, trial.data.model_copy(update=raised), work)
    doubts = models[0].doubts_of_full_load()
    unfounded = [text for text in doubts if any(text not in trial.record.notices for trial in trials)]
    return [_without(unfounded, trial) for trial in trials] if unfounded else trials


def _without(notices: Sequence[Text], trial: Trial) -> Trial:
    kept = tuple(text for text in trial.record.notices if text not in notices)
    return replace(trial, record=replace(trial.record, notices=kept))


def _forces(kind: AnyType) -> list[Key]:
    return [Key((name,), NO_TEXT) for name in kind.model.model_fields if name.startswith("V_")]


def _trial(kind: AnyType, id: str, combination: Text, data: Position, work: Work) -> Trial:
    """A combination that would be refused if it were typed breaks a limit, so that the project still opens."""
    try:
        if combination is not AS_NAMED and (faults := list(data.faults())):
            raise Refusals(faults)
        return Trial(id, combination, data, work(kind, data, draws=False))
    except REFUSED as error:
        return Trial(id, combination, data, _unworkable(data, refusals_in(error)[0]), workable=False)


def _unworkable(data: Position, refusal: Refusal) -> Record:
    sheet = Sheet(accept=data.accept, draws=False)
    sheet.limit_in_words(
        "combination",
        False,
        text=Text("Jede Kombination lässt sich nachweisen", "Every combination can be verified"),
        required=Text("ja", "yes"),
        present=refusal.text,
        source=None,
    )
    return sheet.record()


def has_a_side(trial: Trial) -> bool:
    """Whether something is built for one direction of the forces."""
    return bool(trial.record.requirements or getattr(trial.data, "reinforcement", None))


def _if_it_hangs(kind: AnyType, data: Position, record: Record) -> Iterator[Text]:
    """A project written for `load_duration: each` knows that pressure arrives as compression. An older one may not."""
    if vars(data)["load_duration"] == "each" or record.status != "pass":
        return
    for name, reference, turned in hanging(data):
        if _trial(kind, "", NO_TEXT, turned, work).record.status != "pass":
            text = Text(
                "${name}$ ist als Druck nachgewiesen. Hängt die Last an diesem Bauteil, reicht es nicht aus: "
                "Dann ist „from -{reference}“ zu schreiben.",
                "${name}$ is verified as compression. If the load hangs on this part, it does not suffice: "
                "then write “from -{reference}”.",
            )
            yield text.format(name=name, reference=reference)


def _if_it_is_turned(kind: AnyType, data: Position, record: Record) -> Iterator[Text]:
    """A formula does not tell whether its result pulls or presses."""
    for one, turned in in_doubt(data) if record.status == "pass" else ():
        trials = (_trial(kind, "", NO_TEXT, variant.data, work) for variant in variants_of(turned))
        if any(trial.record.status != "pass" for trial in trials):
            assert one.force.origin
            text = Text(
                "{key} ist als {sense} nachgewiesen, stammt aber aus Kräften, bei denen Druck positiv zählt. "
                "Als {other} reicht das Bauteil nicht aus: Dann ist „from -{id}.{name}“ zu schreiben.",
                "{key} is verified as {sense}, but stems from forces that count compression as positive. "
                "As {other}, the part does not suffice: then write “from -{id}.{name}”.",
            )
            sense: Sense = "tension" if one.force.value > 0 else "compression"
            words = {"sense": SENSES[sense], "other": SENSES[other_sense(sense)]}
            yield text.format(key=one.symbol, id=one.force.position, name=one.force.origin.name, **words)


def _tabulated(data: Position, trials: Sequence[Trial], chosen: set[int], whole: bool) -> Iterator[Entry]:
    whole = whole or len(trials) <= MOST_ROWS
    listed = range(len(trials)) if whole else sorted(chosen | _worst_of_each_duration(trials))
    situations = {vars(trial.data).get("situation") for trial in trials}
    basis = (find_key(type(data), name) for name in ("load_duration", "situation")[: len(situations)])
    shown = Digest([trials[index].id for index in listed], [trials[index].record for index in listed])
    columns = [
        input_column(key, [value_at(trials[index].data, key.path) for index in listed], shown.records)
        for key in (*passed_keys(data), *filter(None, basis))
    ]
    verdict_heads, verdicts, footnotes = shown.verdicts(brief=len(columns) > 3)
    heads = (Column(Text("Nr.", "No.")), Column(COMBINATION), *(column.head for column in columns))
    rows = tuple(
        (trials[index].id, trials[index].title, *(column.cells[row] for column in columns), *verdicts[row])
        for row, index in enumerate(listed)
    )
    yield Heading(Text("Kombinationen", "Combinations"))
    caption = Text("Die übernommenen Kräfte je Kombination", "The forces taken, in each combination")
    marked = frozenset(row for row, index in enumerate(listed) if index in chosen)
    yield Table(caption, (*heads, *map(Column, verdict_heads)), rows, marked)
    yield from footnotes
    if len(listed) < len(trials):
        text = Text(
            "Weitere {n} Kombinationen sind nachgewiesen und nicht maßgebend.",
            "Another {n} combinations are verified, and govern nothing.",
        )
        yield Note(text.format(n=len(trials) - len(listed)))
    if typed := typed_beside(data):
        text = Text("In jeder Kombination wirkt mit vollem Wert: {names}.", "In every combination, in full: {names}.")
        yield Note(text.format(names=Text.join(Text(f"${name}$", f"${name}$") for name in typed)))


def _worst_of_each_duration(trials: Sequence[Trial]) -> set[int]:
    worst: dict[str, int] = {}
    for index, trial in enumerate(trials):
        duration = vars(trial.data)["load_duration"]
        worst[duration] = max(worst.get(duration, index), index, key=lambda one: trials[one].severity)
    return set(worst.values())
