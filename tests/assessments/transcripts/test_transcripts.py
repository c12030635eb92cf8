import json
from io import StringIO
from random import Random

import pytest
from django.core.management import CommandError, call_command

from assessments.content.drills.catalogue import build
from assessments.scoring.assess import assess
from assessments.transcripts.play import Playing, report
from assessments.transcripts.read import Unreadable, decode, read
from assessments.transcripts.write import transcript
from blockworks.railway import acts, setup
from blockworks.railway.events import Event, evolve
from tests.runs import Script

RUN = Script().written_up()


def tapped(chance):
    """A run at two desks: the book's acts, beat by beat, with some left out, doubled or out of turn."""
    playing = Playing(build("neale-ball/send-train", chance.randrange(99)))
    script = [move.do for move in read(RUN.text).moves]

    def do(act, after):
        playing.time = round(playing.time + after, 2)
        playing.apply(acts.Act(act.seat, act.verb, act.what, act.end, act.args, playing.time))

    for planned in script:
        for act in chance.choices([[planned], [], [chance.choice(script), planned]], [30, 1, 2])[0]:
            if not isinstance(act, acts.Act):
                do(acts.checked(acts.Act("X", "skip"), playing.line), 1)
                do(acts.TICK, 25)
                continue
            act = acts.checked(act, playing.line)
            plunger = {
                what: acts.Act(act.seat, "plunger", what, act.end) for what in ("down", "up", "settle")
            }
            if act.verb == "bell":
                for beat in range(int(act.what)):
                    do(plunger["down"], 0.3 if beat else chance.uniform(0.5, 4))
                    last = beat == int(act.what) - 1 and "hold" in act.args
                    do(plunger["settle" if last else "up"], chance.choice([0.9] * 9 + [0.2]) if last else 0.1)
            else:
                do(plunger["up"] if act.verb == "release" else act, chance.uniform(0.1, 4))
    do(acts.checked(acts.Act("Y", "end"), playing.line), 3)
    return playing


def marks(result):
    return {
        name: (seat["passed"], seat["score"], [(f["kind"], f["step"], f["time"]) for f in seat["findings"]])
        for name, seat in result["seats"].items()
    }


@pytest.mark.parametrize("seed", range(60))
def test_a_run_downloaded_as_a_transcript_gets_the_same_marks(seed):
    playing = tapped(Random(seed))
    stored = [Event.from_json(json.loads(json.dumps(event.as_json()))) for event in playing.events]
    assert evolve(setup.start(playing.snapshot["layout"]), stored) == playing.line
    assert marks(report(transcript(playing.snapshot, stored))) == marks(assess(playing.snapshot, stored))


def test_what_a_trainee_wrote_survives_the_transcript():
    remark = 'He said "no" # a=b \\ ಕನ್ನಡ\u200b'
    playing = Script([]).played()
    playing.apply(acts.Act("X", "write", "1", "X:Y", {"remarks": remark}))
    assert read(transcript(playing.snapshot, playing.events)).moves[0].do.args == {"remarks": remark}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encoding_line_ends_case_and_spacing_do_not_matter(encoding):
    untidy = "# café\r\n" + RUN.text.upper().replace(" ", " \t").replace("\n", "\r\n\r\n ")
    assert marks(report(decode(untidy.encode(encoding)))) == marks(RUN.report())


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("", "line 1: the transcript is empty"),
        ("X bell 1", "line 1: a transcript begins with its drill"),
        ("\ndrill nonesuch", "line 2: There is no drill"),
        ("drill neale-ball/send-train\nseed seven", "line 2: expected one"),
        ("drill neale-ball/send-train\nQ bell 1", "line 2: This drill has no seat Q"),
        ("drill neale-ball/send-train\nX whistle", "line 2: There is no act called “whistle”"),
        ("drill neale-ball/send-train\nX bell 0", "line 2: “bell” cannot be followed by “0”"),
        ("drill neale-ball/send-train\nX say ask pn=1", "line 2: “say ask” has no pn"),
        ('drill neale-ball/send-train\nX write 1 remarks="a', "line 2: cannot read"),
        ("drill neale-ball/send-train\nwait -1", "line 2: wait takes seconds"),
        ("drill neale-ball/send-train\n09:00:00 X key in", "line 2: the clock cannot go back"),
        ("drill neale-ball/send-train\nX end\nX key in", "line 3: the run is already over"),
    ],
)
def test_an_unreadable_transcript_is_refused_with_its_line_and_cause(lines, message):
    with pytest.raises(Unreadable, match=message):
        report(lines)


def test_the_commands_print_json_and_exit_2_on_an_unreadable_file(tmp_path):
    def printed(*args):
        call_command(*args, "--json", stdout=(out := StringIO()))
        return json.loads(out.getvalue())

    path = tmp_path / "run.txt"
    path.write_text(RUN.without("7").text)
    [finding] = printed("assess", str(path))["seats"]["X"]["findings"]
    assert (finding["kind"], finding["step"], finding["rule"], finding["line"]) == (
        "missed",
        "7",
        "BWM 4.28(i)",
        9,
    )
    listed = {drill["id"]: drill for drill in printed("drills")}["neale-ball/send-train"]
    assert listed["seats"] == ["X", "Y"]
    assert "BWM 4.28(i)" in listed["rules"]
    path.write_text("drill neale-ball/send-train\nX dance")
    with pytest.raises(CommandError, match="line 2") as error:
        printed("assess", str(path))
    assert error.value.returncode == 2


def test_a_refusal_is_worded_in_the_rule_books_own_terms():
    (refusal,) = report("drill key-token/send-train\nB token take")["refused"]
    assert refusal["reason"] == "There is no driver here with a token to hand in."
