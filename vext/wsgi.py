"""The WSGI entry point, `vext.wsgi:application`."""

import os
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "vext.settings")
django_application = get_wsgi_application()


def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
    if settings.BEHIND_HTTPS:
        environ["wsgi.url_scheme"] = "https"  # a proxy ends TLS; no forwarded header has to be trusted
    return django_application(environ, start_response)
