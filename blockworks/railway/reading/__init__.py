"""What people write in a register or a blank, read as a colleague would read it, in English or Hindi."""
