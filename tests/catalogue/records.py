"""Records with parts that `fgdc` cannot write."""

GAZETTEER = b"name,west,south,east,north\nso16,-1.5,50.9,-1.4,51"
BY_POSTCODE = b"<NGDFDiscoveryMetadata><title>T</title><geogext><geogref><pcodeext>SO16</pcodeext></geogref></geogext></NGDFDiscoveryMetadata>"


def scaled(record, *scales):
    """Add source scales to an FGDC record."""
    sources = "".join(f"<srcinfo><srcscale>{scale}</srcscale></srcinfo>" for scale in scales)
    return record.replace(
        b"</metadata>", f"<dataqual><lineage>{sources}</lineage></dataqual></metadata>".encode()
    )
