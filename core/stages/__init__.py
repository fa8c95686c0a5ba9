"""One function per command: read a study, compute, write a study."""
