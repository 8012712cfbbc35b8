"""The algorithm that proposes a grid."""
