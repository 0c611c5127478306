"""Properties, and who has which role on them."""

from collections.abc import Collection

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from assessments.projects.access import CONSULTANTS, access_property, access_roles, require_staff
from assessments.projects.audit import record, record_edit
from assessments.projects.errors import Refused
from assessments.projects.models import Action, Property, PropertyRole, Role, User


@transaction.atomic
def create_property(*, by: User, name: str, address: str = "") -> Property:
    require_staff(by)
    prop = Property.objects.create(organisation_id=by.organisation_id, name=name, address=address)
    prop.roles.create(user=by, role=Role.CONSULTANT)
    record(Action.PROPERTY_CREATED, name, by=by, prop=prop)
    return prop


@transaction.atomic
def change_property(property_id: int, *, by: User, name: str, address: str = "") -> Property:
    """Name and address are printed in reports, so changing them is an edit like any other."""
    prop = access_property(by, property_id, CONSULTANTS, lock=True)
    if (name, address) != (prop.name, prop.address):
        prop.name, prop.address = name, address
        record_edit(Action.PROPERTY_CHANGED, ", ".join(filter(None, [name, address])), by=by, prop=prop)
    return prop


@transaction.atomic
def set_roles(property_id: int, *, by: User, member_id: int, roles: Collection[str]) -> None:
    prop = access_roles(by, property_id, lock=True)
    member = get_object_or_404(User, pk=member_id, organisation_id=prop.organisation_id)
    if member.is_client and set(roles) - {Role.OWNER}:
        raise Refused(_("A client can only be an owner."))
    if member == by and not by.is_administrator and Role.CONSULTANT not in roles:
        raise Refused(_("You cannot take away your own access. Ask an administrator."))
    prop.roles.filter(user=member).delete()
    PropertyRole.objects.bulk_create(PropertyRole(property=prop, user=member, role=role) for role in set(roles))
    record(Action.ROLES_CHANGED, f"{member.email}: {', '.join(sorted(roles)) or '–'}", by=by, prop=prop)
