"""Other makers' methods, as checks of a unit that the user has.

Their documents print no ratings, so the user gives the nameplate or catalogue figures.
"""
