"""The user's pieces of work: whose they are, their saved states and history, and their backup."""
