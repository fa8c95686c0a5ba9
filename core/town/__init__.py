"""The vocabulary: frozen tables of what a town is made of, with no file access and no science."""
