"""Tools for developers. They work in a checkout, and the wheel leaves them out."""
