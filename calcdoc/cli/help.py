"""`--help` in the user's language, which is only looked up when help is asked for."""

from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup


class _Translated:
    # The context and the formatter are click's, or in a newer typer those of its private copy of click.
    def format_help(self, ctx: Any, formatter: Any) -> None:
        from calcdoc.cli.language import users_language

        if users_language() == "de":
            _write_in_german(ctx, formatter)
        else:
            super().format_help(ctx, formatter)  # type: ignore[misc]


class _Command(_Translated, TyperCommand):
    pass


class _Group(_Translated, TyperGroup):
    pass


class BilingualApp(typer.Typer):
    """Commands give their help in English. `german_help.py` holds the German for each text."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(cls=_Group, **settings)

    def command(self, *names: Any, **settings: Any) -> Any:
        return super().command(*names, cls=_Command, **settings)


def _write_in_german(ctx: Any, formatter: Any) -> None:
    from calcdoc.cli.german_help import in_german, marks_in_german

    command = ctx.command
    parameters, commands = command.get_params(ctx), getattr(command, "commands", {})
    # typer makes these objects anew for each run.
    for described in (command, *parameters, *commands.values()):
        described.help = in_german(described.help or "")
    usage = " ".join(command.collect_usage_pieces(ctx))
    formatter.write_usage(ctx.command_path, marks_in_german(usage), prefix="Aufruf: ")
    command.format_help_text(ctx, formatter)
    sections: dict[str, list[tuple[str, str]]] = {"Argumente": [], "Optionen": []}
    for parameter in parameters:
        if record := parameter.get_help_record(ctx):
            heading = "Argumente" if parameter.param_type_name == "argument" else "Optionen"
            sections[heading].append((record[0], marks_in_german(record[1])))
    sections["Befehle"] = [(name, one.help.partition("\n")[0]) for name, one in commands.items()]
    for heading, rows in sections.items():
        if rows:
            with formatter.section(heading):
                formatter.write_dl(rows)
