"""A live run on a stopped wall clock, moved on from deadline to deadline."""

import time

from blockworks.live import clock, log, presence, runs, seats
from blockworks.live.robots import provider
from blockworks.models import Deadline
from blockworks.railway.acts import Act, checked
from tests.drills import snapshot


def beside_a_robot(mode="practise", robot="Y", **options):
    run = runs.create(snapshot("neale-ball/send-train", "stopping", **options), mode)
    seats.seat_robot(run, robot)
    presence.arrive(run.pk, "X" if robot == "Y" else "Y", run.pk.hex)
    return run


def watched(drill, variant="", **options):
    run = runs.create(snapshot(drill, variant, **options), "watch", seats.Visitor(guest="watcher"))
    presence.arrive(run.pk, presence.WATCHER, run.pk.hex)
    return run


def do(run, seat, verb, what="", key="", **args):
    return runs.act(run, checked(Act(seat, verb, what, "", args), runs.line(run)), key)


def pass_time(run, wait, seconds):
    end = time.time() + seconds
    while (due := Deadline.objects.get(run=run).due) is not None and due <= end:
        wait(max(0, due - time.time()) + 0.001)
        clock.fire(run.pk, due)
    wait(max(0, end - time.time()))


def done_by(run, seat):
    return [(e.kind, e.what) for e in runs.events(run) if e.seat == seat and e.kind != "link"]


def forget_everything():
    log.forget()
    provider().robots.forget()
    provider().coaches.forget()
