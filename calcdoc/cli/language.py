"""The language that the user reads, as the system tells it."""

import os
import re
import subprocess
import sys

from calcdoc.core.text import Language

_VARIABLES = ("CALCDOC_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
_DE_ON_WINDOWS = 0x07


def users_language() -> Language:
    """German if it comes before English among the user's languages."""
    named = next(filter(None, map(os.environ.get, _VARIABLES)), None) or _of_the_desktop()
    first = re.search(r"(?<![\w.@-])(de|en)(?![a-z])", named.lower())
    return "de" if first and first[1] == "de" else "en"


def _of_the_desktop() -> str:
    if sys.platform == "win32":
        import ctypes

        # The lower ten bits are the language, and the others its country.
        return "de" if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _DE_ON_WINDOWS else "en"
    if sys.platform == "darwin":
        command = ["/usr/bin/defaults", "read", "-g", "AppleLanguages"]
        try:
            return subprocess.run(command, capture_output=True, text=True, timeout=2, check=False).stdout
        except (OSError, subprocess.TimeoutExpired):
            return ""
    return ""
