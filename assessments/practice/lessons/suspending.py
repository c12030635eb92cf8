"""The quick round "Suspend or carry on, and who may resume?", one form post to a question."""

from collections.abc import Mapping
from random import Random

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from assessments.content import folders
from assessments.content.drills import catalogue, circumstances
from assessments.content.formats.instruments import InstrumentSummary
from assessments.content.formats.teaching import Happening
from assessments.instructor.exams.decorators import closed_while_sitting
from assessments.practice.lessons import progress
from blockworks import instruments
from blockworks.datafiles import Format, Plain, as_json, from_json, load

LENGTH, SOUND = 10, (3, 4)
CARRY_ON = "carry-on"
ANSWERS = {
    CARRY_ON: gettext_noop("Carry on: this is no failure"),
    "self": gettext_noop("Suspend. The station masters may resume"),
    "technician": gettext_noop("Suspend. The signal staff must restore it"),
    "officer": gettext_noop(
        "Suspend. Only a signal officer, or an official authorised by name, may restore it"
    ),
}
NUMBERS = {"material": "7412", "relief": "9021", "machine": "8305", "trolley": "14"}


class Question(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    """What a circumstance and a happening have in common, once each has its answer."""

    symptom: str
    answer: str


def is_offered(instrument: InstrumentSummary) -> bool:
    return bool(instruments.families()[instrument.family].manifest.happenings)


def questions(family: str) -> dict[str, Plain]:
    """By id, each as plain data with its `symptom`, `answer` and `rule`."""
    listed = circumstances.of(family, circumstances.usual_edition(family))
    failures = {id: as_json(each) | {"answer": each.resume} for id, each in listed.items()}
    rules = instruments.families()[family].manifest.happenings
    happenings = load(folders.of_book(family) / "happenings.yaml", tuple[Happening, ...]) if rules else ()
    sound = {
        each.id: as_json(each) | {"answer": CARRY_ON, "rule": rules[each.id]}
        for each in happenings
        if each.id in rules
    }
    return {**failures, **sound}


def deal(answers: Mapping[str, str], missed: list[str], chance: Random) -> list[str]:
    """`answers` has each question's, by id. What was missed last time is asked again."""
    ids = chance.sample(list(answers), len(answers))
    ids.sort(key=lambda id: id not in missed)
    dealt = [id for id in ids if answers[id] == CARRY_ON][: chance.randint(*SOUND)]
    dealt += [id for id in ids if answers[id] != CARRY_ON][: LENGTH - len(dealt)]
    chance.shuffle(dealt)
    return dealt


def shown(question: Plain, given: str = "") -> dict[str, object]:
    asked = from_json(question, Question)
    names = {"X": _("your station"), "Y": _("the next station"), "first": _("the waiting train"), **NUMBERS}
    return {
        **question,
        "symptom": _(asked.symptom) % names,
        "right": given == asked.answer,
        "given": _(ANSWERS[given]) if given else "",
        "due": _(ANSWERS[asked.answer]),
    }


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@closed_while_sitting
def page(request: HttpRequest, instrument: str) -> HttpResponse:
    about = catalogue.summaries().get(instrument)
    if not about or not is_offered(about):
        raise Http404
    pool, key = questions(about.family), f"school.suspend.{instrument}"
    dealt, given = request.session.get(key, ([], []))
    if not set(dealt) <= set(pool):
        dealt, given = [], []
    answered = [shown(pool[id], answer) for id, answer in zip(dealt, given, strict=False)]
    answers = {id: from_json(each, Question).answer for id, each in pool.items()}
    missed = [id for id, answer in zip(dealt, given, strict=False) if answer != answers[id]]
    offered = {name: _(text) for name, text in ANSWERS.items() if name in answers.values()}
    error = ""
    if request.method == "POST":
        if "start" in request.POST:
            request.session[key] = deal(answers, missed, Random()), []
            return redirect(request.path)
        if len(given) == len(dealt) or request.POST.get("turn") != str(len(given)):
            error = _("That question is no longer open.")
        elif request.POST.get("answer") not in offered:
            error = _("Choose one of the answers.")
        else:
            request.session[key] = dealt, [*given, request.POST["answer"]]
            if len(given) + 1 == len(dealt):
                progress.complete(request, f"suspend:{instrument}")
            return redirect(f"{request.path}?answered")
    context = {
        "instrument": about,
        "error": error,
        "answers": offered,
        "answered": answered,
        "score": len(answered) - len(missed),
        "size": len(dealt),
        "verdict": answered[-1] if answered and "answered" in request.GET else None,
        "question": shown(pool[dealt[len(given)]]) if len(given) < len(dealt) else None,
    }
    return render(request, "lessons/suspend.html", context, status=400 if error else 200)
