"""Whether a sealed file is, byte for byte, what was sealed."""

import hashlib
import io
import logging
from dataclasses import dataclass

from asn1crypto import cms
from asn1crypto.x509 import Certificate as Asn1Certificate
from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.general import find_unique_cms_attribute
from pyhanko.sign.validation.generic_cms import validate_sig_integrity
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from assessments.reports.seal.certificates import describe, read_certificate
from assessments.reports.seal.messages import gettext_noop

# pyHanko logs a traceback for each damaged file; `verify` returns the problem instead.
logging.getLogger("pyhanko").setLevel(logging.CRITICAL)


DIGEST = "sha256"
NOT_A_PDF = gettext_noop("The file is not a PDF.")
DAMAGED = gettext_noop("The file is damaged or cut short, so its seal cannot be read.")
NO_SEAL = gettext_noop("The file has no seal.")
SEVERAL_SEALS = gettext_noop("The file has been signed again after it was sealed.")
NOT_COVERED = gettext_noop("The seal does not cover the whole file: something was added or removed after sealing.")
CHANGED = gettext_noop("The file has been changed after it was sealed.")
BROKEN_SEAL = gettext_noop("The seal itself has been changed, or was not made by vext.")
OTHER_SIGNER = gettext_noop("The seal is intact, but it was not made with the trusted certificate.")


@dataclass(frozen=True)
class Verification:
    """The signer is named only when the seal is intact. `trusted` is false unless a certificate was given."""

    ok: bool
    problem: str = ""
    signer: str = ""
    fingerprint: str = ""
    self_signed: bool = False
    trusted: bool = False


def verify(pdf: bytes, trust: bytes | None = None) -> Verification:
    """Whether the file is, byte for byte, what was sealed. `trust` (PEM or DER) must be the very signer.

    Dates play no part: a report must stay verifiable long after its certificate has expired.
    """
    trusted_certificate = None if trust is None else read_certificate(trust)
    try:
        certificate = _intact_signer(pdf)
        signer = describe(certificate)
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
