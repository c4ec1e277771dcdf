from typing import cast

from django import forms
from django.contrib import messages
from django.contrib.auth import logout
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from mechdrill.accounts.models import User
from mechdrill.common.forms import posted, succeeds
from mechdrill.courses.roster.membership import in_real_courses
from mechdrill.privacy.deletion import delete_account
from mechdrill.privacy.visitors import KEPT_FOR


class DeletionForm(forms.Form):
    password = forms.CharField(
        label=_("Password"), strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )
    is_sure = forms.BooleanField(label=_("I understand that this cannot be undone."), label_suffix="")


@sensitive_post_parameters()
@never_cache
@login_required
def account(request: HttpRequest) -> HttpResponse:
    user, form = cast(User, request.user), DeletionForm(posted(request))
    if not user.has_usable_password():
        del form.fields["password"]
    if succeeds(form, lambda: delete_account(request, user, form.cleaned_data.get("password", ""))):
        logout(request)
        messages.info(request, _("Your account and your data have been deleted."))
        return redirect("/")
    courses = [member.course for member in in_real_courses().filter(user=user).select_related("course")]
    return render(request, "privacy/account.html", {"form": form, "courses": courses, "days_kept": KEPT_FOR.days})


app_name = "privacy"
urlpatterns = [path("", account, name="account")]
