"""Who the client is, behind a reverse proxy."""

import re
from functools import cache
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address, ip_network

#: Some proxies write a port after the address.
_WITH_PORT = re.compile(r"\[(.*)\](?::\d+)?|([\d.]+):\d+")


@cache
def _networks(trusted: tuple[str, ...]) -> list[IPv4Network | IPv6Network]:
    return [ip_network(each, strict=False) for each in trusted]


def _address(text: str) -> IPv4Address | IPv6Address | None:
    match = _WITH_PORT.fullmatch(text)
    try:
        address = ip_address((match[1] or match[2] or "") if match else text)
    except ValueError:
        return None
    # This is how a socket that listens on both kinds of address shows an IPv4 client.
    return (address.ipv4_mapped or address) if isinstance(address, IPv6Address) else address


def client_address(peer: str, forwarded_for: str, trusted: tuple[str, ...]) -> str:
    """Return the nearest address that is not a trusted proxy's.

    Each proxy adds to the end of X-Forwarded-For. What stands before the entry of the first trusted one is the
    client's own word, and is never read.
    """
    if not trusted:
        return peer
    client = _address(peer)
    for entry in reversed(forwarded_for.split(",")):
        if not client or not any(client in network for network in _networks(trusted)):
            break
        further = _address(entry.strip())
        if not further:
            break
        client = further
    return str(client or peer)
