"""Fixed limits on input. Those that an operator can change are in settings.py; docs/configuration.md lists both."""

MIB = 1024 * 1024

RECORD_BYTES = 64 * MIB
#: An archive may unpack to this many times its size, plus ARCHIVE_ALLOWANCE.
ARCHIVE_RATIO = 1000
ARCHIVE_ALLOWANCE = 256 * MIB
IDENTIFIER_LENGTH = 1024
#: The same as libxml2's for XML.
JSON_DEPTH = 256
#: A whole file of RDF must be in memory, since any statement may be about any record.
RDF_BYTES = RECORD_BYTES

QUERY_LENGTH = 100_000
QUERY_TERMS = 2000
TERM_LENGTH = 4096
#: How many words a mask may stand for in one index segment.
MASK_WORDS = 16_000
SHAPE_POINTS = 50_000
SHAPE_CROSSINGS = 1000
#: For brackets in OGC's query language. XML nests no deeper than libxml2's 256.
QUERY_DEPTH = 256
SORT_KEYS = 10
SCAN_TERMS = 1000
#: A page of an HTTP protocol ends with the record that takes it past this size.
RESPONSE_BYTES = 32 * MIB
#: Deep enough for QUERY_TERMS terms chained one operator at a time.
BER_DEPTH = QUERY_TERMS + 50

#: How many gateways a request may pass through.
GATEWAY_HOPS = 5
#: How far into a gateway's result set a client may read, since all that comes before must be fetched and merged.
GATEWAY_RECORDS = 10_000
#: The most that another server may send in one reply.
REPLY_BYTES = 64 * MIB
#: A gateway puts so many of a node's hits in order itself, if the node's own order is another.
GATEWAY_SORTED_RECORDS = 2000
#: So many of an OGC API server's records may be fetched, to test what its parameters cannot ask.
SIFTED_RECORDS = 2000
#: The longest that a harvest waits when a server asks it to.
RETRY_AFTER_SECONDS = 300
TRANSACTION_RECORDS = 25_000
#: In one query of the registry: its variables, and the alternatives that Or makes across them.
REGISTRY_VARIABLES, REGISTRY_ALTERNATIVES = 20, 64
#: How deep classification nodes may nest.
REGISTRY_DEPTH = 50
MULTIPART_PARTS = 5000
MULTIPART_HEADER_BYTES = 16_384
#: How many processes may evaluate clients' XPaths at once, and the memory of each.
XPATH_PROCESSES, XPATH_BYTES = 4, 2048 * MIB
#: How long a request waits for a load in another process before it is refused.
WRITE_WAIT_SECONDS = 20.0

#: The records in a CORBA reply. Clients refuse a message of over 2 MiB unless told otherwise.
CORBA_REPLY_BYTES = 1_900_000
#: How many of a CORBA session's requests `status` knows of, and how many of its queries may run in the background.
CORBA_REQUESTS, CORBA_BACKGROUND_QUERIES = 1000, 16
