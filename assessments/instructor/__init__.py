"""What an instructor sees, with a Django app for each part."""
