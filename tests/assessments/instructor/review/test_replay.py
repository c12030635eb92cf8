import json
import threading

from playwright.sync_api import expect

from assessments.instructor.review import rescoring
from assessments.instructor.review.replay_frames import record
from blockworks.live import runs
from blockworks.railway.view import view


def test_a_recording_adds_up_to_what_each_desk_last_saw(sample):
    run = sample.work(sample.clean).seat.run
    first, *rest = record(run, str)["frames"]
    for seat in "XY":
        seen = first["desks"][seat]["view"]
        for frame in rest:
            changes = frame["desks"][seat].get("view", {})
            ends = {key: end | changes.get("ends", {}).get(key, {}) for key, end in seen["ends"].items()}
            seen = seen | changes | {"ends": ends}
        assert seen == view(runs.line(run), seat)


def test_a_recording_grows_in_step_with_its_run(sample):
    def size(turns):
        script = sample.clean.after("1", *["X key out", "X key in"] * turns)
        return len(json.dumps(record(sample.work(script).seat.run, str)))

    small, middle, large = size(20), size(40), size(60)
    assert 0 < large - middle < 1.1 * (middle - small)


def test_a_trainee_sees_only_their_own_findings(sample):
    url = f"/replay/{sample.work(sample.clean.without('7', '23b')).seat.run_id}/"
    for user, seats in ((sample.x, {"X"}), (sample.y, {"Y"}), (sample.instructor, {"X", "Y"})):
        assert {finding["seat"] for finding in sample.client(user).get(url).context["findings"]} == seats


def test_an_instructor_replays_a_query_waives_it_and_marks_the_class_again(
    browser, live_server, sample, monkeypatch
):
    attempt = sample.work(sample.clean.without("7", "23b").instead("19", "X bell 2"))
    sample.act(sample.x, attempt, "query", reason="I repeated the number, but the line was noisy.")
    page, complaints = browser.new_page(viewport={"width": 1366, "height": 768}), []
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
    page.on("websocket", lambda socket: complaints.append(socket.url))
    cookies = sample.client(sample.instructor).cookies
    page.context.add_cookies(
        [{"name": n, "value": c.value, "url": live_server.url} for n, c in cookies.items()]
    )
    page.goto(live_server.url + sample.review)
    page.get_by_role("link", name="See this moment").click()
    expect(page.locator("[data-finding='X-0']")).to_have_attribute("aria-current", "true", timeout=30_000)
    moment = page.locator("[data-clock]").inner_text()
    assert moment in page.locator("[data-finding='X-0']").inner_text()
    x, slider = page.frame_locator("iframe[data-seat=X]"), page.get_by_role("slider")
    expect(x.get_by_role("timer")).to_have_text(moment)
    slider.press("End")
    expect(x.locator(".register tbody")).to_contain_text("AK")
    page.locator(".flags button").last.click()
    expect(page.locator("[data-finding][data-severity=critical]")).to_have_attribute("aria-current", "true")
    slider.press("Home")
    expect(x.locator(".register tbody")).not_to_contain_text("AK")
    expect(x.locator(".journal [role=log] p")).to_have_count(0)
    page.get_by_label("Speed").select_option("8")
    page.get_by_role("button", name="Play").click()
    expect(x.locator(".conversation p").first).to_be_attached(timeout=30_000)
    slider.click()
    expect(page.get_by_role("button", name="Play")).to_be_visible()
    assert 0.4 < slider.evaluate("range => range.value / range.max") < 0.6

    page.goto(live_server.url + sample.review)
    page.get_by_label("Reason").fill("The telephone was faulty that morning.")
    page.get_by_role("button", name="Waive the finding").click()
    expect(page.get_by_text("0 open queries")).to_be_visible()
    page.get_by_role("link", name="Trainee 07").click()
    expect(page.get_by_text("Waived: it costs no marks")).to_be_visible()
    sample.publish(minor=30, major=40)
    page.goto(f"{live_server.url}{sample.review}rubric/")
    page.get_by_role("link", name="Mark again").click()
    page.get_by_label("Reason").fill("A stricter rubric")
    # The task is held back, to show that the page does not wait for it.
    go, work = threading.Event(), rescoring.work
    monkeypatch.setattr(rescoring, "work", lambda pk: go.wait(60) and work(pk))
    page.get_by_role("button", name="Show what would change").click()
    expect(page.get_by_role("progressbar", name="Marked 0 of 2")).to_be_visible()
    go.set()
    page.get_by_role("button", name="Apply these marks").click()
    expect(page.get_by_text("The new marks are in force")).to_be_visible()
    attempt.refresh_from_db()
    assert attempt.rubric["version"] == "C1"
    assert complaints == []
