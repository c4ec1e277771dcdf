from django.contrib.auth.views import LogoutView, PasswordChangeView
from django.urls import path

from mechdrill.accounts import views

app_name = "accounts"
urlpatterns = [
    path("sign-up/", views.sign_up, name="sign-up"),
    path("sign-in/", views.SignIn.as_view(), name="sign-in"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path(
        "password/",
        PasswordChangeView.as_view(template_name="accounts/password.html", success_url="/"),
        name="password",
    ),
    path("enter/<int:pk>/<slug:token>/", views.enter, name="enter"),
    path("forgotten/", views.forgotten, name="forgotten"),
    path("people/", views.people, name="people"),
    path("setup/<slug:token>/", views.setup, name="setup"),
]
