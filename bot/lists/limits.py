"""Beyond these a file is refused at once. They stand apart so that a channel can check a size
before it loads any reader."""

MEGABYTE = 1024 * 1024
MAX_BYTES = 5 * MEGABYTE
MAX_UNPACKED_BYTES = 50 * MEGABYTE
MAX_ROWS = 20_000
MAX_COLUMNS = 100
