"""What the trainee's pages and the instructor's both need."""
