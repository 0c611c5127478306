"""The only ways to reach a property or a member. What is not yours does not exist (404); a wrong role is 403."""

from collections.abc import Collection

from django.core.exceptions import PermissionDenied
from django.db.models import Prefetch, QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from rest_framework.request import Request

from assessments.projects.models import Property, PropertyRole, Role, User

ANYONE = frozenset(Role)
ENGINEERS = frozenset({Role.CONSULTANT, Role.REVIEWER})
CONSULTANTS = frozenset({Role.CONSULTANT})
REVIEWERS = frozenset({Role.REVIEWER})


def signed_in(request: HttpRequest | Request) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def properties_of(user: User) -> QuerySet[Property]:
    """With `roles` holding the user's own roles only."""
    own = PropertyRole.objects.filter(user=user)
    return Property.objects.filter(pk__in=own.values("property")).prefetch_related(Prefetch("roles", own))


def access_property(user: User, property_id: int, roles: Collection[str], *, lock: bool = False) -> Property:
    """Every change under a property takes this one lock first, so edits, runs and approvals happen in turn."""
    prop = _in_organisation(user, property_id, lock)
    if not prop.held_roles:
        raise Http404
    if prop.held_roles.isdisjoint(roles):
        raise PermissionDenied
    return prop


def access_roles(user: User, property_id: int, *, lock: bool = False) -> Property:
    """For giving roles, which an administrator may do without seeing the property's contents."""
    if user.is_administrator:
        return _in_organisation(user, property_id, lock)
    return access_property(user, property_id, CONSULTANTS, lock=lock)


def _in_organisation(user: User, property_id: int, lock: bool) -> Property:
    properties = Property.objects.select_for_update() if lock else Property.objects.all()
    prop = get_object_or_404(properties, pk=property_id, organisation_id=user.organisation_id)
    prop.held_roles = frozenset(prop.roles.filter(user=user).values_list("role", flat=True))
    return prop


def require_administrator(user: User) -> None:
    if not user.is_administrator:
        raise PermissionDenied


def require_staff(user: User) -> None:
    if user.is_client:
        raise PermissionDenied


def access_member(administrator: User, member_id: int, *, lock: bool = False) -> User:
    require_administrator(administrator)
    members = User.objects.select_for_update(no_key=True) if lock else User.objects.all()
    return get_object_or_404(members, pk=member_id, organisation_id=administrator.organisation_id)
