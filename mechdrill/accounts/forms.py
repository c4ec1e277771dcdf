from django import forms
from django.contrib.auth.forms import UserCreationForm
from django.db import IntegrityError, transaction
from django.utils.translation import gettext_lazy as _

from mechdrill.accounts.models import USERNAME_LENGTH, User


class SignUpForm(UserCreationForm[User]):
    """Given a visitor as its instance, it turns that same account into a named one."""

    class Meta:
        model = User
        fields = ["username", "email"]
        labels = {"username": _("Username"), "email": _("Email (optional)")}
        help_texts = {"username": _("Letters, digits and @ . + - _ only.")}

    def register(self, is_administrator: bool = False) -> User | None:
        """The account, or None with the reason among the form's errors."""
        if not self.is_valid():
            return None
        self.instance.is_visitor, self.instance.stored_bytes = False, 0
        self.instance.is_staff = self.instance.is_superuser = is_administrator
        try:
            with transaction.atomic():
                return self.save()
        except IntegrityError:  # Someone took the name since it was checked.
            self.add_error("username", self.instance.unique_error_message(User, ["username"]))
            return None


class InvitationForm(forms.Form):
    username = forms.CharField(label=_("Username"), max_length=USERNAME_LENGTH, validators=[User.username_validator])
    email = forms.EmailField(label=_("Email (optional)"), required=False)


class ForgottenForm(forms.Form):
    email = forms.EmailField(label=_("Email"))
