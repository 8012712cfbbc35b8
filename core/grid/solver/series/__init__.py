"""The main grid as a circuit of magnetically coupled conductors."""
