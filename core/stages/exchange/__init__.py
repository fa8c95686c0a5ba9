"""From a study or a file of nodes to the network of neighbours."""
