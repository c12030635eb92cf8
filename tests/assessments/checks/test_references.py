"""Whatever a data file names must exist."""

import pytest

from assessments import checks

NEALE, INDIA = "blockworks/instruments/neale", "blockworks/rulebooks/india"
DAIDO = "blockworks/instruments/daido"

# By file: the words to replace, what replaces them, and what must then be reported.
MISTAKES = {
    f"{DAIDO}/manifest.yaml": [
        ("verbs: [handle", "verbs: [zz", "controls, verbs: there is no kind of control “zz”"),
        ("controls: {", "controls: {signals: [zz], ", "controls, signals: there is no signal “zz”"),
        ("usual_button: pb2", "usual_button: zz", "controls, usual_button: there is no button “zz”"),
        ("counters: [s1", "counters: [zz", "counters: there is no button or switch “zz”"),
        ("  closed: {label", "  zz: {label", "wall_tile: there is no position “zz”"),
        ("control: button pb2", "control: button zz", "shortcut p, control: there is no button “zz”"),
        ("control: button pb2", "control: zzz pb2", "shortcut p, control: there is no control “zzz”"),
        ("key: p,", "key: P,", "shortcut P, key: it must be one character in lower case"),
        ("key: p,", "key: u,", "shortcut u, key: two shortcuts have it"),
        ("b press bell", "b press zz", "prelude, send: there is no button “zz”"),
        ("title: Daido's handle", "# ", "title: daido has none"),
        ("order: 2", "tour: zz.yaml", "tour: there is no file “zz.yaml”"),
        ("order: 2", "tokens: 30", "tokens: there is no template “token.html”"),
        ("order: 2", "taught_after: {shunt: zz}", "taught_after: there is no lesson “zz”"),
        ("faults: [bwm-5.11]", "faults: [ts4]", "faults: there is no list of failures “ts4”"),
    ],
    f"{DAIDO}/tables/push-back.yaml": [
        ("do: switch s2 on", "do: switch zz on", "step 5a, do: there is no switch “zz”"),
        ("bell 5 hold pb2", "bell 5 hold zz", "step 6c, do: there is no button “zz”"),
    ],
    f"{DAIDO}/drills/push-back.yaml": [
        ("back=yes", "bak=yes", "cue returns, do: there is no argument of “go” called “bak”"),
        ("stop train=first", "stop", "cue stalls, do: “stop” needs train="),
        ("stop train=first", "leap days=two", "cue stalls, do: days= takes a whole number"),
        ("stop train=first", "fault name=no-tl", "cue stalls, do: there is no fault “no-tl”"),
        ("clear X:Y", "clear X:Z", "prelude: there is no end “X:Z”"),
    ],
    f"{DAIDO}/words.yaml": [
        ("tells: [train,", "tells: [zz,", "phrase daido-cancel, cancel, tells: there is no blank")
    ],
    f"{INDIA}/registers.yaml": [("{GR 14.07:", "{GR 14.7:", "rounding: there is no rule for the register")],
    "blockworks/rulebooks/britain/faults/ts4.yaml": [
        ("drill: lost-token", "drill: zz-token", "item 8.1, drill: there is no drill “zz-token”")
    ],
    f"{NEALE}/tables/cancel.yaml": [
        *(
            ("minor: true", f"{key}: zz", f"step 9, {key}: there is no step “zz”")
            for key in ("after", "needs", "answers", "calls", "gate", "until", "during")
        ),
        ("minor: true", "needs: zz.1", "step 9, needs: there is no working called “zz”"),
        (
            "minor: true",
            "needs: send.zz",
            "step 9, needs: there is no step in the working “send” called “zz”",
        ),
        ("minor: true", "only_if: not zz", "step 9, only_if: there is no fact “zz”"),
        ("closing: 7a", "closing: zz", "marks: there is no step “zz”"),
        ("seat: Y, do: key out", "seat: Z, do: key out", "step 9, seat: there is no role “Z”"),
        ("do: key out", "do: zz out", "step 9, do: there is no act “zz”"),
        ("do: key out", "do: key zz", "step 9, do: “key” cannot be followed by “zz”"),
        ("do: key out", "do: form zz", "step 9, do: there is no form “zz”"),
        ("do: key out", "do: bell 9-9", "step 9, do: there is no bell code “9-9”"),
        ("say consent", "say zz", "step 4, do: there is no phrase for the other end “zz”"),
        ("due: 7b", "due: zz", "item 1 of register (column: remarks), due: there is no step “zz”"),
        ('since: "3"', "since: zz", "item 1 of register (column: remarks), since: there is no step “zz”"),
        ("column: remarks", "column: zz", "column: there is no column “zz”"),
        ("column: remarks", "note: zz", "note: there is no note “zz”"),
    ],
    "blockworks/instruments/daido/tables/cancel-midway.yaml": [
        (
            "take: hold-train",
            "take: zz",
            "item 1 of steps (take: zz), take: there is no table “daido/zz”",
        ),
        ("take: hold-train", "take: cancel-midway", "take: it borrows from itself"),
        ("to: 4b", "to: zz", "(take: cancel), to: there is no step in daido/cancel called “zz”"),
        ("to: 4b", "from: zz", "(take: cancel), from: there is no step in daido/cancel called “zz”"),
        ("to: 4b", "to: 4b, without: [zz]", "without: there is no step in daido/cancel called “zz”"),
        ("{3a: {", "{zz: {", "change: there is no step in daido/cancel called “zz”"),
        ("[4a, h1, h2]", "[4a, zz]", "change 3b, after: there is no step “zz”"),
    ],
    f"{INDIA}/drills/crossing.yaml": [
        ("table: send-train", "table: zz", "(name: in-1), table: there is no table “neale/zz”"),
        ("train: first", "train: zz", "(name: in-1), train: there is no train “zz”"),
        ("train: first", "to: zz, train: first", "to: there is no step in neale/send-train called “zz”"),
        ("between: [W, X]", "between: [W, Y]", "between: there is no end “W:Y”"),
        ("[in-1.arrives]", "[in-1.zz]", "waits: there is no step in the working “in-1” called “zz”"),
        ("[in-1.arrives]", "[zz.arrives]", "waits: there is no working called “zz”"),
        ("in-1.token take", "in-1.token zz", "waits: “token” cannot be followed by “zz”"),
        ("Send %(first)s", "Send %(zz)s", "briefs: there is no station or train “zz”"),
        ("trains:", "phrases: [zz]\ntrains:", "phrases: there is no group of phrases “zz”"),
        ("trains:", "forms: [zz]\ntrains:", "forms: there is no form “zz”"),
        ("trains:", "duties: [zz]\ntrains:", "duties: there is no group of duties “zz”"),
        ("trains:", "instruments: [zz]\ntrains:", "instruments: there is no instrument “zz”"),
        ("trains:", "for: {zz: {}}\ntrains:", "for: there is no family “zz”"),
        ("trains:", "like: zz\ntrains:", "like: there is no file in the rule book's folder called “zz”"),
        (
            "{title: The same",
            "{only: [zz], title: The same",
            "variant alike, only: there is no instrument “zz”",
        ),
    ],
    f"{INDIA}/drills/emergency-signals.yaml": [
        (
            "divide train=first]",
            "divide train=zz]",
            "variant no-tail-lamp, cue seen, do: there is no train “zz”",
        ),
        ("[divide train=first]", "[zz]", "variant no-tail-lamp, cue seen, do: there is no effect “zz”"),
        ("movement entering", "movement zz", "cue lamp, when: there is no movement “zz”"),
        ("phrases: [emergency]", "phrases: []", "needs “say seen”, which the drill does not have"),
    ],
    f"{INDIA}/drills/obstruction.yaml": [
        (
            "failure: {<<: *failure,",
            "failure: {bwm: zz,",
            "variant after-line-clear, failure: there is no fault “zz”",
        ),
    ],
    f"{INDIA}/faults/bwm-4.29.yaml": [
        ("stage: calling", "stage: zz", "item 1, stage: there is no stage “zz”"),
        ("cause: bells", "cause: zz", "item 1, cause: there is no cause “zz”"),
        ("book: bwm", "book: bwm\nfamily: zz", "family: there is no family “zz”"),
    ],
    f"{INDIA}/failure-stages.yaml": [
        ("to: asked", "to: zz", "asked, to: there is no step in send-train called “zz”")
    ],
    f"{INDIA}/authorities.yaml": [
        ("[instrument-sound,", "[zz,", "authority line-clear, needs: there is no condition “zz”"),
        ("when: [suspended", "when: [zz", "authority paper-line-clear, when: there is no condition “zz”"),
    ],
    f"{INDIA}/conduct.yaml": [
        ("- say noted", "- say zz", "harmless: there is no phrase for the other end “zz”"),
        ("  refuse: [", "  zz: [", "meanings: there is no meaning “zz”"),
    ],
    f"{INDIA}/detours.yaml": [
        ("table: cancel-midway", "table: zz", "table cancel, table: there is no table “neale/zz”"),
        (
            "lifted_by: removal",
            "lifted_by: zz",
            "detour refusal-in-words, lifted_by: there is no table under",
        ),
        ("[own holds,", "[own zz,", "detour cancel, when: there is no fact “own zz”"),
    ],
    f"{INDIA}/words.yaml": [("%(train)s", "%(zz)s", "wording: there is no blank under “fields” called “zz”")],
    f"{NEALE}/manifest.yaml": [
        ("book: india", "book: zz", "book: there is no rule book “zz”"),
        ("machine: Neale", "machine: Zz", "machine: there is no class “Zz”"),
        ("drawing: ball.html", "drawing: zz.html", "drawing: there is no template “zz.html”"),
        ("  shift: {}", "  zz: {}", "shared_drills: there is no shared drill “zz”"),
        ("bwm: bwm-4.29-25", "bwm: zz", "shared drill obstruction, fault: there is no fault “zz”"),
        ("faults: [bwm-4.29", "faults: [zz, bwm-4.29", "faults: there is no list of failures “zz”"),
        ("  closing: BWM", "  zz: BWM", "authorities: there is no authority “zz”"),
        ("  six-tokens:", "  zz:", "happenings: there is no happening “zz”"),
    ],
    "blockworks/instruments/daido/manifest.yaml": [
        ("W-X: neale-ball", "W-X: zz", "variant with-neale, sections: there is no instrument “zz”"),
        (
            "{6a: {rule",
            "{zz: {rule",
            "table_changes, change: there is no step in india/paper-line-clear called “zz”",
        ),
    ],
    f"{NEALE}/tour-ball.yaml": [
        ("{token: {read", "{zz: {read", "part receiver-cover, view: there is no key")
    ],
    "assessments/practice/course/course.yaml": [
        ("[take-charge,", "[zz,", "(title: Coming on duty), lessons: there is no drill “zz”"),
        ("variant: stopping", "variant: zz", "quick_start, variant: there is no variant “zz”"),
    ],
    "assessments/scoring/registers.yaml": [
        ("alike: {refused:", "alike: {zz:", "alike: there is no note “zz”")
    ],
}


@pytest.mark.parametrize(
    ("name", "old", "new", "expected"),
    [pytest.param(name, *each, id=each[2]) for name, listed in MISTAKES.items() for each in listed],
)
def test_a_name_that_does_not_exist_is_reported(edit, name, old, new, expected):
    found = checks.problems([edit(name, old, new)])

    assert [each for each in found if each.file == name and expected in each.reason], found
