"""Pages laid out by an installed Edge, Chrome or Chromium, for a machine on which WeasyPrint does not run."""
