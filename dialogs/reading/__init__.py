"""Reads answers as people type them, in Russian or English whatever the dialogue's language.

Nothing is guessed: text is understood whole, put back to the user as a choice, or refused.
"""
