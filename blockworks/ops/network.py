"""The listening socket, and the names by which browsers may reach it."""

import socket
from ipaddress import ip_address

import ifaddr


def listen(host: str, port: int) -> socket.socket:
    listener = _bind(host, port)
    # Connections inherit this. Without it a bell can wait 40 ms behind the message before it.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _bind(host: str, port: int) -> socket.socket:
    if ":" in host:
        both = host == "::" and socket.has_dualstack_ipv6()
        return socket.create_server((host, port), family=socket.AF_INET6, dualstack_ipv6=both)
    return socket.create_server((host, port))


def in_url(address: str) -> str:
    return f"[{address}]" if ":" in address else address


def lan_addresses() -> list[str]:
    """This machine's IPv4 addresses, read from its adapters."""
    found = [ip.ip for adapter in ifaddr.get_adapters() for ip in adapter.ips if isinstance(ip.ip, str)]
    return [address for address in dict.fromkeys(found) if not ip_address(address).is_loopback]


def addresses(bound: str) -> list[str]:
    """What to type in a browser to reach a socket bound to this address."""
    return ["127.0.0.1", *lan_addresses()] if ip_address(bound).is_unspecified else [in_url(bound)]


def host_names(asked: str, bound: str) -> list[str]:
    """Every Host header to accept. Never "*", which would let any site point its own name here."""
    names = [in_url(asked), *addresses(bound)]
    if not ip_address(bound).is_loopback:
        full = socket.gethostname()
        short = full.partition(".")[0]
        names += [full, short, f"{short}.local"]
    return [name.lower() for name in dict.fromkeys(names) if name and name != "*"]
