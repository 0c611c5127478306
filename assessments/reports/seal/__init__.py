"""The PAdES seal on an approved report: make a certificate, seal with it, verify. No Django, no network."""

import warnings

from cryptography.utils import CryptographyDeprecationWarning

with warnings.catch_warnings():
    # pyHanko imports DSA, which is not used here; the warning would end up in the output of `vext verify`.
    warnings.simplefilter("ignore", CryptographyDeprecationWarning)
    from assessments.reports.seal.certificates import (
        BadCertificate,
        CertificateInfo,
        describe_certificate,
        generate_self_signed,
    )
    from assessments.reports.seal.signing import seal
    from assessments.reports.seal.verifying import Verification, verify

__all__ = [
    "BadCertificate",
    "CertificateInfo",
    "Verification",
    "describe_certificate",
    "generate_self_signed",
    "seal",
    "verify",
]
