"""Settings. Importing them writes nothing; docs/running.md lists the environment variables."""

import os
import secrets
from datetime import timedelta

import django_stubs_ext

from blockworks.site import environment, paths, services

# Lets Django's classes take type arguments at run time.
django_stubs_ext.monkeypatch()

DATA = paths.data_folder()

DEBUG = False
# The throwaway key serves only commands that run without a data folder.
SECRET_KEY = (
    environment.secret("BLOCKWORKS_SECRET_KEY") or paths.stored_secret_key() or secrets.token_urlsafe(50)
)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *environment.hosts("BLOCKWORKS_HOSTS")]

BLOCKWORKS_GUESTS = environment.switch("BLOCKWORKS_GUESTS", default=True)
BLOCKWORKS_SIGN_UP = environment.switch("BLOCKWORKS_SIGN_UP", default=True)
# Where other computers reach this one. `serve` fills it in, for slips printed at the server itself.
BLOCKWORKS_NETWORK_URL = os.environ.get("BLOCKWORKS_NETWORK_URL", "")
BLOCKWORKS_GUEST_DAYS = environment.number("BLOCKWORKS_GUEST_DAYS", default=30)
BLOCKWORKS_SUPERVISES = "assessments.common.access.supervises"
BLOCKWORKS_COMPANY = "assessments.practice.live_robots.seats.LiveRobots"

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
    "assessments.instructor.classroom",
    "assessments.instructor.exams",
    "assessments.instructor.review",
    "assessments.instructor.records",
    "assessments.instructor.custom_drills",
    "blockworks.site",
    "blockworks.ops",
]

MIDDLEWARE = [
    "blockworks.ops.health.health_middleware",
    "django.middleware.security.SecurityMiddleware",
    "blockworks.site.csp.content_security_policy",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "trainees.language.language_middleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "blockworks.site.limits.no_nul_in_a_path",
    "trainees.first_password.first_password_middleware",
    "assessments.attempts.newer_format.NewerFormatMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "blockworks.site.urls"
ASGI_APPLICATION = "blockworks.site.asgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [paths.TEMPLATES, paths.INSTRUMENTS],
        "OPTIONS": {
            "loaders": [
                (
                    "django.template.loaders.cached.Loader",
                    [
                        "django.template.loaders.filesystem.Loader",
                        "django.template.loaders.app_directories.Loader",
                        "blockworks.desk.template_loader.DrawingLoader",
                    ],
                )
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

DATABASES = {"default": services.database(DATA)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = services.redis_url()
_PREFIX = os.environ.get("BLOCKWORKS_REDIS_PREFIX") or "blockworks"
CHANNEL_LAYERS = {"default": services.channel_layer(REDIS_URL, _PREFIX)}
CACHES = {"default": services.cache(REDIS_URL, _PREFIX)}
CELERY_TASK_ALWAYS_EAGER = not REDIS_URL
CELERY_TASK_EAGER_PROPAGATES = True
CELERY_BROKER_URL = REDIS_URL or "memory://localhost/"
# A bell may be waiting behind whoever sends a task, so sending fails fast. A worker waits for ever.
CELERY_BROKER_TRANSPORT_OPTIONS = {
    "global_keyprefix": f"{_PREFIX}:",
    "socket_connect_timeout": 2,
    "max_retries": 0,
}
CELERY_TASK_PUBLISH_RETRY_POLICY = {"max_retries": 1, "interval_start": 0}
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
# Every task is safe to run twice.
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 400_000  # kB: a class's PDF leaves a process large.
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False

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

BLOCKWORKS_TLS = environment.switch("BLOCKWORKS_TLS", default=False)
# Only these may say who the client is, and that it came by HTTPS.
BLOCKWORKS_PROXIES = environment.networks("BLOCKWORKS_PROXIES") or (
    ["127.0.0.1", "::1"] if BLOCKWORKS_TLS else []
)
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = BLOCKWORKS_TLS
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if BLOCKWORKS_TLS else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = BLOCKWORKS_TLS
# One person works both ends in two frames. The policy's frame-ancestors allows that, and overrides this.
X_FRAME_OPTIONS = "DENY" if BLOCKWORKS_TLS else "SAMEORIGIN"
# Browsers ignore this header over a classroom's plain HTTP, and log an error for it.
SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin" if BLOCKWORKS_TLS else None

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("hi", "हिंदी")]
LOCALE_PATHS = [paths.LOCALE]
TIME_ZONE = environment.time_zone("BLOCKWORKS_TIME_ZONE", default="Asia/Kolkata")
USE_TZ = True

STATIC_URL = "/static/"
STATIC_ROOT = DATA / "static"
STATICFILES_DIRS = [
    paths.STATIC,
    *((f"instruments/{each.parent.name}", each) for each in sorted(paths.INSTRUMENTS.glob("*/static"))),
]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "whitenoise.storage.CompressedStaticFilesStorage"},
}
# Modules import each other by plain name, so browsers revalidate rather than mix two versions.
WHITENOISE_MAX_AGE = 0

BLOCKWORKS_LOG = environment.one_of("BLOCKWORKS_LOG", ("error", "warning", "info"), default="warning")
# With DEBUG off, Django would otherwise only mail its errors.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} [{process}] {name}: {message}", "style": "{"}},
    "filters": {"no_keys": {"()": "blockworks.site.logs.NoKeys"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain", "filters": ["no_keys"]}},
    "root": {"handlers": ["console"], "level": BLOCKWORKS_LOG.upper()},
    "loggers": {"django.request": {"level": "ERROR"}},
}
