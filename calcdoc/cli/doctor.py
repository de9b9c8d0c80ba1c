"""`calcdoc doctor`."""

from typing import Annotated

import typer

from calcdoc.cli.console import REFUSED, Lang, language_of


def doctor(
    lang: Annotated[Lang | None, typer.Option(case_sensitive=False, help="The language. Default: the user's.")] = None,
) -> None:
    """Say whether a PDF can be made on this machine, and if not, what to do."""
    from calcdoc.cli.language import users_language
    from calcdoc.report.diagnosis import diagnosis

    found, language = diagnosis(), language_of(lang, users_language())
    width = max(len(subject.plain(language)) for subject, _ in found.findings)
    for subject, finding in found.findings:
        print(f"{subject.plain(language):{width}}  {finding.plain(language)}")
    print("", *(line.plain(language) for line in found.advice), sep="\n")
    if not found.can_print:
        raise typer.Exit(REFUSED)
