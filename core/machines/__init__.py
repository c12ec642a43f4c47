"""From a machine's mass, speed and drum to the speed and torque at the gearbox.

No catalogue covers this. The formulas are elementary mechanics, and the default frictions and
efficiencies are this project's own cautious figures, always listed as assumed.
"""
