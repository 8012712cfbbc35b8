"""What a person clicks: the provider, the panel, the models and the translations."""
