"""The British desk: three signal boxes, each in a browser of its own."""

from playwright.sync_api import expect

from tests.browser import working
from tests.browser.follower import follow_together

FITS = "document.documentElement.scrollHeight <= innerHeight && document.documentElement.scrollWidth <= innerWidth"


def test_three_signallers_pass_a_train_through_for_full_marks(run_factory, take_seat):
    path = run_factory.run("key-token/through-train", mode="learn", speed=4)
    a, b, c = boxes = [take_seat(path, seat) for seat in "ABC"]
    expect(b.instrument).to_have_count(2)
    expect(a.find(".lever .plate")).to_contain_text(["Section", "Home", "Distant"])
    expect(a.find(".sheet, [data-control^=key], [data-presses=key]")).to_have_count(0)
    expect(a.control("token give")).to_have_text("Hand token to driver")
    assert all(box.page.evaluate(FITS) for box in boxes)

    at_a, at_b, at_c = follow_together(boxes)

    assert {"token withdraw", "signal section off", "token give"} <= set(at_a)
    assert {"forward", "token take", "token insert", "token withdraw", "token give"} <= set(at_b)
    assert {"signal home off", "token take", "token insert"} <= set(at_c)
    for box in (a, b, c):
        working.expect_full_marks(box)
