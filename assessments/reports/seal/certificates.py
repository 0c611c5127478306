"""The certificates that seal: making, opening and describing them."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12 as pkcs12_format
from cryptography.x509.oid import NameOID

from assessments.reports.seal.messages import gettext_noop

SELF_SIGNED_LIFE = timedelta(days=3653)
MAX_NAME_BYTES = 64  # RFC 5280, ub-common-name
MIN_RSA_BITS = 2048


class BadCertificate(ValueError):
    """A certificate that cannot be used. The message gives the cause, and is in the site's catalogue."""


@dataclass(frozen=True)
class CertificateInfo:
    subject: str
    fingerprint: str  # SHA-256, as `openssl x509 -fingerprint -sha256` prints it
    self_signed: bool
    not_after: datetime


def generate_self_signed(organisation_name: str, passphrase: bytes) -> bytes:
    """A new key and certificate as PKCS#12. Its name says that it is self-signed, so every PDF reader shows that."""
    suffix = " (self-signed)"
    organisation = " ".join(_printable(organisation_name).split()) or "vext"
    name = x509.Name(
        [
            x509.NameAttribute(NameOID.ORGANIZATION_NAME, _cut(organisation, MAX_NAME_BYTES)),
            x509.NameAttribute(NameOID.COMMON_NAME, _cut(organisation, MAX_NAME_BYTES - len(suffix)) + suffix),
        ]
    )
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    signing_only = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    now = datetime.now(UTC)
    certificate = (
        x509.CertificateBuilder()
        .subject_name(name)
        .issuer_name(name)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))  # a worker's clock may be behind
        .not_valid_after(now + SELF_SIGNED_LIFE)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(signing_only, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    encryption = serialization.BestAvailableEncryption(passphrase) if passphrase else serialization.NoEncryption()
    return pkcs12_format.serialize_key_and_certificates(b"vext", key, certificate, None, encryption)


def describe_certificate(pkcs12: bytes, passphrase: bytes) -> CertificateInfo:
    """Who a PKCS#12 file names. Raises `BadCertificate` unless it can seal a report today."""
    return describe(open_for_sealing(pkcs12, passphrase)[1])


def open_for_sealing(
    pkcs12: bytes, passphrase: bytes
) -> tuple[rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey, x509.Certificate, list[x509.Certificate]]:
    try:
        key, certificate, chain = pkcs12_format.load_key_and_certificates(pkcs12, passphrase or None)
    except (ValueError, UnsupportedAlgorithm) as error:
        cause = gettext_noop("The passphrase is wrong, or the file is not a PKCS#12 file (.p12 or .pfx).")
        raise BadCertificate(cause) from error
    if key is None or certificate is None:
        raise BadCertificate(gettext_noop("The file must hold both the private key and its certificate."))
    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey) or (
        isinstance(key, rsa.RSAPrivateKey) and key.key_size < MIN_RSA_BITS
    ):
        raise BadCertificate(gettext_noop("The key must be RSA of at least 2048 bits, or ECDSA."))
    now = datetime.now(UTC)
    if now > certificate.not_valid_after_utc:
        raise BadCertificate(gettext_noop("The certificate has expired. Use a current one."))
    if now < certificate.not_valid_before_utc:
        raise BadCertificate(gettext_noop("The certificate is not valid yet."))
    usages = [each.value for each in certificate.extensions if isinstance(each.value, x509.KeyUsage)]
    if any(not (usage.digital_signature or usage.content_commitment) for usage in usages):
        raise BadCertificate(gettext_noop("The certificate's key usage does not allow signing."))
    return key, certificate, chain


def read_certificate(data: bytes) -> x509.Certificate:
    load = x509.load_pem_x509_certificate if b"-----BEGIN" in data else x509.load_der_x509_certificate
    try:
        return load(data)
    except (ValueError, x509.InvalidVersion) as error:
        raise BadCertificate(gettext_noop("The file is not a certificate in PEM or DER form.")) from error


def describe(certificate: x509.Certificate) -> CertificateInfo:
    subject = certificate.subject
    common, organisation = (
        ", ".join(str(each.value) for each in subject.get_attributes_for_oid(oid))
        for oid in (NameOID.COMMON_NAME, NameOID.ORGANIZATION_NAME)
    )
    name = common if organisation in common else ", ".join(filter(None, [common, organisation]))
    return CertificateInfo(
        subject=_printable(name or subject.rfc4514_string()),
        fingerprint=certificate.fingerprint(hashes.SHA256()).hex(":").upper(),
        self_signed=certificate.issuer == certificate.subject,
        not_after=certificate.not_valid_after_utc,
    )


def _printable(text: str) -> str:
    """A stranger's name is printed on a terminal, so it may hold no control characters."""
    return "".join(character if character.isprintable() else " " for character in text)


def _cut(text: str, size_bytes: int) -> str:
    return text.encode()[:size_bytes].decode(errors="ignore")
