import json
import math
import os
import subprocess
import sys
from pathlib import Path
from uuid import uuid4

import pytest

from assessments.scoring.assess import assess
from bench import live, load, pairs, scripts
from blockworks.live.routing import websocket_urlpatterns

pytestmark = pytest.mark.slow


def bench(*arguments):
    env = {name: value for name, value in os.environ.items() if name not in ("DATABASE_URL", "REDIS_URL")}
    command = [sys.executable, "-m", "bench", *arguments]
    return subprocess.run(command, cwd=Path(__file__).parents[2], env=env, capture_output=True, text=True)


@pytest.mark.parametrize("drill", scripts.DRILLS)
def test_a_pair_taps_a_faultless_run_at_one_act_a_second(drill):
    script = scripts.model(drill)
    assert [seat["score"] for seat in assess(script.snapshot, script.events)["seats"].values()] == [100, 100]
    assert "bell" not in {line.act.verb for line in script.lines}
    assert len(script.lines) / script.seconds == pytest.approx(1)


def test_an_act_is_lost_unless_it_is_acknowledged_and_reaches_the_far_desk():
    outcome = load.Outcome(sent=[load.Sent(uuid4(), name, at=1.0, behind=0) for name in "abc"])
    pair = load.Pair(pairs.PreparedRun(uuid4(), {}, ()), outcome)
    pair.waiting = {sent.key: (sent, "Y") for sent in outcome.sent}
    for seq, name in ((1, "a"), (2, "b")):
        pair.hear("X", 1.1, {"type": "update", "seq": seq, "notices": []})
        pair.hear("X", 1.1, {"type": "ack", "id": name, "seq": seq})
    for seq in (1, 3):
        pair.hear("Y", 1.25, {"type": "update", "seq": seq, "notices": []})
    pair.match()
    assert [sent.took for sent in outcome.sent] == [0.25, math.inf, math.inf]
    found = live.figures(outcome)
    assert (found["lost"], found["p95_ms"]) == (2, 1000 * load.LOST_AFTER)


def test_the_products_own_routes_have_no_relay():
    assert [str(route.pattern) for route in websocket_urlpatterns] == [
        "ws/runs/<uuid:run_id>/<str:seat>/",
        "",
    ]


def test_a_load_beyond_the_bounds_is_refused():
    assert "--pairs must be from 1 to 2000, not 2001" in bench("--pairs", "2001").stderr


def test_the_desks_and_the_relay_are_sent_the_same_acts():
    done = bench("--json", "--pairs", "4", "--seconds", "3")
    assert done.returncode == 0, done.stderr
    found = json.loads(done.stdout)
    desks, relay = found["table"]["blockworks"], found["table"]["relay"]
    assert (found["pairs"], found["lost"], desks["refused"]) == (4, 0, 0)
    assert desks["acts"] == relay["acts"] > 4
    assert found["cpu_ratio"] == round(desks["cpu_ms"] / relay["cpu_ms"], 2)
