"""Pieces of work on the page: the open one, opening another, the bar that saves and undoes, and My work."""
