"""Engineering formulas: kinematics, sensitivity, balancing and rolls."""
