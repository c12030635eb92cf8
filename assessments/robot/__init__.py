"""The neighbour who works a seat by the tables, and the coach who says what that neighbour would do."""
