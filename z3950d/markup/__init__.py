"""Reading and writing XML: one parser set-up and one way of escaping for the whole program."""
