"""The ledger's feeds on a port."""

import os
from collections.abc import Callable

from waitress.server import create_server

from pfif_out.feeds.app import Feeds, check_exposure
from pfif_out.model.errors import HarvestError, UsageError

_LARGEST_REQUEST = 1 << 16


def serving_key(key_env: str, host: str, is_public: bool) -> str:
    key = os.environ.get(key_env, "").strip()
    if not key and key_env != "PFIF_SERVE_KEY":
        raise UsageError(f"The environment variable {key_env} is not set. Put the key in it.")
    check_exposure(host, key, is_public, key_env)
    return key


def serve(feeds: Feeds, host: str, port: int, on_ready: Callable[[str], object] | None) -> None:
    try:
        server = create_server(
            feeds, host=host, port=port, ident="pfif-harvest", max_request_body_size=_LARGEST_REQUEST
        )
    except (OSError, ValueError) as error:
        raise HarvestError(
            f"Cannot listen on {host}, port {port}: {error}. Choose another with --host or --port."
        ) from None
    if on_ready:
        on_ready(f"http://{host}:{getattr(server, 'effective_port', port)}")
    server.run()
