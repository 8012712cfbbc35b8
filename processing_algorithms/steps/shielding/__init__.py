"""What the shielding algorithms share."""
