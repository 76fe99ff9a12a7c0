"""What Rootprint keeps on the disk: SQLite databases with migrations, and files that are written whole."""
