"""The listener, and all that joins the protocols to sockets, threads and processes."""
