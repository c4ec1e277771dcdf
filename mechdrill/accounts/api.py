from copy import copy
from typing import Any, cast

from django.contrib.auth import authenticate
from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.authtoken.models import Token
from rest_framework.exceptions import AuthenticationFailed, ValidationError
from rest_framework.permissions import AllowAny, BasePermission
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from mechdrill.accounts.forms import SignUpForm
from mechdrill.accounts.links import invite_instructor, mail_reset_links, reset_link, site_address
from mechdrill.accounts.models import USERNAME_LENGTH, User
from mechdrill.accounts.visitors import as_visitor, create_visitor, hand_over, start_session
from mechdrill.common.api import ShapedView


class CredentialsSerializer(serializers.Serializer[Any]):
    username = serializers.CharField(max_length=USERNAME_LENGTH)
    password = serializers.CharField(trim_whitespace=False, max_length=1000)


class SignUpSerializer(CredentialsSerializer):
    email = serializers.CharField(required=False, allow_blank=True)


class AccountSerializer(serializers.Serializer[Any]):
    username = serializers.CharField()
    is_visitor = serializers.BooleanField()


class TokenSerializer(AccountSerializer):
    token = serializers.CharField(help_text="Send it as `Authorization: Token <token>`.")


def _with_token(request: Request, user: User) -> Response:
    if request.user.is_authenticated and request.auth is None:
        start_session(request._request, user)  # The caller came with a session, which must go on working.
    token = Token.objects.get_or_create(user=user)[0]
    return Response({**AccountSerializer(user).data, "token": token.key}, status=201)


class EntranceView(ShapedView):
    permission_classes = [AllowAny]
    throttle_scope = "accounts"


class Visitors(EntranceView):
    @extend_schema(request=None, responses={201: TokenSerializer})
    def post(self, request: Request) -> Response:
        """Start with no sign-up."""
        visitor = create_visitor()
        return Response(
            {**AccountSerializer(visitor).data, "token": Token.objects.create(user=visitor).key}, status=201
        )


class Accounts(EntranceView):
    @extend_schema(request=SignUpSerializer, responses={201: TokenSerializer})
    def post(self, request: Request) -> Response:
        """Sign up. A visitor who calls this keeps their work."""
        sent = self.sent(SignUpSerializer)
        password = sent["password"]
        form = SignUpForm(
            {**sent, "password1": password, "password2": password},
            instance=copy(as_visitor(request.user)),
        )
        if user := form.register():
            return _with_token(request, user)
        raise ValidationError(
            {field.rstrip("12"): [str(error) for error in errors] for field, errors in form.errors.items()}
        )


class Tokens(EntranceView):
    @extend_schema(request=CredentialsSerializer, responses={201: TokenSerializer})
    def post(self, request: Request) -> Response:
        """Sign in. A visitor who calls this brings their work along."""
        user = authenticate(request._request, **self.sent(CredentialsSerializer))
        if user is None:
            raise AuthenticationFailed(_("The username or password is wrong."))
        hand_over(as_visitor(request.user), user)
        return _with_token(request, user)


class Me(APIView):
    @extend_schema(responses=AccountSerializer)
    def get(self, request: Request) -> Response:
        return Response(AccountSerializer(request.user).data)


class MyToken(APIView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        """Revoke the caller's token."""
        Token.objects.filter(user=cast(User, request.user)).delete()
        return Response(status=204)


class InvitationSerializer(serializers.Serializer[Any]):
    username = serializers.CharField(max_length=USERNAME_LENGTH, validators=[User.username_validator])
    email = serializers.EmailField(default="", allow_blank=True)


class LinkSerializer(serializers.Serializer[Any]):
    username = serializers.CharField()
    link = serializers.CharField(allow_null=True, help_text="Null where the account already has a password.")


class ForgottenSerializer(serializers.Serializer[Any]):
    email = serializers.EmailField()


class IsAdministrator(BasePermission):
    def has_permission(self, request: Request, view: APIView) -> bool:
        return request.user.is_superuser


class Instructors(ShapedView):
    permission_classes = [IsAdministrator]

    @extend_schema(request=InvitationSerializer, responses={201: LinkSerializer})
    def post(self, request: Request) -> Response:
        """Invite an instructor."""
        return Response(invite_instructor(site=site_address(request), **self.sent(InvitationSerializer)), status=201)


class ResetLinks(ShapedView):
    permission_classes = [IsAdministrator]

    @extend_schema(request=InvitationSerializer, responses={201: LinkSerializer})
    def post(self, request: Request) -> Response:
        """A one-time link that sets an account's password."""
        return Response(reset_link(self.sent(InvitationSerializer)["username"], site_address(request)), status=201)


class Forgotten(EntranceView):
    @extend_schema(request=ForgottenSerializer, responses={204: None})
    def post(self, request: Request) -> Response:
        """Mail a one-time link, if the server can send mail and an account has the address."""
        mail_reset_links(self.sent(ForgottenSerializer)["email"])
        return Response(status=204)


routes = [
    path("instructors/", Instructors.as_view(), name="instructors"),
    path("reset-links/", ResetLinks.as_view(), name="reset-links"),
    path("forgotten/", Forgotten.as_view(), name="forgotten"),
    path("visitors/", Visitors.as_view(), name="visitors"),
    path("accounts/", Accounts.as_view(), name="accounts"),
    path("tokens/", Tokens.as_view(), name="tokens"),
    path("me/", Me.as_view(), name="me"),
    path("me/token/", MyToken.as_view(), name="my-token"),
]
