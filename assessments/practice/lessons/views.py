"""The tour and the bell trainer. Both are open to guests, and both post back to their own address."""

from dataclasses import asdict
from random import Random

from django.forms import Form
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods
from msgspec.structs import replace

from assessments.content.drills import catalogue
from assessments.content.formats.teaching import TourPart
from assessments.content.tours import of_instrument
from assessments.practice.lessons import forms, progress, rounds, trainer
from assessments.practice.lessons import tour as tours
from blockworks import instruments
from blockworks.datafiles import as_json
from blockworks.live.seats import Visitor
from blockworks.railway.bells import MOST_BEATS, timing
from blockworks.railway.line import Habits


def _refuse(reason: str, status: int = 400) -> JsonResponse:
    return JsonResponse({"error": reason}, status=status)


def _translated(part: TourPart) -> dict[str, object]:
    name, purpose, desk = (words and _(words) for words in (part.name, part.purpose, part.desk))
    return as_json(replace(part, name=name, purpose=purpose, desk=desk))


def _invalid(form: Form) -> JsonResponse:
    return _refuse(" ".join(f"{name}: {errors[0]}" for name, errors in form.errors.items()))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def tour(request: HttpRequest, instrument: str) -> HttpResponse:
    if instrument not in tours.toured():
        raise Http404
    data, about = of_instrument(instrument), catalogue.summaries()[instrument]
    if request.method == "POST":
        if not {part.part for part in data.parts} <= set(request.POST.getlist("seen")):
            return _refuse(_("The tour is complete only when every part has been seen."))
        progress.complete(request, f"tour:{instrument}")
        return JsonResponse({"completed": True})
    parts = [_translated(part) for part in data.parts]
    exhibit, shown = tours.exhibit(instrument), instruments.by_id()[instrument]
    context = {
        "title": _(about.title),
        "book": about.book,
        "parts": parts,
        "drawing": shown.drawing,
        "module": shown.family.static("drawing.js"),
        "style": shown.family.static("drawing.css"),
        "script": {"end": exhibit["end"], "parts": parts},
    }
    return render(request, "lessons/tour.html", exhibit | context)


def _start(request: HttpRequest, key: str, book: trainer.Bells) -> JsonResponse:
    if not (form := forms.StartForm(request.POST)).is_valid():
        return _invalid(form)
    missed = request.session.get(key, {}).get("misses", ())
    round = rounds.deal(form.cleaned_data["mode"], book.codes, missed, Random())
    request.session[key] = asdict(round)
    return JsonResponse({"next": trainer.standing(book, round)})


def _answer(request: HttpRequest, key: str, book: trainer.Bells, lesson: str) -> JsonResponse:
    round = rounds.Round(**request.session[key]) if key in request.session else None
    if not round or not round.queue:
        return _refuse(_("No round is under way. Start one."), 409)
    form = (forms.TapsForm if round.mode == "send" else forms.ChoiceForm)(request.POST)
    if not form.is_valid():
        return _invalid(form)
    given = form.cleaned_data
    if given["turn"] != round.turn:
        return _refuse(_("That question has been answered already. Start a new round."), 409)
    if round.mode == "send":
        verdict = trainer.judge_taps(book, round.queue[0], given["taps"])
    elif given["choice"] in book.codes:
        verdict = trainer.judge_choice(book, round.queue[0], given["choice"])
    else:
        return _refuse(_("That signal is not in the book."))
    round.answer(verdict["right"])
    request.session[key] = asdict(round)
    if not round.queue:
        progress.complete(request, lesson)
    return JsonResponse({"verdict": verdict, "next": trainer.standing(book, round)})


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def bell_trainer(request: HttpRequest, book: str) -> HttpResponse:
    if book not in {instrument.book for instrument in catalogue.summaries().values()}:
        raise Http404
    words, key = catalogue.words(book), f"school.round.{book}"
    relaxed = Visitor.of(request).relaxed
    rhythm = timing(words.habits, relaxed)
    data = trainer.Bells(codes=words.codes, habits=Habits(**rhythm))
    if request.method == "POST":
        if "mode" in request.POST:
            return _start(request, key, data)
        return _answer(request, key, data, f"bells:{book}")
    signals = [trainer.signal(data, code) for code in data.codes]
    script = {"rhythm": rhythm, "most": MOST_BEATS, "signals": signals}
    context = {"signals": signals, "script": script, "book": book, "relaxed": relaxed}
    return render(request, "lessons/bells.html", context)
