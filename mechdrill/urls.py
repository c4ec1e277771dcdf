from django.contrib import admin
from django.urls import include, path
from django.views.i18n import set_language
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from mechdrill.accounts import api as accounts_api
from mechdrill.courses.api import urls as courses_api
from mechdrill.jobs import api as jobs_api
from mechdrill.papers import api as papers_api
from mechdrill.practice import api as practice_api
from mechdrill.practice import bank_api, report_api
from mechdrill.privacy import api as privacy_api
from mechdrill.server import health
from mechdrill.study import api as study_api

# Routes are tried in order, so those of an exam come first.
api = [
    *courses_api.routes,
    *accounts_api.routes,
    *bank_api.routes,
    *practice_api.routes,
    *report_api.routes,
    *study_api.routes,
    *privacy_api.routes,
    *papers_api.routes,
    *jobs_api.routes,
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("", SpectacularSwaggerSplitView.as_view(url_name="api:schema"), name="docs"),
]

urlpatterns = [
    path("api/v1/", include((api, "api"))),
    path("", include("mechdrill.practice.urls")),
    path("", include("mechdrill.courses.urls")),
    path("", include("mechdrill.papers.views")),
    path("", include("mechdrill.study.urls")),
    path("account/", include("mechdrill.privacy.views")),
    path("jobs/", include("mechdrill.jobs.views")),
    path("accounts/", include("mechdrill.accounts.urls")),
    path("admin/", admin.site.urls),
    path("healthz", health.alive),
    path("readyz", health.ready),
    path("language/", set_language, name="set-language"),
]

handler400 = "mechdrill.errors.bad_request"
handler403 = "mechdrill.errors.forbidden"
handler404 = "mechdrill.errors.not_found"
handler500 = "mechdrill.errors.server_error"
