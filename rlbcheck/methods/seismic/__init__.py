"""Base shear, torsion and wall shears for any plan."""
