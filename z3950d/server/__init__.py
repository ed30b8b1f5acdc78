"""The listener, and all that joins the doors to sockets, threads and processes."""
