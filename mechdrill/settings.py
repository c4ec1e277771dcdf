"""Every setting has a working default. docs/running.md lists the environment variables."""

import gc
import json
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext
import environ
from django.core.exceptions import ImproperlyConfigured

from mechdrill import data_folder

# Nearly all garbage is freed without the collector, whose usual pace slows both starting up and serving.
gc.set_threshold(50_000)
django_stubs_ext.monkeypatch()
env = environ.Env()
PACKAGE = Path(__file__).parent
DATA_FOLDER = data_folder.locate()


def _read(name: str, parse: Callable[[str], Any], default: Any, expected: str) -> Any:
    """An empty variable, as compose.yaml passes on, counts as unset."""
    try:
        return parse(text) if (text := env.str(name, default="")) else default
    except ValueError:
        raise ImproperlyConfigured(f"{name} must be {expected}") from None


# Hosts that do not share the data folder must be given one key.
_own_key = data_folder.secret_key(DATA_FOLDER)
SECRET_KEY = env.str("MECHDRILL_SECRET_KEY", default="") or _own_key
DEBUG = False
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *env.list("MECHDRILL_HOSTS", default=[])]

# The public address. An https one switches on the production settings, for running behind a proxy that ends TLS.
SITE_URL = env.str("MECHDRILL_URL", default="").rstrip("/")
_site = urlsplit(SITE_URL)
if SITE_URL:
    if _site.scheme not in ("http", "https") or not _site.hostname or _site.path:
        raise ImproperlyConfigured("MECHDRILL_URL must look like https://host")
    ALLOWED_HOSTS.append(_site.hostname)
    CSRF_TRUSTED_ORIGINS = [SITE_URL]
IS_BEHIND_PROXY = _site.scheme == "https"
if IS_BEHIND_PROXY:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^healthz$", "^readyz$"]
    SECURE_HSTS_SECONDS = int(timedelta(days=365).total_seconds())
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    # Browsers' preload lists take months to leave, so joining them is for the domain's owner to decide.
    SILENCED_SYSTEM_CHECKS = ["security.W021"]

CAN_SEND_MAIL = bool(env.str("EMAIL_URL", default=""))
if CAN_SEND_MAIL:
    if not SITE_URL:
        raise ImproperlyConfigured("EMAIL_URL needs MECHDRILL_URL, the address that mailed links point to")
    globals().update(env.email_url("EMAIL_URL"))
    DEFAULT_FROM_EMAIL = env.str("MECHDRILL_MAIL_FROM", default="") or f"mechdrill@{_site.hostname}"
    EMAIL_TIMEOUT = 10
PASSWORD_RESET_TIMEOUT = int(timedelta(days=7).total_seconds())

INSTALLED_APPS = [
    "mechdrill",
    "mechdrill.privacy",
    "mechdrill.study",
    "mechdrill.papers",
    "mechdrill.courses",
    "mechdrill.jobs",
    "mechdrill.practice",
    "mechdrill.accounts",
    "questions",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "rest_framework",
    "rest_framework.authtoken",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "axes",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "mechdrill.server.static_files.StaticFiles",
    "mechdrill.server.static_files.CompressText",
    "mechdrill.server.connections.check_idle_connection",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "mechdrill.language.language_middleware",
    "mechdrill.guards.Guards",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
if IS_BEHIND_PROXY:
    MIDDLEWARE.insert(0, "mechdrill.server.addresses.behind_proxy")
ROOT_URLCONF = "mechdrill.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [PACKAGE.parent / "questions"],  # Each kind of answer has its template beside its code.
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "mechdrill.accounts.views.mail_context",
            ],
        },
    },
]

DATABASES: dict[str, dict[str, Any]] = {
    "default": env.db_url_config(url)
    if (url := env.str("DATABASE_URL", default=""))
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_FOLDER / "mechdrill.sqlite3"}
}
if DATABASES["default"].get("ENGINE") == "django.db.backends.sqlite3":
    # A submission that was acknowledged survives a power cut, and writers queue instead of failing.
    DATABASES["default"]["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
    }
elif DATABASES["default"].get("ENGINE") == "django.db.backends.postgresql":
    # A database host that has gone silent must give an error, and not hold a thread for minutes.
    _limits = {"connect_timeout": 5, "tcp_user_timeout": 20_000, "keepalives_idle": 10, "keepalives_interval": 5}
    DATABASES["default"]["OPTIONS"] = {**_limits, "prepare_threshold": 0, **DATABASES["default"].get("OPTIONS", {})}
else:
    raise ImproperlyConfigured("DATABASE_URL must start with postgres:// or sqlite://")
DATABASES["default"]["CONN_MAX_AGE"] = 600
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "OPTIONS": {"MAX_ENTRIES": 20_000},
    }
}
REDIS_URL = env.str("REDIS_URL", default="")
# A chunk whose worker has been silent for this long is given to another.
JOB_STALE_SECONDS = _read("MECHDRILL_STALE_SECONDS", float, 20, "a number")
UPLOAD_PATIENCE_SECONDS = _read("MECHDRILL_UPLOAD_SECONDS", float, 20, "a number")
API_RATE = env.str("MECHDRILL_API_RATE", default="") or "600/min"
SHELF_FOLDER = DATA_FOLDER / "shelf"
MEDIA_ROOT = DATA_FOLDER / "files"
STORAGES = {
    "default": _read(
        "MECHDRILL_STORAGE", json.loads, {"BACKEND": "django.core.files.storage.FileSystemStorage"}, "JSON"
    ),
    "staticfiles": {"BACKEND": "mechdrill.server.static_files.Storage"},
}
DATA_UPLOAD_MAX_MEMORY_SIZE = 512 * 1024

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "mechdrill.accounts.sessions.Backend"]
SESSION_ENGINE = "mechdrill.accounts.sessions"
# A PBKDF2 hash is replaced at its owner's next sign-in.
PASSWORD_HASHERS = ["mechdrill.accounts.passwords.Argon2Hasher", "django.contrib.auth.hashers.PBKDF2PasswordHasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "accounts:sign-in"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "practice:topics"
# A visitor's work hangs on this cookie alone.
SESSION_COOKIE_AGE = int(timedelta(days=365).total_seconds())
# Cookies are shared between the ports of one host, so another local Django site must not overwrite these.
SESSION_COOKIE_NAME = "mechdrill_session"
LANGUAGE_COOKIE_NAME = "mechdrill_language"
LANGUAGE_COOKIE_AGE = SESSION_COOKIE_AGE
CSRF_FAILURE_VIEW = "mechdrill.errors.stale_form"
# accounts/lockout.py says what is counted.
AXES_HANDLER = "mechdrill.accounts.lockout.Handler"
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_CALLABLE = "mechdrill.accounts.lockout.name_in_browser"
AXES_CLIENT_IP_CALLABLE = "mechdrill.accounts.lockout.network_of"
AXES_FAILURE_LIMIT = 10
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_COOLOFF_TIME = timedelta(minutes=10)
AXES_RESET_ON_SUCCESS = True
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_CALLABLE = "mechdrill.errors.locked_out"

LANGUAGE_CODE = "zh-hant"
LANGUAGES = [("zh-hant", "繁體中文"), ("en", "English")]
LOCALE_PATHS = [PACKAGE / "locale"]
TIME_ZONE = "Asia/Taipei"

STATIC_URL = "/static/"
STATIC_ROOT = DATA_FOLDER / "static"

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "rest_framework.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["mechdrill.rest.BoundedJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["mechdrill.rest.LenientJSONRenderer"],
    "DEFAULT_PAGINATION_CLASS": "mechdrill.rest.Pages",
    "DEFAULT_SCHEMA_CLASS": "mechdrill.openapi.Schema",
    "DEFAULT_THROTTLE_CLASSES": [
        "rest_framework.throttling.UserRateThrottle",
        "rest_framework.throttling.ScopedRateThrottle",
    ],
    "DEFAULT_THROTTLE_RATES": {
        "user": API_RATE,
        "accounts": "120/min",
    },
    "EXCEPTION_HANDLER": "mechdrill.errors.api_exception",
    "NUM_PROXIES": 0,  # `behind_proxy` has read the header.
    "PAGE_SIZE": 50,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Mechdrill API",
    "DESCRIPTION": "Practise and mark engineering questions. `POST /api/v1/visitors/` gives a token at once.",
    "VERSION": "1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"validatorUrl": None},
    "ENUM_NAME_OVERRIDES": {
        "AnswerKindEnum": "mechdrill.practice.question_shapes.KIND_NAMES",
        "StatusEnum": "mechdrill.practice.question_shapes.STATUSES",
        "LineStatusEnum": "mechdrill.practice.question_shapes.LINE_STATUSES",
        "RoleEnum": "mechdrill.courses.models.Role",
        "StaffRoleEnum": "mechdrill.courses.forms.STAFF_ROLES",
        "ReleaseEnum": "mechdrill.courses.models.Release",
        "ReferenceKindEnum": ["quantity", "expression"],
    },
}

_LOGS_JSON = env.str("MECHDRILL_LOG", default="") == "json"
if _LOGS_JSON:
    MIDDLEWARE.insert(0, "mechdrill.server.logs.log_requests")
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"},
        "json": {"()": "mechdrill.server.logs.JsonFormatter"},
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json" if _LOGS_JSON else "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"django": {"level": "ERROR"}, "mechdrill.requests": {"level": "INFO"}},
}
