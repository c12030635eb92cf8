from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.validators import RegexValidator
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Role(models.TextChoices):
    ADMINISTRATOR = "administrator", _("Administrator")
    INSTRUCTOR = "instructor", _("Instructor")
    TRAINEE = "trainee", _("Trainee")


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(staff_number=User.normalize_username(username or ""))

    def create_user(self, staff_number: str, password: str | None = None, **fields: Any) -> "User":
        user = User(staff_number=User.normalize_username(staff_number), **fields)
        user.set_password(password)
        user.save(using=self._db)
        return user

    def create_superuser(self, staff_number: str, password: str | None = None, **fields: Any) -> "User":
        return self.create_user(staff_number, password, role=Role.ADMINISTRATOR, **fields)


class User(AbstractBaseUser):
    Role = Role

    staff_number = models.CharField(
        _("staff number"),
        max_length=32,
        unique=True,
        validators=[
            RegexValidator(
                r"\A[A-Za-z0-9][A-Za-z0-9/._-]*\Z",
                _("Use the letters A to Z and the digits 0 to 9, with / . _ or - between them."),
            )
        ],
        error_messages={"unique": _("This staff number already has an account.")},
    )
    name = models.CharField(_("name"), max_length=80)
    designation = models.CharField(_("designation"), max_length=80, blank=True)
    station = models.CharField(_("station"), max_length=80, blank=True)
    email = models.EmailField(_("email"), blank=True)
    # Set while the password is the one on a slip.
    slip_issued = models.DateTimeField(null=True, blank=True, editable=False)
    role = models.CharField(_("role"), max_length=16, choices=Role.choices, default=Role.TRAINEE)
    # Blank until chosen, so that the browser's own language serves.
    language = models.CharField(max_length=8, blank=True, editable=False)
    relaxed_bells = models.BooleanField(default=False, editable=False)
    is_active = models.BooleanField(_("active"), default=True)
    joined = models.DateTimeField(_("joined"), default=timezone.now)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "staff_number"
    REQUIRED_FIELDS = ["name"]

    def __str__(self) -> str:
        return self.name or self.staff_number

    @classmethod
    def normalize_username(cls, username: str) -> str:
        """sm-17 and SM-17 are one person, in whichever script the digits are typed."""
        typed = super().normalize_username(username).strip().upper()
        return "".join(str(int(letter)) if letter.isdecimal() else letter for letter in typed)

    def set_password(self, raw_password: str | None) -> None:
        super().set_password(raw_password)
        self.slip_issued = None

    def check_password(self, raw_password: str) -> bool:
        # Django may rehash through set_password, which is no choice of a new one.
        issued = self.slip_issued
        matches = super().check_password(raw_password)
        self.slip_issued = issued
        return matches

    @property
    def is_instructor(self) -> bool:
        return self.role in (Role.INSTRUCTOR, Role.ADMINISTRATOR)


class SetupKey(models.Model):
    """The key in the link that makes the first account. Only its digest is kept."""

    digest = models.CharField(max_length=64, primary_key=True)

    def __str__(self) -> str:
        return self.digest[:8]


class SignUp(models.Model):
    """An account made from an address within the last hour."""

    address = models.CharField(max_length=64, db_index=True)
    at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.address


class ClassQuerySet(models.QuerySet["Class"]):
    def taught_by(self, user: Any) -> "ClassQuerySet":
        """An instructor sees only their own classes, and an administrator all."""
        if not (user.is_active and getattr(user, "is_instructor", False)):
            return self.none()
        return self.all() if user.role == Role.ADMINISTRATOR else self.filter(instructors=user)


class Class(models.Model):
    name = models.CharField(_("name"), max_length=80)
    instructors = models.ManyToManyField(User, related_name="classes_taught")
    trainees = models.ManyToManyField(User, related_name="classes")
    # Accounts whose passwords the instructors may reset: those that the roster made or an administrator added.
    entrusted = models.ManyToManyField(User, related_name="entrusted_to")
    created = models.DateTimeField(default=timezone.now)

    objects = ClassQuerySet.as_manager()

    def __str__(self) -> str:
        return self.name
