"""Settings. Importing them writes nothing; docs/running.md lists the environment variables."""

import secrets
from datetime import timedelta

import django_stubs_ext

from blockworks.site import environment, paths

# Lets Django's classes take type arguments at run time.
django_stubs_ext.monkeypatch()

DATA = paths.data_folder()

DEBUG = False
# The throwaway key serves only commands that run without a data folder.
SECRET_KEY = paths.stored_secret_key() or secrets.token_urlsafe(50)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *environment.hosts("BLOCKWORKS_HOSTS")]

BLOCKWORKS_GUESTS = environment.switch("BLOCKWORKS_GUESTS", default=True)
BLOCKWORKS_SIGN_UP = environment.switch("BLOCKWORKS_SIGN_UP", default=True)
# Where other computers reach this one. `serve` fills it in, for slips printed at the server itself.
BLOCKWORKS_NETWORK_URL = ""
BLOCKWORKS_SUPERVISES = "assessments.access.supervises"
BLOCKWORKS_COMPANY = "assessments.company.crew.Crew"

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "axes",
    "blockworks",
    "trainees",
    "assessments",
    "assessments.classroom",
    "assessments.exams",
    "assessments.review",
    "assessments.records",
    "assessments.own",
    "blockworks.site",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "blockworks.site.policy.content_security_policy",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "trainees.first_password.comes_first",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "blockworks.site.urls"
ASGI_APPLICATION = "blockworks.site.asgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [paths.TEMPLATES],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA / "blockworks.sqlite3",
        "OPTIONS": {
            # A writer takes its lock at BEGIN, where it can wait, and readers never block it.
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL",
        },
    }
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

CHANNEL_LAYERS = {"default": {"BACKEND": "channels.layers.InMemoryChannelLayer", "CONFIG": {"capacity": 500}}}
CELERY_TASK_ALWAYS_EAGER = True
CELERY_TASK_EAGER_PROPAGATES = True
CELERY_BROKER_URL = "memory://localhost/"

AUTH_USER_MODEL = "trainees.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator",
        "OPTIONS": {"user_attributes": ["staff_number", "name"]},
    },
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "home"

# A class may share one address, so wrong passwords lock the account and never the room.
AXES_LOCKOUT_PARAMETERS = ["username"]
SILENCED_SYSTEM_CHECKS = ["axes.W006"]
AXES_USERNAME_FORM_FIELD = "username"
AXES_USERNAME_CALLABLE = "trainees.lockout.account"
AXES_LOCKOUT_CALLABLE = "trainees.lockout.refuse"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True

# Cookies ignore the port, so the usual names would clash with any other Django site on this machine.
SESSION_COOKIE_NAME = "blockworks_session"
CSRF_COOKIE_NAME = "blockworks_csrf"
# One person works both ends in two frames.
X_FRAME_OPTIONS = "SAMEORIGIN"
# Browsers ignore this header over a classroom's plain HTTP, and log an error for it.
SECURE_CROSS_ORIGIN_OPENER_POLICY = None

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English")]
TIME_ZONE = environment.time_zone("BLOCKWORKS_TIME_ZONE", default="Asia/Kolkata")
USE_TZ = True

STATIC_URL = "/static/"
STATIC_ROOT = DATA / "static"
STATICFILES_DIRS = [paths.STATIC]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "whitenoise.storage.CompressedStaticFilesStorage"},
}
# Modules import each other by plain name, so browsers revalidate rather than mix two versions.
WHITENOISE_MAX_AGE = 0

# With DEBUG off, Django would otherwise only mail its errors.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django.request": {"level": "ERROR"}},
}
