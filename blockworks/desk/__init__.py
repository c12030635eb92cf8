"""The page of one seat's desk."""
