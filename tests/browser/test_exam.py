"""From a pasted roster to a released result, with an instructor and two trainees at once."""

from playwright.sync_api import expect

from tests.browser.desk import Desk
from tests.browser.working import cancel, expect_full_marks, sign_off

PASSWORD = "a long way from the buffer stop"
ROSTER = "Emp No\tName\n00701\tTrainee 01\n00702\tTrainee 02\n00703\tTrainee 03"
CANCELLED = "Line clear cancelled: train not going"


def press(page, name):
    page.get_by_role("button", name=name).click()


def go(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def fill(page, **fields):
    for name, text in fields.items():
        page.locator(f"main [name={name}]").fill(text)


def enrol(instructor):
    """Returns the sign-in slips."""
    fill(instructor, staff_number="TI1", name="Sample instructor", password1=PASSWORD, password2=PASSWORD)
    press(instructor, "Make the account")
    go(instructor, "Classes")
    fill(instructor, name="Sample class")
    press(instructor, "Make the class")
    go(instructor, "Import a roster")
    instructor.get_by_label("Or cells pasted").fill(ROSTER)
    press(instructor, "Preview")
    press(instructor, "Import 3 trainees")
    press(instructor, "Make 3 sign-in slips")
    expect(instructor.locator(".slip")).to_have_count(3)
    numbers, passwords = (
        instructor.locator(f".slip-{part}").all_inner_texts() for part in ("number", "password")
    )
    go(instructor, "Done")
    return dict(zip(numbers, passwords, strict=True))


def sign_in(page, number, password):
    go(page, "Sign in")
    fill(page, username=number, password=password)
    press(page, "Sign in")
    fill(page, new_password1=PASSWORD, new_password2=PASSWORD)
    press(page, "Set the password")
    go(page, "My work")
    return page


def set_the_exam(instructor):
    go(instructor, "Exams")
    fill(instructor, title="Token working", minutes="10")
    press(instructor, "Save and choose drills")
    instructor.locator("#id_drill").select_option("neale-ball/cancel")
    expect(instructor.locator("#of-drill")).to_have_attribute("data-drill", "neale-ball/cancel")
    instructor.get_by_label("In pairs").check()
    press(instructor, "Add this drill")
    go(instructor, "Go to the mark sheet")
    go(instructor, "Make pairs")
    for name, seat in (("01", "X"), ("02", "Y"), ("03", "Absent")):
        instructor.get_by_label(f"Seat of Trainee {name}").select_option(label=seat)
    press(instructor, "Make the pairs")


def cancel_line_clear(x, y):
    """X loses the desk for a moment. Y forgets the register."""
    train = x.train[0]
    x.call(y)
    desk = x.page.url
    x.page.goto("about:blank")
    expect(y.find("[data-partner]")).to_have_attribute("data-state", "away")
    x.page.goto(desk)
    x.wait_for_link()
    cancel(x, y, train)
    x.write(remarks=f"{CANCELLED}. Balance {x.balance}", initials="SM")
    x.key("out")
    y.key("out")
    sign_off(x, y)


def test_a_roster_becomes_a_released_exam_result(visit, server):
    instructor = visit(path=server.setup_link.removeprefix(server.url))
    slips = enrol(instructor)
    one, two = (sign_in(visit(), number, slips[number]) for number in ("00701", "00702"))
    set_the_exam(instructor)
    expect(instructor.locator("#tally")).to_contain_text("2 sitting")

    for page in one, two:
        go(page, "Go to your desk")
    x, y = Desk(one), Desk(two)
    expect(x.find(".coach, [data-control=hint]")).to_have_count(0)
    expect(x.find("[data-control=skip]")).to_be_disabled()
    cancel_line_clear(x, y)

    for page in one, two:
        expect(page.locator("h1")).to_have_text("Handed in")
        go(page, "Back to my work")
        expect(page.locator(".exam-card")).to_contain_text("Handed in")
        expect(page.locator(".overall, .outcome")).to_have_count(0)
    expect(instructor.locator(".overall")).to_have_text(["Passed · 100", "Not passed · 70", "Not sat"])

    press(instructor, "Release the results")
    expect(one.locator(".overall")).to_have_text("Passed · 100")
    expect(two.locator(".overall")).to_have_text("Not passed · 70")
    for page in one, two:
        page.locator(".outcome").click()
    expect_full_marks(x)
    expect(two.locator(".finding").first).to_contain_text("Register")
