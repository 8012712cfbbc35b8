"""The studies of a project, kept up to date while they are edited. It has no widgets."""
