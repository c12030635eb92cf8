"""The quick round "Suspend or carry on, and who may resume?", one form post to a question."""

from collections.abc import Mapping
from random import Random
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from assessments.content import folders
from assessments.content.drills import catalogue, circumstances
from assessments.instructor.exams.decorators import closed_while_sitting
from assessments.practice.lessons import progress
from blockworks import instruments
from blockworks.datafiles import read

Data = Mapping[str, Any]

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


def is_offered(instrument: Data) -> bool:
    return bool(instruments.families()[instrument["family"]].manifest.happenings)


def questions(family: str) -> dict[str, Data]:
    """By id, each with its `symptom`, `answer` and `rule`."""
    listed = circumstances.of(family, circumstances.usual_edition(family))
    failures = {id: {**each, "answer": each["resume"]} for id, each in listed.items()}
    rules = instruments.families()[family].manifest.happenings
    happenings = read(folders.of_book(family) / "happenings.yaml") if rules else []
    sound = {
        each["id"]: {**each, "answer": CARRY_ON, "rule": rules[each["id"]]}
        for each in happenings
        if each["id"] in rules
    }
    return {**failures, **sound}


def deal(pool: Mapping[str, Data], missed: list[str], chance: Random) -> list[str]:
    """What was missed last time is asked again."""
    ids = chance.sample(list(pool), len(pool))
    ids.sort(key=lambda id: id not in missed)
    dealt = [id for id in ids if pool[id]["answer"] == CARRY_ON][: chance.randint(*SOUND)]
    dealt += [id for id in ids if pool[id]["answer"] != CARRY_ON][: LENGTH - len(dealt)]
    chance.shuffle(dealt)
    return dealt


def shown(question: Data, given: str = "") -> dict[str, Any]:
    names = {"X": _("your station"), "Y": _("the next station"), "first": _("the waiting train"), **NUMBERS}
    return {
        **question,
        "symptom": _(question["symptom"]) % names,
        "right": given == question["answer"],
        "given": _(ANSWERS[given]) if given else "",
        "due": _(ANSWERS[question["answer"]]),
    }


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@closed_while_sitting
def page(request: HttpRequest, instrument: str) -> HttpResponse:
    about = catalogue.instruments().get(instrument)
    if not about or not is_offered(about):
        raise Http404
    pool, key = questions(about["family"]), f"school.suspend.{instrument}"
    dealt, given = request.session.get(key, ([], []))
    if not set(dealt) <= set(pool):
        dealt, given = [], []
    answered = [shown(pool[id], answer) for id, answer in zip(dealt, given, strict=False)]
    offered = {
        name: _(text) for name, text in ANSWERS.items() if any(q["answer"] == name for q in pool.values())
    }
    error = ""
    if request.method == "POST":
        if "start" in request.POST:
            missed = [each["id"] for each in answered if not each["right"]]
            request.session[key] = deal(pool, missed, Random()), []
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
        "score": sum(each["right"] for each in answered),
        "size": len(dealt),
        "verdict": answered[-1] if answered and "answered" in request.GET else None,
        "question": shown(pool[dealt[len(given)]]) if len(given) < len(dealt) else None,
    }
    return render(request, "lessons/suspend.html", context, status=400 if error else 200)
