"""Classes, their rosters and the people in them."""
