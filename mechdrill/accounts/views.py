from copy import copy

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import AuthenticationForm, SetPasswordForm
from django.contrib.auth.views import LoginView
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.decorators import method_decorator
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from rest_framework.authtoken.models import Token

from mechdrill.accounts import lockout
from mechdrill.accounts.entry import user_of_link
from mechdrill.accounts.forms import ForgottenForm, InvitationForm, SignUpForm
from mechdrill.accounts.links import invite_instructor, mail_reset_links, reset_link, site_address
from mechdrill.accounts.models import User
from mechdrill.accounts.setup import live_link
from mechdrill.accounts.visitors import as_visitor, claim, hand_over, is_placeholder, keeping_open_tabs, start_session
from mechdrill.common.forms import posted
from mechdrill.common.refusal import Refused


def _form(request: HttpRequest) -> SignUpForm:
    # A copy, because a form that fails has already written the refused name into its instance.
    return SignUpForm(posted(request), instance=copy(as_visitor(request.user)), initial={"username": ""})


@sensitive_post_parameters()
@never_cache
@lockout.telling_browsers_apart
def sign_up(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated and not as_visitor(request.user):
        return redirect("/")
    form = _form(request)
    if user := form.register():
        start_session(request, user)
        after = request.GET.get("next", "")
        return redirect(after if after.startswith("/") and url_has_allowed_host_and_scheme(after, None) else "/")
    return render(request, "accounts/sign_up.html", {"form": form})


@sensitive_post_parameters()
@never_cache
@lockout.telling_browsers_apart
def setup(request: HttpRequest, token: str) -> HttpResponse:
    form = _form(request)
    with transaction.atomic():
        link = live_link(token).select_for_update().first()
        if link is None:
            raise Http404
        if user := form.register(is_administrator=True):
            link.delete()
    if user:
        start_session(request, user)
        return redirect("/")
    return render(request, "accounts/sign_up.html", {"form": form, "is_setup": True})


@method_decorator(lockout.telling_browsers_apart, "dispatch")
class SignIn(LoginView):
    template_name = "accounts/sign_in.html"

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        hand_over(as_visitor(self.request.user), form.get_user())
        with keeping_open_tabs(self.request):
            return super().form_valid(form)


def mail_context(request: HttpRequest) -> dict[str, bool]:
    return {"can_send_mail": settings.CAN_SEND_MAIL}


@sensitive_post_parameters()
@never_cache
@lockout.telling_browsers_apart
def enter(request: HttpRequest, pk: int, token: str) -> HttpResponse:
    """Opening the link changes nothing, so a mail scanner cannot use it up."""
    if (user := user_of_link(pk, token)) is None:
        raise Refused(_("This link was used already or has expired. Sign in, or ask for a new one."), status=404)
    own = request.user if isinstance(request.user, User) and not request.user.is_visitor else None
    may_claim = own is not None and own != user and is_placeholder(user)
    if own and may_claim and "claim" in request.POST:
        claim(user, own)
        return redirect("/courses/")
    form = SetPasswordForm(user, posted(request))
    if form.is_valid():
        hand_over(as_visitor(request.user), form.save())
        lockout.forget_failures(user.username)
        Token.objects.filter(user=user).delete()
        start_session(request, user)
        return redirect("/courses/")
    return render(request, "accounts/enter.html", {"form": form, "account": user, "may_claim": may_claim})


def forgotten(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(posted(request))
    if settings.CAN_SEND_MAIL and form.is_valid():
        mail_reset_links(form.cleaned_data["email"])
        messages.info(request, _("If an account has that address, a link is on its way."))
        return redirect("accounts:sign-in")
    return render(request, "accounts/forgotten.html", {"form": form})


@login_required
@never_cache
def people(request: HttpRequest) -> HttpResponse:
    """The administrator invites instructors, and resets any password."""
    if not request.user.is_superuser:
        raise PermissionDenied
    form, outcome = InvitationForm(posted(request)), None
    if form.is_valid() and "reset" in request.POST:
        outcome = reset_link(form.cleaned_data["username"], site_address(request))
    elif form.is_valid():
        outcome = invite_instructor(site=site_address(request), **form.cleaned_data)
    instructors = User.objects.filter(is_instructor=True).order_by("username")
    return render(request, "accounts/people.html", {"form": form, "outcome": outcome, "instructors": instructors})
