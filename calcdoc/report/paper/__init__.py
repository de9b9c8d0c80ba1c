"""Pages: each part laid out by WeasyPrint or a browser, then all of them joined, with one copy of each font."""
