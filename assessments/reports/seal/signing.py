"""Puts the seal on a PDF."""

import io
from collections.abc import Iterable, Sequence

from asn1crypto import keys, tsp
from asn1crypto.x509 import Certificate as Asn1Certificate
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import attributes, fields, signers
from pyhanko.sign.general import as_signing_certificate_v2
from pyhanko_certvalidator.registry import SimpleCertificateStore

from assessments.reports.seal.certificates import open_for_sealing
from assessments.reports.seal.verifying import DIGEST, verify


def seal(pdf: bytes, pkcs12: bytes, passphrase: bytes, *, reason: str) -> bytes:
    """The PDF with a PAdES B-B signature over the whole file."""
    key, certificate, chain = open_for_sealing(pkcs12, passphrase)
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


def _asn1(certificate: x509.Certificate) -> Asn1Certificate:
    return Asn1Certificate.load(certificate.public_bytes(serialization.Encoding.DER))
