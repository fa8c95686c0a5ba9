"""One module per algorithm, named as the algorithm is. The provider finds them by itself."""
