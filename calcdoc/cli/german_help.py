"""The German for each help text. A new command or option adds its line here; a test names those that are missing."""

import re

# By paragraph. Latin-1 only, since Windows writes a redirected `--help` in its own code page.
GERMAN = {
    "Say whether a PDF can be made on this machine, and if not, what to do.": (
        "Prüfen, ob sich auf diesem Rechner ein PDF erstellen lässt, und sagen, was sonst zu tun ist."
    ),
    "Structural calculation documents for timber design to Eurocode 5.": (
        "Statische Berechnungen für den Holzbau nach Eurocode 5."
    ),
    "Exit status: 0 all verified; 1 a verification fails or a limit is broken; 2 the input is refused; "
    "3 calcdoc has crashed.": (
        "Rückgabewert: 0 alles nachgewiesen; 1 ein Nachweis ist nicht erfüllt oder eine Anwendungsgrenze verletzt; "
        "2 die Eingabe ist abgelehnt; 3 calcdoc ist abgestürzt."
    ),
    "Print the version.": "Die Version ausgeben.",
    "Show this message and exit.": "Diese Hilfe zeigen.",
    # Shared by several commands
    "The project's folder, or a project file.": "Der Projektordner oder eine Projektdatei.",
    "The language. Default: the project's.": "Die Sprache. Vorgabe: die des Projekts.",
    "How much of the working is printed. Default: the project's.": (
        "Wie ausführlich der Rechengang gedruckt wird. Vorgabe: wie im Projekt."
    ),
    "The folder to write to. Default: PROJECT/build.": "Der Ausgabeordner. Vorgabe: PROJECT/build.",
    "Default: any that is free.": "Vorgabe: ein freier Port.",
    # build
    "Write the report as PDF and HTML, and results.json.": "Die Statik als PDF und HTML schreiben, dazu results.json.",
    "Write an addendum with what has changed since then.": "Einen Nachtrag mit den Änderungen seit REVISION schreiben.",
    "Typeset every page anew, and keep none in PROJECT/build/cache.": (
        "Alle Seiten neu setzen und keine in PROJECT/build/cache ablegen."
    ),
    # check
    "Calculate a project, and print its utilisations.": "Ein Projekt berechnen und die Ausnutzungen ausgeben.",
    "Print results.json instead of the table.": "results.json statt der Tabelle ausgeben.",
    # size
    "Find the lightest stock sections that pass.": "Die leichtesten Lagerquerschnitte suchen, die genügen.",
    "The positions to size. Default: all members.": "Die zu bemessenden Positionen. Vorgabe: alle Bauteile.",
    "Put the lightest sections into the project file.": "Die leichtesten Querschnitte in die Projektdatei eintragen.",
    "Keep the width or the depth.": "Die Breite oder die Höhe beibehalten.",
    "A steel series, such as HEB. Default: each position's.": "Eine Profilreihe, etwa HEB. Vorgabe: die der Position.",
    # edit
    "Edit a project with forms in the browser.": "Ein Projekt mit Formularen im Browser bearbeiten.",
    "Default: choose or start one in the browser.": "Vorgabe: im Browser eines wählen oder anlegen.",
    "Only print the address.": "Nur die Adresse ausgeben.",
    # watch
    "Show the report in a browser, and refresh it on every save.": (
        "Die Statik im Browser zeigen und bei jedem Speichern erneuern."
    ),
    # export
    "Write the report for Word, or the summary, verifications and values for Excel.": (
        "Die Statik für Word schreiben, oder Übersicht, Nachweise und Werte für Excel."
    ),
    "The file to write: .docx, .xlsx or .csv.": "Die Zieldatei: .docx, .xlsx oder .csv.",
    # archive
    "Freeze the inputs, results and report as PROJECT/archive/NAME.": (
        "Eingaben, Ergebnisse und PDF in PROJECT/archive/NAME ablegen."
    ),
    "The new revision's name, such as A.": "Der Name der neuen Revision, etwa A.",
    "What it is for; printed in the list of revisions.": "Der Anlass; er steht in der Liste der Revisionen.",
    "The note in German reports, if it differs.": "Der Anlass in der deutschen Fassung, falls er abweicht.",
    "The note in English reports, if it differs.": "Der Anlass in der englischen Fassung, falls er abweicht.",
    "Default: the project's date, otherwise today.": "Vorgabe: das Datum des Projekts, sonst heute.",
    "Archive although a verification fails or a limit is broken.": (
        "Auch archivieren, wenn ein Nachweis nicht erfüllt oder eine Anwendungsgrenze verletzt ist."
    ),
    "A checker's review file to keep with it.": "Eine Prüfdatei, die mit abgelegt wird.",
    # verify
    "Check a revision's sums, calculate it again, and compare every value.": (
        "Die Prüfsummen einer Revision kontrollieren, sie nachrechnen und jeden Wert vergleichen."
    ),
    "Exit status: 0 all is the same; 1 something differs; 2 this is no revision that can be read.": (
        "Rückgabewert: 0 alles stimmt überein; 1 etwas weicht ab; 2 dies ist keine lesbare Revision."
    ),
    "A revision's folder, or its archive copy.": "Der Ordner einer Revision oder ihr Archivexemplar.",
    # diff
    "List the positions that were added, removed or changed.": "Neue, entfallene und geänderte Positionen auflisten.",
    "A revision's name, folder or archive copy.": "Name, Ordner oder Archivexemplar einer Revision.",
    "Another. Default: the current state.": "Eine zweite. Vorgabe: der jetzige Stand.",
    # restore
    "Get a project back from an archive copy.": "Ein Projekt aus einem Archivexemplar wiederherstellen.",
    "A revision's archive-copy.pdf.": "Die Datei archive-copy.pdf einer Revision.",
    "A new or empty folder.": "Ein neuer oder leerer Ordner.",
    # review
    "Print what a checker has ticked and remarked, and write the checker's report.": (
        "Haken und Anmerkungen des Prüfers ausgeben und den Prüfbericht schreiben."
    ),
    "The review file that the HTML report has saved.": "Die Prüfdatei, die in der HTML-Fassung gespeichert wurde.",
    "Also write the report with ticks and remarks in its margins.": (
        "Auch die Statik mit Haken und Anmerkungen am Rand schreiben."
    ),
    # new
    "Start a project.": "Ein Projekt anlegen.",
    "The new project's folder.": "Der Ordner des neuen Projekts.",
    "The project's language.": "Die Sprache des Projekts.",
    "Start from an example project: house.": "Mit einem Beispielprojekt beginnen: house.",
    # types and schema
    "List the position types, or show one.": "Die Positionsarten auflisten oder eine zeigen.",
    "Show this type's keys and an example.": "Die Schlüssel dieser Art und ein Beispiel zeigen.",
    "The language. Default: the user's.": "Die Sprache. Vorgabe: die des Benutzers.",
    "The language.": "Die Sprache.",
    "The project whose own types are included.": "Das Projekt, dessen eigene Arten dazugehören.",
    "Print the JSON Schema of a project file, for editors.": (
        "Das JSON-Schema der Projektdatei ausgeben, für Texteditoren."
    ),
}

# What typer puts around the texts.
_MARKS = {
    "[OPTIONS]": "[OPTIONEN]",
    "COMMAND [ARGS]": "BEFEHL [ARGUMENTE]",
    "required]": "nötig]",
    "[default: ": "[Vorgabe: ",
    "(here)": "(hier)",
}


def paragraphs(text: str) -> list[str]:
    return [" ".join(paragraph.split()) for paragraph in re.split(r"\n\s*\n", text) if paragraph.strip()]


def in_german(text: str) -> str:
    return "\n\n".join(GERMAN.get(paragraph, paragraph) for paragraph in paragraphs(text))


def marks_in_german(text: str) -> str:
    for english, german in _MARKS.items():
        text = text.replace(english, german)
    return text
