"""All that touches the world: the command line, settings, the store and the channels."""
