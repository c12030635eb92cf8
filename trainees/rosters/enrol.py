"""What a roster would do to a class, and doing it: all or nothing.

A staff number is no secret, so listing one never gives power over an account that exists. `by` is the
instructor who imports, or None at the server's own command line.
"""

from dataclasses import dataclass

from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from trainees.models import Class, Role, User
from trainees.rosters.entries import DETAILS, Entry
from trainees.rosters.errors import RosterError, at_row


@dataclass(frozen=True)
class Step:
    entry: Entry
    account: User | None
    is_member: bool
    # Whether the class may set this account's details and password.
    entrusted: bool

    @property
    def changes(self) -> dict[str, tuple[str, str]]:
        """Old and new, by field. An empty cell erases nothing."""
        if self.account is None or not self.entrusted:
            return {}
        pairs = {field: (getattr(self.account, field), getattr(self.entry, field)) for field in DETAILS}
        return {field: (old, new) for field, (old, new) in pairs.items() if new and new != old}


def plan(group: Class, entries: list[Entry], by: User | None) -> list[Step]:
    numbers = [entry.staff_number for entry in entries]
    listed = User.objects.filter(staff_number__in=numbers)
    accounts = {user.staff_number: user for user in listed}
    members = set(group.trainees.values_list("staff_number", flat=True))
    unpadded = {number.lstrip("0"): number for number in members}
    elsewhere: set[User] = set()
    entrusted = set(accounts.values())
    if by is not None and by.role != Role.ADMINISTRATOR:
        own = Class.objects.taught_by(by)
        elsewhere = set(listed.filter(classes__isnull=False)) - set(listed.filter(classes__in=own))
        entrusted = set(listed.filter(entrusted_to__in=own))

    steps, wrong = [], []
    for entry in entries:
        number = entry.staff_number
        account, twin = accounts.get(number), unpadded.get(number.lstrip("0"))
        cause = ""
        if account and account.role != Role.TRAINEE:
            cause = _("%(number)s is an instructor’s account, and cannot be enrolled.")
        elif account in elsewhere:
            cause = _("%(number)s is in another instructor’s class. An administrator can add them to yours.")
        elif twin and number not in members:
            cause = _("%(number)s differs from %(twin)s, already in this class, only by leading zeros.")
        if cause:
            wrong.append(at_row(entry.row, cause % {"number": number, "twin": twin}))
        steps.append(Step(entry, account, number in members, account is None or account in entrusted))
    if wrong:
        raise RosterError(*wrong)
    return steps


def enrol(group: Class, entries: list[Entry], by: User | None) -> list[Step]:
    try:
        with transaction.atomic():
            steps = plan(group, entries, by)
            _carry_out(group, steps)
    except IntegrityError:
        raise RosterError(_("Somebody took one of these staff numbers just now. Try again.")) from None
    return steps


def _carry_out(group: Class, steps: list[Step]) -> None:
    accounts = [step.account or _new_account(step.entry) for step in steps]
    changed = []
    for step, account in zip(steps, accounts, strict=True):
        if step.changes:
            changed.append(
                User(pk=account.pk, **{f: getattr(step.entry, f) or getattr(account, f) for f in DETAILS})
            )
    User.objects.bulk_create([account for account in accounts if account.pk is None])
    User.objects.bulk_update(changed, DETAILS, batch_size=100)
    group.trainees.add(*accounts)
    group.entrusted.add(*(account for step, account in zip(steps, accounts, strict=True) if step.entrusted))


def _new_account(entry: Entry) -> User:
    """It has no password until its slip is printed."""
    details = {field: getattr(entry, field) for field in DETAILS}
    return User(staff_number=entry.staff_number, password=make_password(None), **details)


def summary(steps: list[Step]) -> str:
    return _("New accounts: %(new)s. Accounts joining: %(joining)s. Already in the class: %(members)s.") % {
        "new": sum(step.account is None for step in steps),
        "joining": sum(step.account is not None and not step.is_member for step in steps),
        "members": sum(step.is_member for step in steps),
    }
