"""Lightning: collection areas."""
