"""What the data files say: step tables, drills and the snapshots made from them. It is pure."""
