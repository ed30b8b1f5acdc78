"""How much of each published record survives each reader and writer."""
