"""Tables that people send: lists of drives to select for, and series to import."""
