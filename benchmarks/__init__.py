"""`make bench`: every speed and memory figure in the docs, in one run. Linux only."""
