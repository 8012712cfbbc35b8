"""What the reports say about a site test."""
