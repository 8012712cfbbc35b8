"""What the design of an LPS reads and writes."""
