import subprocess
import sys

from playwright.sync_api import expect

from tests.support.server import MANAGE

PEOPLE = """
from django.test import Client
from trainees.models import Class, User
group = Class.objects.create(name="Sample batch")
for n in range(12):
    name, role = (f"Trainee {n:02}", "trainee") if n else ("Instructor 01", "instructor")
    user = User.objects.create_user(f"S{n:02}", name=name, role=role)
    (group.trainees if n else group.instructors).add(user)
    client = Client()
    client.force_login(user)
    print(*next((name, cookie.value) for name, cookie in client.cookies.items()))
"""


def test_an_instructor_pairs_a_class_then_pauses_messages_and_ends_a_pair(server, browser):
    command = [sys.executable, MANAGE, "shell", "-v0", "-c", PEOPLE]
    cookies = subprocess.run(command, env=server.env, capture_output=True, text=True, check=True).stdout
    errors = []

    def visit(person, path):
        name, value = cookies.splitlines()[person].split()
        context = browser.new_context(viewport={"width": 1366, "height": 768})
        context.add_cookies([{"name": name, "value": value, "url": server.url}])
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(server.url + path)
        return page

    def see(locator):
        expect(locator.first).to_be_visible(timeout=30_000)

    trainee, wall = visit(1, "/work/"), visit(0, "/classes/1/live/assign/")
    wall.check("[value='neale-ball/send-train']")
    wall.get_by_label("By hand").check()
    wall.get_by_role("button", name="Assign and pair").click()
    see(trainee.get_by_text("Trainee 02"))
    trainee.get_by_role("link", name="Go to your desk").click()
    see(wall.locator(".tile.offline", has_text="Trainee 02 not come yet"))

    wall.get_by_role("button", name="Pause all").click()
    see(trainee.get_by_text("Paused by the instructor"))
    trainee.keyboard.press("k")
    see(trainee.locator(".slip", has_text="has paused this run"))
    wall.get_by_label("Message").fill("<b>Eyes</b> front")
    wall.get_by_role("button", name="Send").click()
    see(trainee.locator(".notes", has_text="Instructor 01: <b>Eyes</b> front"))

    wall.locator(".tile", has_text="Trainee 01").get_by_role("link").click()
    see(wall.frame_locator("iframe").last.get_by_text("Paused by the instructor"))
    wall.get_by_role("button", name="Resume").click()
    wall.get_by_text("Robot…").click()
    wall.get_by_role("button", name="Replace Trainee 02").click()
    see(trainee.get_by_text("is worked by the robot"))
    wall.get_by_text("End…").click()
    wall.get_by_role("button", name="End this run").click()
    trainee.wait_for_url("**/debrief/")
    assert errors == []
