import io
import re
import subprocess
import sys
from datetime import UTC, datetime, timedelta

import pypdfium2
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers

from assessments.reports.seal import (
    BadCertificate,
    certificates,
    describe_certificate,
    generate_self_signed,
    seal,
    verify,
    verifying,
)

PASSPHRASE = b"a test passphrase"


def issue(name, key, *, by=None, valid_days=(-1, 30), extensions=()):
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])
    issuer, issuer_key = (by[0].subject, by[1]) if by else (subject, key)
    first, last = (datetime.now(UTC) + timedelta(days=days) for days in valid_days)
    builder = x509.CertificateBuilder(issuer, subject, key.public_key(), x509.random_serial_number(), first, last)
    for extension in extensions:
        builder = builder.add_extension(extension, critical=True)
    return builder.sign(issuer_key, hashes.SHA256())


def bundle(key, certificate, chain=None):
    encryption = serialization.BestAvailableEncryption(PASSPHRASE)
    return pkcs12.serialize_key_and_certificates(b"test", key, certificate, chain, encryption)


def new_key():
    return ec.generate_private_key(ec.SECP256R1())


def certificate_of(p12, encoding=serialization.Encoding.PEM):
    return pkcs12.load_key_and_certificates(p12, PASSPHRASE)[1].public_bytes(encoding)


@pytest.fixture(scope="module")
def pdf():
    document, output = pypdfium2.PdfDocument.new(), io.BytesIO()
    document.new_page(595, 842)
    document.save(output)
    return output.getvalue()


@pytest.fixture(scope="module")
def own():
    return generate_self_signed("Byggråd Öst AB", PASSPHRASE)


@pytest.fixture(scope="module")
def issued():
    authority_key, key = new_key(), new_key()
    authority = issue("Test authority", authority_key)
    return bundle(key, issue("Test firm", key, by=(authority, authority_key)), [authority])


@pytest.fixture(scope="module")
def sealed(pdf, own):
    return seal(pdf, own, PASSPHRASE, reason="Approved")


def test_a_generated_certificate_calls_itself_self_signed(own, sealed):
    info, outcome = describe_certificate(own, PASSPHRASE), verify(sealed)
    assert (info.subject, info.self_signed) == ("Byggråd Öst AB (self-signed)", True)
    assert outcome == verifying.Verification(True, "", info.subject, info.fingerprint, self_signed=True, trusted=False)


@pytest.mark.parametrize("name", ["Å" * 200, "", "Firm\x1b[2J\nAB"])
def test_any_organisation_name_gives_a_certificate(name):
    subject = describe_certificate(generate_self_signed(name, PASSPHRASE), PASSPHRASE).subject
    assert "(self-signed)" in subject
    assert subject.isprintable()


def test_an_issued_certificate_is_not_self_signed(pdf, issued):
    outcome = verify(seal(pdf, issued, PASSPHRASE, reason="Godkänd"))
    assert (outcome.ok, outcome.signer, outcome.self_signed) == (True, "Test firm", False)


@pytest.mark.parametrize("encoding", [serialization.Encoding.PEM, serialization.Encoding.DER])
def test_trust_accepts_the_signer(own, sealed, encoding):
    outcome = verify(sealed, certificate_of(own, encoding))
    assert (outcome.ok, outcome.trusted) == (True, True)


def test_trust_refuses_a_namesake(sealed):
    outcome = verify(sealed, certificate_of(generate_self_signed("Byggråd Öst AB", PASSPHRASE)))
    assert (outcome.ok, outcome.trusted, outcome.problem) == (False, False, verifying.OTHER_SIGNER)


def test_trust_refuses_the_issuer(pdf, issued):
    authority = pkcs12.load_key_and_certificates(issued, PASSPHRASE)[2][0].public_bytes(serialization.Encoding.PEM)
    assert verify(seal(pdf, issued, PASSPHRASE, reason="Approved"), authority).problem == verifying.OTHER_SIGNER


@pytest.mark.parametrize("trust", [b"", b"hello", b"-----BEGIN CERTIFICATE-----\nAA\n-----END CERTIFICATE-----"])
def test_an_unreadable_trusted_certificate_is_bad_input(sealed, trust):
    with pytest.raises(BadCertificate, match="PEM or DER"):
        verify(sealed, trust)


@pytest.mark.parametrize("certificate", ["own", "issued"])
def test_a_flipped_bit_is_caught_quietly_wherever_it_is(request, pdf, certificate, capfd, caplog):
    sealed = seal(pdf, request.getfixturevalue(certificate), PASSPHRASE, reason="Approved")
    start, end = re.search(rb"/Contents <([0-9A-F]+)>", sealed).span(1)
    # No digest covers the signature's own bytes, so try its unsigned head and its edges densely.
    places = {*range(0, len(sealed), 41), *range(start - 2, start + 130), *range(end - 3, end + 3), len(sealed) - 1}
    missed = [at for at in places if verify(sealed[:at] + bytes([sealed[at] ^ 1]) + sealed[at + 1 :]).ok]
    assert missed == []
    assert (capfd.readouterr().err, caplog.text) == ("", "")


def test_respelling_the_signature_in_lower_case_is_caught(sealed):
    respelt = re.sub(rb"(?<=/Contents <)[0-9A-F]+", lambda found: found[0].lower(), sealed)
    assert verify(respelt).problem == verifying.BROKEN_SEAL


def test_a_changed_page_is_caught(sealed):
    assert verify(sealed.replace(b"595", b"596", 1)).problem == verifying.CHANGED


@pytest.mark.parametrize("tail", [b"\n", b" ", b"\0", b"% note\n", b"x" * 5000])
def test_appended_bytes_are_caught(sealed, tail):
    assert not verify(sealed + tail).ok


@pytest.mark.parametrize("lost", [1, 2, 7, 500, 9000])
def test_truncation_is_caught(sealed, lost):
    assert not verify(sealed[:-lost]).ok


def test_an_incremental_update_is_caught(sealed):
    writer, output = IncrementalPdfFileWriter(io.BytesIO(sealed)), io.BytesIO()
    writer.root["/Lang"] = generic.TextStringObject("fi")
    writer.update_root()
    writer.write(output)
    assert verify(output.getvalue()).problem == verifying.NOT_COVERED


def test_a_second_signature_is_caught(sealed, issued, tmp_path):
    (tmp_path / "other.p12").write_bytes(issued)
    signer = signers.SimpleSigner.load_pkcs12(tmp_path / "other.p12", passphrase=PASSPHRASE)
    writer = IncrementalPdfFileWriter(io.BytesIO(sealed))
    twice = signers.sign_pdf(writer, signers.PdfSignatureMetadata(field_name="Second"), signer).read()
    assert verify(twice).problem == verifying.SEVERAL_SEALS


def test_a_sealed_file_is_not_sealed_again(sealed, own):
    with pytest.raises(ValueError, match="sealed already"):
        seal(sealed, own, PASSPHRASE, reason="Approved")


def test_files_without_a_seal_say_why(pdf):
    problems = [verify(each).problem for each in (pdf, b"", b"hello", b"%PDF-1.7\nhello")]
    assert problems == [verifying.NO_SEAL, verifying.NOT_A_PDF, verifying.NOT_A_PDF, verifying.DAMAGED]


def test_a_report_outlives_its_certificate(pdf, monkeypatch):
    class LastYear(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) - timedelta(days=365)

    key = new_key()
    expired = bundle(key, issue("Test firm", key, valid_days=(-400, -300)))
    with monkeypatch.context() as patch:
        patch.setattr(certificates, "datetime", LastYear)
        sealed = seal(pdf, expired, PASSPHRASE, reason="Approved")
    assert verify(sealed, certificate_of(expired)).trusted


def test_a_certificate_that_cannot_seal_says_why(pdf, own):
    key, weak = new_key(), rsa.generate_private_key(65537, 1024)
    key_agreement_only = x509.KeyUsage(False, False, False, False, True, False, False, False, False)
    cases = [
        (own, b"wrong", "passphrase is wrong"),
        (b"hello", PASSPHRASE, "not a PKCS#12"),
        (bundle(None, issue("No key", key)), PASSPHRASE, "private key"),
        (bundle(weak, issue("Weak", weak)), PASSPHRASE, "2048"),
        (bundle(key, issue("Old", key, valid_days=(-9, -1))), PASSPHRASE, "expired"),
        (bundle(key, issue("Early", key, valid_days=(1, 9))), PASSPHRASE, "not valid yet"),
        (bundle(key, issue("Cipher", key, extensions=[key_agreement_only])), PASSPHRASE, "key usage"),
    ]
    for p12, passphrase, cause in cases:
        with pytest.raises(BadCertificate, match=cause):
            describe_certificate(p12, passphrase)
        with pytest.raises(BadCertificate, match=cause):
            seal(pdf, p12, passphrase, reason="Approved")


@pytest.mark.parametrize("certificate", ["own", "issued"])
def test_pdfsig_agrees(request, pdf, certificate, tmp_path):
    def pdfsig(data):
        (tmp_path / "report.pdf").write_bytes(data)
        return subprocess.run(["pdfsig", "-nocert", tmp_path / "report.pdf"], capture_output=True, text=True).stdout

    sealed = seal(pdf, request.getfixturevalue(certificate), PASSPHRASE, reason="Approved")
    said = pdfsig(sealed)
    assert all(each in said for each in ("Signature is Valid", "Total document signed", "ETSI.CAdES.detached"))
    assert "Digest Mismatch" in pdfsig(sealed.replace(b"595", b"596", 1))


def test_the_seal_loads_quietly_and_without_django():
    code = "import sys, assessments.reports.seal; sys.exit('django' in sys.modules)"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")
