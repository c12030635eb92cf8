"""The custom drills that an instructor makes. Pages, routes and stored keys call them own drills."""
