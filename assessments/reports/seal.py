"""The PAdES seal on an approved report: make a certificate, seal with it, verify. No Django, no network."""

import hashlib
import io
import logging
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from asn1crypto import cms, keys, tsp
from asn1crypto.x509 import Certificate as Asn1Certificate
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12 as pkcs12_format
from cryptography.utils import CryptographyDeprecationWarning
from cryptography.x509.oid import NameOID

with warnings.catch_warnings():
    # pyHanko imports DSA, which is not used here; the warning would end up in the output of `vext verify`.
    warnings.simplefilter("ignore", CryptographyDeprecationWarning)
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign import attributes, fields, signers
    from pyhanko.sign.general import as_signing_certificate_v2, find_unique_cms_attribute
    from pyhanko.sign.validation.generic_cms import validate_sig_integrity
    from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
    from pyhanko_certvalidator.registry import SimpleCertificateStore

__all__ = [
    "BadCertificate",
    "CertificateInfo",
    "Verification",
    "describe_certificate",
    "generate_self_signed",
    "seal",
    "verify",
]

# pyHanko logs a traceback for each damaged file; `verify` returns the problem instead.
logging.getLogger("pyhanko").setLevel(logging.CRITICAL)

DIGEST = "sha256"
SELF_SIGNED_LIFE = timedelta(days=3653)
MAX_NAME_BYTES = 64  # RFC 5280, ub-common-name
MIN_RSA_BITS = 2048


def gettext_noop(message: str) -> str:
    """Marks a message for the site's catalogue. Django's own marker needs settings."""
    return message


NOT_A_PDF = gettext_noop("The file is not a PDF.")
DAMAGED = gettext_noop("The file is damaged or cut short, so its seal cannot be read.")
NO_SEAL = gettext_noop("The file has no seal.")
SEVERAL_SEALS = gettext_noop("The file has been signed again after it was sealed.")
NOT_COVERED = gettext_noop("The seal does not cover the whole file: something was added or removed after sealing.")
CHANGED = gettext_noop("The file has been changed after it was sealed.")
BROKEN_SEAL = gettext_noop("The seal itself has been changed, or was not made by vext.")
OTHER_SIGNER = gettext_noop("The seal is intact, but it was not made with the trusted certificate.")


class BadCertificate(ValueError):
    """A certificate that cannot be used. The message gives the cause, and is in the site's catalogue."""


@dataclass(frozen=True)
class CertificateInfo:
    subject: str
    fingerprint: str  # SHA-256, as `openssl x509 -fingerprint -sha256` prints it
    self_signed: bool
    not_after: datetime


@dataclass(frozen=True)
class Verification:
    """The signer is named only when the seal is intact. `trusted` is false unless a certificate was given."""

    ok: bool
    problem: str = ""
    signer: str = ""
    fingerprint: str = ""
    self_signed: bool = False
    trusted: bool = False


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
    return _describe(_open_for_sealing(pkcs12, passphrase)[1])


def seal(pdf: bytes, pkcs12: bytes, passphrase: bytes, *, reason: str) -> bytes:
    """The PDF with a PAdES B-B signature over the whole file."""
    key, certificate, chain = _open_for_sealing(pkcs12, passphrase)
    own, others = _asn1(certificate), [_asn1(each) for each in chain if each != certificate]
    key_der = key.private_bytes(
        serialization.Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    signer = signers.SimpleSigner(own, keys.PrivateKeyInfo.load(key_der), SimpleCertificateStore.from_certs(others))
    signer.signed_attr_prov_spec = _NamedCertificates([own, *others])

    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    if writer.prev.embedded_signatures:
        raise ValueError("The file is sealed already.")
    metadata = signers.PdfSignatureMetadata(
        field_name="Seal", reason=reason, md_algorithm=DIGEST, subfilter=fields.SigSeedSubFilter.PADES
    )
    output = io.BytesIO()
    signers.sign_pdf(writer, metadata, signer, output=output)
    sealed = output.getvalue()
    # An approved report never changes, so a seal that would not verify must not leave this function.
    if problem := verify(sealed).problem:
        raise RuntimeError(f"The new seal does not verify. {problem}")
    return sealed


def verify(pdf: bytes, trust: bytes | None = None) -> Verification:
    """Whether the file is, byte for byte, what was sealed. `trust` (PEM or DER) must be the very signer.

    Dates play no part: a report must stay verifiable long after its certificate has expired.
    """
    trusted_certificate = None if trust is None else _read_certificate(trust)
    try:
        certificate = _intact_signer(pdf)
        signer = _describe(certificate)
    except _NotIntact as error:
        return Verification(ok=False, problem=str(error))
    except Exception:  # a damaged file can make the PDF and ASN.1 parsers raise anything
        return Verification(ok=False, problem=DAMAGED)
    trusted = certificate == trusted_certificate
    problem = "" if trust is None or trusted else OTHER_SIGNER
    return Verification(not problem, problem, signer.subject, signer.fingerprint, signer.self_signed, trusted)


class _NotIntact(Exception):
    pass


def _intact_signer(pdf: bytes) -> x509.Certificate:
    if not pdf.startswith(b"%PDF-"):
        raise _NotIntact(NOT_A_PDF)
    signatures = PdfFileReader(io.BytesIO(pdf)).embedded_signatures
    if not signatures:
        raise _NotIntact(NO_SEAL)
    if len(signatures) > 1:
        raise _NotIntact(SEVERAL_SEALS)
    (signature,) = signatures

    start, gap_start, gap_end, rest = (int(each) for each in signature.byte_range)
    if not (0 == start < gap_start < gap_end and gap_end + rest == len(pdf)):
        raise _NotIntact(NOT_COVERED)
    # The gap holds the signature, which cannot sign itself. So it may hold one spelling only, to the last padding zero.
    expected = _envelope(signature).hex().upper().encode().ljust(gap_end - gap_start - 2, b"0")
    if pdf[gap_start:gap_end] != b"<" + expected + b">":
        raise _NotIntact(BROKEN_SEAL)

    digest = hashlib.sha256(pdf[:gap_start] + pdf[gap_end:]).digest()
    intact, valid = validate_sig_integrity(signature.signer_info, signature.signer_cert, "data", digest)
    if not intact:
        raise _NotIntact(CHANGED)
    if not valid:
        raise _NotIntact(BROKEN_SEAL)
    return x509.load_der_x509_certificate(signature.signer_cert.dump())


def _envelope(signature: EmbeddedPdfSignature) -> bytes:
    """The CMS structure as `seal` writes it, rebuilt from nothing but the signature and what it signs."""
    signed = signature.signer_info["signed_attrs"]
    named = {each["cert_hash"].native for each in find_unique_cms_attribute(signed, "signing_certificate_v2")["certs"]}
    own = signature.signer_cert
    certificates = {each.dump() for each in (own, *signature.other_embedded_certs)}
    if {hashlib.sha256(each).digest() for each in certificates} != named:
        raise _NotIntact(BROKEN_SEAL)
    signer_info = {
        "version": "v1",
        "sid": {"issuer_and_serial_number": {"issuer": own.issuer, "serial_number": own.serial_number}},
        "digest_algorithm": {"algorithm": DIGEST},
        "signed_attrs": cms.CMSAttributes(contents=signed.contents),
        "signature_algorithm": {"algorithm": "sha256_ecdsa" if own.public_key.algorithm == "ec" else "sha256_rsa"},
        "signature": signature.signer_info["signature"].native,
    }
    content = {
        "version": "v1",
        "digest_algorithms": [{"algorithm": DIGEST}],
        "encap_content_info": {"content_type": "data"},
        "certificates": [Asn1Certificate.load(each) for each in sorted(certificates)],
        "signer_infos": [signer_info],
    }
    return cms.ContentInfo({"content_type": "signed_data", "content": content}).dump()


class _NamedCertificates(attributes.SignedAttributeProviderSpec, attributes.CMSAttributeProvider):
    """Names the whole chain in the signed attributes (RFC 5035), so that no embedded certificate can change unseen."""

    attribute_type = "signing_certificate_v2"

    def __init__(self, signer_first: Sequence[Asn1Certificate]) -> None:
        self.certificates = signer_first

    def signed_attr_providers(
        self, data_digest: bytes, digest_algorithm: str
    ) -> Iterable[attributes.CMSAttributeProvider]:
        return [self]

    async def build_attr_value(self, dry_run: bool = False) -> tsp.SigningCertificateV2:
        return tsp.SigningCertificateV2(
            {"certs": [as_signing_certificate_v2(each)["certs"][0] for each in self.certificates]}
        )


def _open_for_sealing(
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


def _read_certificate(data: bytes) -> x509.Certificate:
    load = x509.load_pem_x509_certificate if b"-----BEGIN" in data else x509.load_der_x509_certificate
    try:
        return load(data)
    except (ValueError, x509.InvalidVersion) as error:
        raise BadCertificate(gettext_noop("The file is not a certificate in PEM or DER form.")) from error


def _describe(certificate: x509.Certificate) -> CertificateInfo:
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


def _asn1(certificate: x509.Certificate) -> Asn1Certificate:
    return Asn1Certificate.load(certificate.public_bytes(serialization.Encoding.DER))


def _printable(text: str) -> str:
    """A stranger's name is printed on a terminal, so it may hold no control characters."""
    return "".join(character if character.isprintable() else " " for character in text)


def _cut(text: str, size_bytes: int) -> str:
    return text.encode()[:size_bytes].decode(errors="ignore")
