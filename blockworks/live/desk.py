"""The page of one seat. It draws the cabin as the drill begins; the socket brings everything that moves."""

import datetime
import re
from collections.abc import Mapping
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from blockworks.live import runs, seats, shortcuts
from blockworks.models import Run
from blockworks.railway import acts, lock_keys, notices, setup
from blockworks.railway.view import view
from blockworks.railway.words import Text, reworded

# The script and stylesheet under static/desk/instruments/ that work each instrument's drawing.
WORKS = {
    "neale-ball": "neale",
    "neale-tablet": "neale",
    "daido": "daido",
    "push-button": "push-button",
    "key-token": "key-token",
}
# Each signal's plate, and where an end's view holds it.
SIGNALS = {
    "lss": (_("Last stop"), "lss"),
    "section": (_("Section"), "lss"),
    "home": (_("Home"), "home"),
    "distant": (_("Distant"), "distant"),
}

USUAL_PHRASES = 14
# With this many blanks, a phrase takes the room of the list that it was chosen from.
LONG_PHRASE = 3
# Locks to which a drill may bring a key in mid-run.
SPARE_LOCKS = ("tgt", "tcf")

KEY_MOVES = {
    "out": _("Take it out"),
    "in": _("Put it back"),
    "use": _("Use it outside"),
    "free": _("Withdraw it"),
    "give": _("Hand it over"),
    "take": _("Take it back"),
    "keep": _("Lock it away"),
}

Data = Mapping[str, Any]


def _blank(book: Data, field: str) -> dict[str, Any]:
    about = book["fields"][field]
    return {
        "field": field,
        "label": gettext(about["label"]),
        "numeric": about.get("numeric", False),
        "kind": about.get("kind", ""),
        "choices": [(key, gettext(words)) for key, words in about.get("choices", {}).items()],
    }


def _parts(book: Data, wording: str) -> list[dict[str, Any]]:
    """Words and blanks, in the order of the reader's language."""
    return [
        _blank(book, part) if place % 2 else {"text": part}
        for place, part in enumerate(re.split(r"%\(([\w-]+)\)s", gettext(wording)))
    ]


def _phrase_sets(book: Data) -> list[dict[str, Any]]:
    """The phrases in sets that each fit the telephone: those for the other end, then those for staff."""
    phrases = [
        {
            "key": key,
            "verb": "tell" if "to" in phrase else "say",
            "to": gettext(book["staff"][phrase["to"]]) if "to" in phrase else "",
            "label": gettext(phrase["label"]),
            "parts": _parts(book, phrase["wording"]),
            "long": phrase["wording"].count("%(") >= LONG_PHRASE or "%(message)s" in phrase["wording"],
            "suspends": "suspends" in phrase,
        }
        for key, phrase in book["phrases"].items()
    ]
    said = [phrase for phrase in phrases if not phrase["to"]]
    failure = next((place for place, phrase in enumerate(said) if phrase["suspends"]), len(said))
    sets = (
        (_("Usual"), said[:failure][:USUAL_PHRASES]),
        (_("More"), said[USUAL_PHRASES:failure]),
        (_("Failure"), said[failure:]),
        (_("To staff"), [phrase for phrase in phrases if phrase["to"]]),
    )
    return [{"name": name, "phrases": members} for name, members in sets if members]


def _forms(book: Data) -> list[dict[str, Any]]:
    return [
        {
            "key": key,
            "title": gettext(form["title"]),
            "ink": form["ink"],
            "parts": _parts(book, form["wording"]),
        }
        for key, form in book["forms"].items()
    ]


def _codes(book: Data) -> list[dict[str, str]]:
    return [
        {
            "code": code,
            "dots": " – ".join("●" * int(group) for group in code.split("-")),
            "name": gettext(name),
        }
        for code, name in book["codes"].items()
    ]


def _columns(headings: dict[str, str]) -> list[dict[str, Any]]:
    return [
        {
            "key": key,
            "heading": gettext(heading),
            "longest": acts.LONGEST_REMARK if key in acts.LONG_VALUES else acts.LONGEST_VALUE,
        }
        for key, heading in headings.items()
    ]


def _fitting(lock: str, key: str) -> dict[str, Any]:
    # The shunt key works nothing outside, and is the only one that comes back from a loco pilot.
    never = ("use", "free") if key == "shunt" else ("take",)
    moves = [
        {"move": move, "label": KEY_MOVES[move], "origins": " ".join(origins)}
        for move, (origins, _place) in lock_keys.MOVES.items()
        if move not in never
    ]
    return {"lock": lock, "moves": moves}


def _end(book: Data, key: str, shown: dict[str, Any]) -> dict[str, Any]:
    works = f"desk/instruments/{WORKS[shown['instrument']]}"
    tokenless = "train_on_line" in shown
    headings = {name: words for name, words in book["columns"].items() if not (tokenless and name == "token")}
    return {
        "key": key,
        "view": shown,
        "works": WORKS[shown["instrument"]],
        "tokenless": tokenless,
        "columns": _columns(headings),
        "signals": [
            {"key": name, "name": SIGNALS[name][0], "held": SIGNALS[name][1]} for name in shown["signals"]
        ],
        "prefix": key.replace(":", "-"),
        "template": f"desk/instruments/{shown['instrument']}.html",
        "module": f"{works}.js",
        "style": f"{works}.css",
        "fitted": bool(shown["fittings"]),
        "fittings": [
            _fitting(*each) for each in (dict.fromkeys(SPARE_LOCKS, "") | shown["fittings"]).items()
        ],
    }


def cabin(run: Run, seat: str) -> dict[str, Any]:
    """What the templates need to draw this seat, whoever is looking at it."""
    line = setup.start(run.drill["layout"])
    shown = view(line, seat)
    ends = [_end(line.book, key, end) for key, end in shown["ends"].items()]
    terms = line.book.get("terms", {})
    duties = {act: gettext(label) for act, label in line.book["duties"].items()}
    return {
        "run": run,
        "title": gettext(run.drill["title"]),
        "brief": Text.from_json(run.drill["briefs"][seat]).render(gettext),
        "view": shown,
        "terms": terms,
        "edition": gettext(edition) if (edition := line.book.get("edition")) else "",
        "has_sheet": "pn" in line.book["columns"],
        "date": datetime.date.fromisoformat(shown["date"]),
        "ends": ends,
        "instrument_styles": sorted({end["style"] for end in ends}),
        "partners": [
            {"letter": other.letter, "station": line.stations[other.letter].name, "empty": not other.is_taken}
            for other in run.seats.exclude(letter=seat)
        ],
        "phrase_sets": _phrase_sets(line.book),
        "forms": _forms(line.book),
        "duties": [(act, label) for act, label in duties.items() if not act.startswith("use ")],
        "means": [
            {"key": key, "name": gettext(name), "label": duties[f"use {key}"]}
            for key, name in line.book["fields"].get("means", {}).get("choices", {}).items()
            if f"use {key}" in duties
        ],
        "key_names": [(key, gettext(reworded(name, terms))) for key, name in lock_keys.NAMES.items()],
        "notice_titles": sorted({gettext(each["title"]) for each in line.book.get("notices", {}).values()}),
        "has_tokens": not all(end["tokenless"] for end in ends),
        "has_buttons": any(end["tokenless"] for end in ends),
        "handing": [
            _blank(line.book, name)
            for name, about in line.book["fields"].items()
            if "choices" in about and any(name in train.handing for train in line.trains.values())
        ],
        "longest": acts.LONGEST_VALUE,
        "codes": _codes(line.book),
        "shortcuts": shortcuts.card(ends, terms),
        "note_columns": _columns(line.book["note_columns"] | {"initials": line.book["columns"]["initials"]}),
        "notes": [(key, gettext(name)) for key, name in line.book["notes"].items()],
    }


def _pinned(run: Run, seat: str) -> list[str]:
    """The socket repeats only the latest notices, and these must outlast them."""
    posted = [event for event in runs.events(run) if event.kind == "notice"]
    return [each["text"] for each in notices.notices(runs.line(run), seat, posted, gettext)] if posted else []


@require_safe
@never_cache
def page(request: HttpRequest, run_id: str, seat: str) -> HttpResponse:
    run = get_object_or_404(Run, pk=run_id)
    visitor = seats.Visitor.of(request)
    if not seats.may_see(run, seat, visitor):
        raise Http404
    works, shown_off = seats.may_work(run, seat, visitor), run.mode == "watch"
    debrief = reverse("debrief", args=[run.pk, seat])
    if run.ended and not shown_off:
        return redirect(debrief)
    context = {
        "socket": f"/ws/runs/{run.pk}/{seat}/",
        # A demonstration is never marked, so its desk stays as the robots left it.
        "debrief": "" if shown_off else debrief,
        "works": works,
        "skips": works or shown_off,
        "coached": works and run.mode in (Run.Mode.LEARN, Run.Mode.PRACTISE),
        "join": request.build_absolute_uri(reverse("join", args=[run.code])),
        "pinned": _pinned(run, seat),
        "pane": request.GET.get("pane") == "1",
    }
    return render(request, "desk/desk.html", cabin(run, seat) | context)
