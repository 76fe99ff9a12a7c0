"""Languages, numbers, dates, names and errors: how things are put into words for a reader."""
