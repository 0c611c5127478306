"""Tries a table of routes against everyone, through the real URL."""

from django.db import transaction
from django.urls import reverse

from assessments.projects.models import Event

WHO = ["consultant", "reviewer", "owner", "colleague", "administrator", "outsider"]
OK = "ok"  # whatever success is for that route

#                        consultant reviewer owner colleague administrator outsider
EVERYONE = (OK, OK, OK, OK, OK, OK)
STAFF = (OK, OK, 403, OK, OK, OK)
ADMINISTRATORS = (403, 403, 403, 403, OK, OK)
OWN_ADMINISTRATOR = (403, 403, 403, 403, OK, 404)
ONESELF = (OK, 404, 404, 404, 404, 404)
ANY_ROLE = (OK, OK, OK, 404, 404, 404)
ENGINEERS = (OK, OK, 403, 404, 404, 404)
CONSULTANT = (OK, 403, 403, 404, 404, 404)
ROLE_GIVERS = (OK, 403, 403, 404, OK, 404)
# To an owner, an unapproved report does not exist.
DRAFT_ENGINEERS = (OK, OK, 404, 404, 404, 404)
DRAFT_CONSULTANT = (OK, 403, 404, 404, 404, 404)
DRAFT_REVIEWER = (403, OK, 404, 404, 404, 404)


def assert_who_may_do_what(table, addresses, bodies, client_as, prefix=""):
    """A row is: route, method, a key of `addresses`, a key of `bodies`, the status of success, and who gets what."""
    stranger_gets = 401 if prefix else "sign-in"
    clients = {who: client_as(who) for who in [*WHO, "stranger"]}
    expected, found = {}, {}
    for route, method, subject, body, success, statuses in table:
        for who, status in zip(clients, [*statuses, stranger_gets], strict=True):
            case = f"{who}: {method} {route} ({subject})"
            expected[case] = success if status == OK else status
            with transaction.atomic():  # every request meets the same state
                events = Event.objects.count()
                response = getattr(clients[who], method)(reverse(prefix + route, args=addresses[subject]), bodies[body])
                to_sign_in = response.get("Location", "").startswith(reverse("sign-in"))
                found[case] = "sign-in" if to_sign_in else response.status_code
                assert status == OK or Event.objects.count() == events, f"{case} was refused, but changed something"
                transaction.set_rollback(True)
    assert found == expected
