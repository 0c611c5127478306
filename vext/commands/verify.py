"""Check a report's seal. Exits with 1 unless the file is exactly as it was sealed."""

import argparse
from pathlib import Path

import calcs
from vext.commands.text import printable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("report", type=Path, metavar="REPORT.pdf")
    parser.add_argument(
        "--trust", type=Path, metavar="CERT", help="the certificate that must have sealed it (PEM or DER)"
    )


def run(arguments: argparse.Namespace) -> int:
    from assessments.reports.seal import BadCertificate, verify

    try:
        result = verify(_read(arguments.report), _read(arguments.trust) if arguments.trust else None)
    except BadCertificate as error:
        raise calcs.BadInput(str(arguments.trust), str(error)) from None
    lines = ["The seal is intact and covers the whole file." if result.ok else f"NOT VALID: {result.problem}"]
    if result.signer:
        lines.append(
            f"Signer: {result.signer}" + " (self-signed)" * (result.self_signed and "self-signed" not in result.signer)
        )
        lines.append(f"Certificate fingerprint (SHA-256): {result.fingerprint}")
    if result.ok and result.trusted:
        lines.append("The signer is the certificate that you trust.")
    elif result.ok:
        lines.append("The signer is unchecked: anyone can seal a file under any name. Give --trust CERT to check it.")
    print(printable(lines))
    return 0 if result.ok else 1


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise calcs.BadInput(str(path), f"cannot be read: {error.strerror}") from None
