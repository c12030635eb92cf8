from typing import Any

from django import forms
from django.contrib.auth import forms as auth
from django.utils.translation import gettext_lazy as _

from blockworks_utils.text import has_control_characters, one_line
from trainees import slips
from trainees.models import User

PASSWORD_HELP = _("At least 8 characters. Not all digits, not a common password, and not like your name.")


def checked_name(typed: str) -> str:
    name = one_line(typed)
    if has_control_characters(name):
        raise forms.ValidationError(_("A name cannot hold control characters."))
    return name


class SignInForm(auth.AuthenticationForm):
    error_messages = {
        **auth.AuthenticationForm.error_messages,
        "invalid_login": _("That staff number and password do not match an account."),
    }

    def confirm_login_allowed(self, user: Any) -> None:
        super().confirm_login_allowed(user)
        if slips.has_expired(user):
            raise forms.ValidationError(_("That slip has expired. Ask your instructor for a new one."))


class AccountForm(auth.BaseUserCreationForm[User]):
    class Meta:
        model = User
        fields = ["name", "staff_number"]
        field_classes = {"staff_number": auth.UsernameField}
        help_texts = {
            "name": _("As it should be printed on your register, in any script."),
            "staff_number": _("You sign in with this."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["staff_number"].widget.attrs.pop("autofocus")
        self.fields["name"].widget.attrs.update(autofocus=True, autocomplete="name", dir="auto")
        self.fields["password1"].help_text = PASSWORD_HELP
        self.fields["password2"].label = _("Password again")
        self.fields["password2"].help_text = ""

    def clean_name(self) -> str:
        return checked_name(self.cleaned_data["name"])

    def clean_staff_number(self) -> str:
        return User.normalize_username(self.cleaned_data["staff_number"])


class InstructorForm(forms.ModelForm[User]):
    class Meta:
        model = User
        fields = ["staff_number", "name"]

    def clean_name(self) -> str:
        return checked_name(self.cleaned_data["name"])

    def clean_staff_number(self) -> str:
        return User.normalize_username(self.cleaned_data["staff_number"])


class PersonForm(InstructorForm):
    class Meta:
        model = User
        fields = ["staff_number", "name", "role", "is_active"]
        labels = {"is_active": _("May sign in")}
        help_texts = {"role": _("A trainee who is promoted leaves their classes and gets a new slip.")}


class FirstPasswordForm(auth.SetPasswordForm):  # type: ignore[type-arg]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = PASSWORD_HELP
        self.fields["new_password1"].widget.attrs["autofocus"] = True
        self.fields["new_password2"].label = _("New password again")
        self.fields["new_password2"].help_text = ""

    def clean_new_password1(self) -> str:
        password: str = self.cleaned_data["new_password1"]
        if self.user.check_password(password):
            raise forms.ValidationError(_("Choose a password other than the one on your slip."))
        return password


class PasswordForm(auth.PasswordChangeForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = PASSWORD_HELP
        self.fields["new_password2"].label = _("New password again")
        self.fields["new_password2"].help_text = ""
