"""What a trainee sees: the first page, the course, lessons, starting, joining and the debrief."""
