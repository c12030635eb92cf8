"""What the bell trainer's page may send."""

from django import forms
from django.utils.translation import gettext_lazy as _

from blockworks.railway.bells import MOST_BEATS

LONGEST = 600


class StartForm(forms.Form):
    mode = forms.ChoiceField(choices=[("send", _("Send")), ("recognise", _("Recognise"))])


class AnswerForm(forms.Form):
    turn = forms.IntegerField()


class ChoiceForm(AnswerForm):
    choice = forms.CharField(max_length=200)


class TapsForm(AnswerForm):
    taps = forms.CharField(max_length=2000)

    def clean_taps(self) -> list[float]:
        try:
            stamps = [float(each) for each in self.cleaned_data["taps"].split(",")]
        except ValueError:
            raise forms.ValidationError(_("Taps are times in seconds, with commas between.")) from None
        if len(stamps) > 2 * MOST_BEATS:
            raise forms.ValidationError(_("A code has at most %(most)s beats."), params={"most": MOST_BEATS})
        if len(stamps) % 2 or stamps != sorted(stamps) or not all(0 <= each <= LONGEST for each in stamps):
            raise forms.ValidationError(
                _("Each press needs its release, in order, within %(most)s seconds."),
                params={"most": LONGEST},
            )
        return stamps
