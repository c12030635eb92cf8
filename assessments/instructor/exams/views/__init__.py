"""The pages of exams: the instructor's, and the candidate's."""
