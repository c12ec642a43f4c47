"""Every word that a user reads, and the way numbers and units are written in each language."""

from locales.translator import DEFAULT_LANGUAGE, LANGUAGES, Translator, language_for, translator

__all__ = ["DEFAULT_LANGUAGE", "LANGUAGES", "Translator", "language_for", "translator"]
