"""Small helpers that every other package may import. They know nothing of railways, marks or accounts."""
