"""All that Rootprint needs of Streamlit's Python and has no public way to get.

tests/ui/test_streamlit_internals.py fails when a release of Streamlit changes any of it.
"""

from streamlit import config, net_util
from streamlit.runtime.scriptrunner import get_script_run_ctx

ADDRESS_LOOKUPS = ("get_external_ip", "get_internal_ip")


def serves_a_visit() -> bool:
    """Whether this thread is running a page, and so may use the session."""
    return get_script_run_ctx(suppress_warning=True) is not None


def set_allowed_hosts(names: list[str]) -> None:
    """Set `server.allowedHosts` once the server's address is known. `st.set_option` refuses server options."""
    config.set_option("server.allowedHosts", names)


def is_host_allowed(host: str | None) -> bool:
    """Apply `server.allowedHosts` to a Host header, exactly as Streamlit does for its websocket."""
    from streamlit.web.server.starlette import starlette_websocket

    return starlette_websocket.is_host_allowed(host)


def stop_address_lookups() -> None:
    """Faced with a websocket from another origin, Streamlit would ask the internet for this computer's address."""
    for name in ADDRESS_LOOKUPS:
        setattr(net_util, name, lambda: None)
