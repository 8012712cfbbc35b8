"""The Processing algorithms, grouped like the toolbox, and what they share."""
