"""Each user's language. It is kept in the account, and copied to the cookie that pages and sockets read."""

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from blockworks_utils.http import View
from trainees.models import User
from trainees.views import next_page

YEAR = 365 * 24 * 3600


class LanguageForm(forms.Form):
    language = forms.ChoiceField(choices=settings.LANGUAGES)


def _remember(response: HttpResponse, language: str) -> HttpResponse:
    secure = settings.SESSION_COOKIE_SECURE
    response.set_cookie(
        settings.LANGUAGE_COOKIE_NAME, language, YEAR, secure=secure, httponly=True, samesite="Lax"
    )
    return response


def language_middleware(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        chosen = getattr(request.user, "language", "")
        if not chosen or chosen == request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME):
            return get_response(request)
        translation.activate(chosen)
        response = get_response(request)
        return response if settings.LANGUAGE_COOKIE_NAME in response.cookies else _remember(response, chosen)

    return middleware


@require_POST
def choose(request: HttpRequest) -> HttpResponse:
    form = LanguageForm(request.POST)
    if not form.is_valid():
        return HttpResponseBadRequest(_("Blockworks is not translated into that language."))
    language = form.cleaned_data["language"]
    User.objects.filter(pk=request.user.pk or 0).update(language=language)
    return _remember(redirect(next_page(request) or "home"), language)
