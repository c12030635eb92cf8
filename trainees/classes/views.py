"""An instructor's classes, and who teaches each."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from trainees import roles
from trainees.classes.forms import ClassForm, ColleagueForm
from trainees.models import Class


@login_required
@never_cache
def classes(request: HttpRequest) -> HttpResponse:
    user = roles.instructor(request)
    form = ClassForm(user, request.POST if request.method == "POST" else None)
    if form.is_valid():
        with transaction.atomic():
            group = form.save()
            group.instructors.add(user)
        return redirect("class-roster", group.pk)
    groups = Class.objects.taught_by(user).annotate(size=Count("trainees", distinct=True))
    context = {"form": form, "groups": groups.prefetch_related("instructors").order_by("-created")}
    return render(request, "trainees/classes.html", context)


@login_required
@never_cache
def details(request: HttpRequest, class_id: int) -> HttpResponse:
    group = roles.taught_class(request, class_id)
    renaming = ClassForm(
        roles.instructor(request),
        request.POST if "name" in request.POST else None,
        instance=Class.objects.get(pk=class_id),
    )
    sharing = ColleagueForm(request.POST if "colleague" in request.POST else None)
    if renaming.is_valid():
        renaming.save()
        messages.success(request, _("The class is renamed."))
    elif sharing.is_valid():
        group.instructors.add(colleague := sharing.cleaned_data["colleague"])
        messages.success(request, _("%(name)s now teaches this class too.") % {"name": colleague.name})
    else:
        instructors = group.instructors.order_by("name")
        context = {"group": group, "renaming": renaming, "sharing": sharing, "instructors": instructors}
        return render(request, "trainees/class-details.html", context)
    return redirect("class-details", group.pk)


@login_required
@require_POST
@transaction.atomic
def remove_instructor(request: HttpRequest, class_id: int, user_id: int) -> HttpResponse:
    # Locked, so that two instructors cannot each leave the class to the other.
    group = Class.objects.select_for_update().get(pk=roles.taught_class(request, class_id).pk)
    leaving = get_object_or_404(group.instructors, pk=user_id)
    if group.instructors.count() == 1:
        messages.error(request, _("A class needs an instructor. Add another first."))
        return redirect("class-details", group.pk)
    group.instructors.remove(leaving)
    messages.success(request, _("%(name)s no longer teaches this class.") % {"name": leaving.name})
    return redirect("classes") if leaving == request.user else redirect("class-details", group.pk)
