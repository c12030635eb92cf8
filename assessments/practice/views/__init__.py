"""The pages, one file to a job."""
