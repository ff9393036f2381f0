"""Speaks mDNS through python-zeroconf, which shares no code with this project.

find CARD      prints the first HEOS service on that network card, as JSON
publish CARD   announces that card's address as a HEOS speaker, until standard input ends
"""

import json
import queue
import sys
from socket import inet_aton

from zeroconf import ServiceBrowser, ServiceInfo, Zeroconf

SERVICE = "_heos-audio._tcp.local."

action, card = sys.argv[1:]
with Zeroconf(interfaces=[card]) as zeroconf:
    if action == "find":
        names = queue.Queue()
        ServiceBrowser(zeroconf, SERVICE, handlers=[lambda name, **_: names.put(name)])
        info = zeroconf.get_service_info(SERVICE, names.get(timeout=20), timeout=10_000)
        facts = {key.decode(): value.decode() for key, value in info.properties.items()}
        print(json.dumps({"name": info.name, "addresses": info.parsed_addresses(), "port": info.port, **facts}))
    else:
        for service, address in [("_printer._tcp.local.", "127.9.0.99"), (SERVICE, card)]:
            host = f"host-{address.replace('.', '-')}.local."
            zeroconf.register_service(
                ServiceInfo(service, f"Zoë's Den.{service}", port=10101, addresses=[inet_aton(address)], server=host)
            )
        print("published", flush=True)
        sys.stdin.read()
