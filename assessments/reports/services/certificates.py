"""The certificate with which an organisation seals its reports."""

import secrets

from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates
from django.db import transaction
from django.utils.translation import gettext

from assessments.projects.access import require_administrator
from assessments.projects.audit import record
from assessments.projects.errors import Invalid
from assessments.projects.models import Action, Organisation, User
from assessments.reports import seal, vault
from assessments.reports.models import Certificate


@transaction.atomic
def upload_certificate(*, by: User, pkcs12: bytes, passphrase: bytes) -> Certificate:
    require_administrator(by)
    try:
        return _store(pkcs12, passphrase, by)
    except seal.BadCertificate as error:
        raise Invalid("file", gettext(str(error))) from error


@transaction.atomic
def certificate_for(member: User) -> Certificate:
    """The newest of the member's organisation. If it has none, a self-signed one is made."""
    organisation = Organisation.objects.select_for_update(no_key=True).get(pk=member.organisation_id)
    if certificate := organisation.certificates.first():
        return certificate
    passphrase = secrets.token_urlsafe().encode()
    return _store(seal.generate_self_signed(organisation.name, passphrase), passphrase, member)


def _store(pkcs12: bytes, passphrase: bytes, by: User) -> Certificate:
    described = seal.describe_certificate(pkcs12, passphrase)
    _key, public, _chain = load_key_and_certificates(pkcs12, passphrase or None)
    assert public is not None
    certificate = Certificate.objects.create(
        organisation_id=by.organisation_id,
        subject=described.subject,
        fingerprint=described.fingerprint,
        self_signed=described.self_signed,
        not_after=described.not_after,
        pem=public.public_bytes(Encoding.PEM).decode(),
        locked_pkcs12=vault.lock(pkcs12),
        locked_passphrase=vault.lock(passphrase),
    )
    record(Action.CERTIFICATE_ADDED, certificate, by=by)
    return certificate
