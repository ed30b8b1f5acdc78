"""SRU 1.1, 1.2 and 2.0 by GET, POST and SOAP, and SRW 1.0."""
