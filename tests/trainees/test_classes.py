import re
from datetime import timedelta

import pytest
from django.contrib.auth import get_user
from django.contrib.auth.hashers import identify_hasher
from django.core.management import CommandError, call_command
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from trainees import sign_ups, slips
from trainees.models import Class, User

pytestmark = pytest.mark.django_db
ROSTER = "Emp No\tName\tStation\n007\tTrainee 07\tAMV\n008\t<b>Trainee 08</b>\t\n"
CHOSEN = {"new_password1": "line clear 47", "new_password2": "line clear 47"}


class Teacher:
    def __init__(self, number, role="instructor"):
        self.user, self.client = User.objects.create_user(number, name=number, role=role), Client()
        self.client.force_login(self.user)
        self.client.post(reverse("classes"), {"name": f"Class of {number}"})
        self.group = self.user.classes_taught.get()

    def post(self, route, *args, **data):
        return self.client.post(reverse(route, args=[self.group.pk, *args]), data, follow=True)

    def enrol(self, text=ROSTER):
        page = self.post("roster-import", pasted=text)
        return (
            self.post("roster-confirm", sealed=page.context["sealed"]) if "sealed" in page.context else page
        )


def passwords(page):
    return re.findall(r'slip-password">([^<]+)', page.text)


def sign_in(number, password):
    client = Client()
    client.page = client.post(reverse("sign-in"), {"username": number, "password": password})
    return client


def account(number):
    return User.objects.get(staff_number=number)


@pytest.fixture
def teacher():
    return Teacher("I1")


def test_a_preview_saves_nothing_and_importing_twice_duplicates_nobody(teacher):
    assert "&lt;b&gt;Trainee 08" in teacher.post("roster-import", pasted=ROSTER).text
    assert User.objects.count() == 1
    assert "New accounts: 2" in teacher.enrol().text
    assert "Already in the class: 2" in teacher.enrol().text
    assert User.objects.count() == 3


def test_a_second_import_shows_its_changes_and_erases_nothing(teacher):
    teacher.enrol()
    corrected = "Emp No,Name\n007,Trainee Seven"
    assert "“Trainee 07” becomes “Trainee Seven”" in teacher.post("roster-import", pasted=corrected).text
    teacher.enrol(corrected)
    assert (account("007").name, account("007").station) == ("Trainee Seven", "AMV")
    assert "only by leading zeros" in teacher.enrol("Emp No,Name\n7,Trainee Seven").text


@pytest.mark.parametrize(
    ("number", "cause"), [("i1", "an instructor’s account"), ("007", "another instructor’s class")]
)
def test_a_roster_cannot_take_an_instructor_or_another_classs_trainee(teacher, number, cause):
    teacher.enrol()
    other = Teacher("I2")
    assert re.search(f"Row 3: .*{cause}", other.enrol(f"Emp No,Name\n900,New\n{number},Mine").text)
    assert cause in other.post("class-roster", staff_number=number, name="Mine").text
    assert not other.group.trainees.exists()
    assert not User.objects.filter(staff_number="900").exists()


def test_a_preview_is_checked_again_when_confirmed_and_fits_only_its_class(teacher):
    other = Teacher("I2")
    sealed = other.post("roster-import", pasted=ROSTER).context["sealed"]
    assert "out of date" in teacher.post("roster-confirm", sealed=sealed).text
    teacher.enrol()
    assert "another instructor’s class" in other.post("roster-confirm", sealed=sealed).text
    assert not other.group.trainees.exists()


def test_enrolling_an_account_that_exists_gives_no_power_over_it(teacher):
    own = User.objects.create_user("007", "my own words", name="Own Name")
    teacher.enrol()
    teacher.enrol()
    assert own in teacher.group.trainees.all()
    assert teacher.post("roster-reset", own.pk).status_code == 404
    assert len(passwords(teacher.post("class-slips"))) == 1
    assert get_user(sign_in("007", "my own words")).name == "Own Name"


def test_a_removed_trainee_keeps_the_account_and_nobody_else_inherits_it(teacher):
    teacher.enrol()
    teacher.post("roster-remove", pk := account("007").pk)
    assert teacher.post("roster-reset", pk).status_code == 404
    other = Teacher("I2")
    other.post("class-roster", staff_number="007", name="Mine")
    assert other.group.trainees.get().name == "Trainee 07"
    assert other.post("roster-reset", pk).status_code == 404


def test_a_slip_leads_only_to_choosing_a_password(teacher, settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.PBKDF2PasswordHasher"]
    teacher.enrol()
    page = teacher.post("class-slips")
    assert "no-store" in page["Cache-Control"]
    stored, slip = account("007").password, passwords(page)[0]
    assert identify_hasher(stored).decode(stored)["iterations"] == slips.ITERATIONS
    client = sign_in("००७", slip)
    asked = client.get(reverse("history")).url
    assert asked.startswith(reverse("first-password"))
    assert "other than the one" in client.post(asked, dict.fromkeys(CHOSEN, slip)).text
    assert client.post(asked, CHOSEN).url == reverse("history")
    assert get_user(client).slip_issued is None
    assert not account("007").check_password(slip)
    assert client.post(asked, CHOSEN).url == reverse("change-password")
    assert len(passwords(teacher.post("class-slips", again=""))) == 1


def test_a_reset_signs_out_lifts_the_lock_and_is_not_repeated_by_reloading(teacher):
    teacher.enrol()
    earlier = sign_in("007", passwords(teacher.post("class-slips"))[0])
    assert [sign_in("007", "wrong").page.status_code for _ in range(5)][-1] == 429
    drawn = timezone.now().isoformat()
    [slip] = passwords(teacher.post("roster-reset", account("007").pk, drawn=drawn))
    assert "already made" in teacher.post("roster-reset", account("007").pk, drawn=drawn).text
    assert get_user(earlier).is_anonymous
    assert get_user(sign_in("007", slip)) == account("007")
    User.objects.update(slip_issued=timezone.now() - timedelta(days=15))
    assert "has expired" in sign_in("007", slip).page.text


def test_slips_printed_at_the_server_give_its_address_on_the_network(teacher, settings):
    settings.BLOCKWORKS_NETWORK_URL = "http://cabin.test:8000/"
    teacher.enrol()
    page = teacher.client.post(reverse("class-slips", args=[teacher.group.pk]), headers={"host": "localhost"})
    assert page.text.count("http://cabin.test:8000/") == 2


def test_a_class_is_renamed_shared_and_never_left_without_an_instructor(teacher):
    other = Teacher("I2")
    teacher.enrol()
    assert "needs an instructor" in teacher.post("class-remove-instructor", teacher.user.pk).text
    assert "No instructor has" in teacher.post("class-details", colleague="007").text
    teacher.post("class-details", name="Batch 4")
    assert "Batch 4" not in other.client.get(reverse("classes")).text
    teacher.post("class-details", colleague="i2")
    assert "Batch 4" in other.client.get(reverse("classes")).text
    teacher.post("class-remove-instructor", teacher.user.pk)
    assert not Class.objects.taught_by(teacher.user).exists()


def test_an_administrator_makes_and_promotes_instructors_but_cannot_step_down(teacher):
    head = Teacher("A1", "administrator")
    [slip] = passwords(head.client.post(reverse("people"), {"staff_number": "i9", "name": "New"}))
    assert get_user(sign_in("I9", slip)).role == "instructor"
    teacher.enrol()
    seen = passwords(teacher.post("class-slips"))[0]
    details = {"staff_number": "007", "name": "Seven", "role": "instructor", "is_active": "on"}
    head.client.post(reverse("person", args=[account("007").pk]), details)
    assert account("007").is_instructor
    assert not account("007").check_password(seen)
    assert teacher.post("roster-reset", account("007").pk).status_code == 404
    assert head.client.post(reverse("person", args=[head.user.pk]), details).status_code == 404


def test_sign_up_is_limited_for_each_address_and_can_be_turned_off(monkeypatch, settings):
    def sign_up(number, address="127.0.0.1"):
        form = {
            "name": "A",
            "staff_number": number,
            "password1": "line clear 47",
            "password2": "line clear 47",
        }
        return Client(REMOTE_ADDR=address).post(reverse("sign-up"), form).status_code

    monkeypatch.setattr(sign_ups, "PER_HOUR", 2)
    assert [sign_up(1), sign_up(2), sign_up(3), sign_up(4, "127.0.0.2")] == [302, 302, 429, 302]
    settings.BLOCKWORKS_SIGN_UP = False
    assert sign_up(5, "127.0.0.3") == 403
    assert reverse("sign-up") not in Client().get(reverse("sign-in")).text
    assert User.objects.count() == 3


def test_the_command_imports_all_or_nothing(teacher, tmp_path):
    (file := tmp_path / "roster.csv").write_text(ROSTER + "I1\tAn instructor\n")
    with pytest.raises(CommandError, match="Row 4"):
        call_command("import_roster", file, "--class", "Batch 5")
    assert (User.objects.count(), Class.objects.count()) == (1, 1)
    file.write_text(ROSTER)
    for _ in range(2):
        call_command("import_roster", file, "--class", "Batch 5", "--instructor", "i1")
    assert teacher.user.classes_taught.get(name="Batch 5").trainees.count() == 2


def test_pages_make_the_same_queries_for_6_trainees_and_600():
    def counts(teacher, size):
        text = "Emp No,Name\n" + "".join(f"T{size}-{n},Trainee\n" for n in range(size))
        teacher.enrol(text)
        assert len(set(passwords(teacher.post("class-slips")))) == size
        found = []
        for visit in (
            lambda: teacher.client.get(reverse("classes")),
            lambda: teacher.client.get(reverse("people")),
            lambda: teacher.client.get(reverse("class-roster", args=[teacher.group.pk])),
            lambda: teacher.post("roster-import", pasted=text),
        ):
            with CaptureQueriesContext(connection) as queries:
                assert visit().status_code == 200
            found.append(len(queries))
        return found

    assert counts(Teacher("A1", "administrator"), 6) == counts(Teacher("A2", "administrator"), 600)
