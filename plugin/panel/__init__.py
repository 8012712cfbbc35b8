"""The study's panel and its dialogs. They show and ask, and hold no engineering."""
