"""The provider, styles and reports."""
