"""A seat's stored marks: making them, amending them and putting them into words."""
