"""What all protocols share: their declaration, errors, parameters and paging."""
