"""The parameters and outputs of each step, shared by its algorithm and the whole study."""
