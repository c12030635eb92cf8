"""What the templates need to draw one seat's desk as the drill begins."""

import datetime
from typing import TypedDict

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from blockworks import instruments, rulebooks, wording
from blockworks.desk import rulebook_text, shortcuts
from blockworks.models import Run
from blockworks.railway import acts, lock_keys, setup
from blockworks.railway.desk_words import DeskWords
from blockworks.railway.view import view
from blockworks.railway.view_types import EndView

# Each signal's plate, and where an end's view holds it.
SIGNALS = {
    "lss": (_("Last stop"), "lss"),
    "section": (_("Section"), "lss"),
    "home": (_("Home"), "home"),
    "distant": (_("Distant"), "distant"),
}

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


class EndContext(TypedDict):
    """One instrument, with its levers and its page of the register."""

    key: str
    view: EndView
    family: str
    scenery: str
    tokenless: bool
    columns: list[rulebook_text.Column]
    signals: list[dict[str, object]]
    prefix: str
    template: str
    token_template: str
    module: str
    style: str
    fitted: bool
    fittings: list[dict[str, object]]


def _fitting(lock: str, key: str) -> dict[str, object]:
    # The shunt key works nothing outside, and is the only one that comes back from a loco pilot.
    never = ("use", "free") if key == "shunt" else ("take",)
    moves = [
        {"move": move, "label": KEY_MOVES[move], "origins": " ".join(origins)}
        for move, (origins, _place) in lock_keys.MOVES.items()
        if move not in never
    ]
    return {"lock": lock, "moves": moves}


def _end(book: DeskWords, key: str, shown: EndView) -> EndContext:
    instrument = instruments.by_id()[shown["instrument"]]
    family = instrument.family
    tokenless = "train_on_line" in shown
    headings = {name: words for name, words in book.columns.items() if not (tokenless and name == "token")}
    return {
        "key": key,
        "view": shown,
        "family": family.id,
        "scenery": rulebooks.by_id()[family.manifest.book].manifest.scenery,
        "tokenless": tokenless,
        "columns": rulebook_text.columns(headings),
        "signals": [
            {"key": name, "name": SIGNALS[name][0], "held": SIGNALS[name][1]} for name in shown["signals"]
        ],
        "prefix": key.replace(":", "-"),
        "template": instrument.drawing,
        "token_template": family.template("token.html"),
        "module": family.static("drawing.js"),
        "style": family.static("drawing.css"),
        "fitted": bool(shown["fittings"]),
        "fittings": [
            _fitting(*each) for each in (dict.fromkeys(SPARE_LOCKS, "") | shown["fittings"]).items()
        ],
    }


def desk_context(run: Run, seat: str) -> dict[str, object]:
    """The same for whoever is looking at the seat."""
    drill = run.opening
    line = setup.start(drill.layout)
    shown = view(line, seat)
    ends = [_end(line.book, key, end) for key, end in shown["ends"].items()]
    terms = line.book.terms
    duties = {act: gettext(label) for act, label in line.book.duties.items()}
    folded = {act: duties.pop(act) for act in list(duties) if act in rulebook_text.folded(line.book).duties}
    forms = rulebook_text.forms(line.book)
    return {
        "run": run,
        "title": gettext(drill.title),
        "brief": drill.briefs[seat].render(gettext),
        "view": shown,
        "terms": terms,
        "edition": gettext(edition) if (edition := line.book.edition) else "",
        "has_sheet": "pn" in line.book.columns,
        "date": datetime.date.fromisoformat(shown["date"]),
        "ends": ends,
        "instrument_styles": sorted({end["style"] for end in ends}),
        "partners": [
            {"letter": other.letter, "station": line.stations[other.letter].name, "empty": not other.is_taken}
            for other in run.seats.exclude(letter=seat)
        ],
        "phrase_sets": rulebook_text.phrase_sets(line.book),
        "folded_phrases": rulebook_text.folded_phrases(line.book),
        "folded_duties": list(folded.items()),
        "forms": forms,
        "has_pad": not all(form["folded"] for form in forms),
        "duties": [(act, label) for act, label in duties.items() if not act.startswith("use ")],
        "means": [
            {"key": key, "name": gettext(name), "label": duties[f"use {key}"]}
            for key, name in line.book.means_of_talking.items()
            if f"use {key}" in duties
        ],
        "key_names": [(key, wording.in_terms(name, terms)) for key, name in lock_keys.NAMES.items()],
        "notice_titles": sorted({gettext(each.title) for each in line.book.notices.values()}),
        "has_tokens": not all(end["tokenless"] for end in ends),
        "has_buttons": any(end["tokenless"] for end in ends),
        "handing": [
            rulebook_text.blank(line.book, name)
            for name, about in line.book.fields.items()
            if about.choices and any(name in train.handing for train in line.trains.values())
        ],
        "longest": acts.LONGEST_VALUE,
        "codes": rulebook_text.codes(line.book),
        "shortcuts": shortcuts.card(list(shown["ends"].values()), terms),
        "note_columns": rulebook_text.columns(
            line.book.note_columns | {"initials": line.book.columns["initials"]}
        ),
        "notes": [(key, gettext(name)) for key, name in line.book.notes.items()],
    }
