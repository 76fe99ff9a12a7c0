"""How phones join a room: the button that lets them in, and then its QR code."""

import streamlit as st

from core.present.room.wall import qr_code
from core.text.errors import InputError
from core.text.language import tr
from core.workshop.addresses import NO_NETWORK, join_url, lan_addresses
from ui import owner
from ui.text import plain, problem
from ui.workshop import visitor
from web.phones import door, page

REFRESH_SECONDS = 2


def _controls() -> None:
    """Only someone at this computer is given these, so nobody else can open it to a network."""
    if door.current():
        if st.button(tr("Stop letting phones in"), icon=":material/phonelink_off:"):
            door.close()
            st.rerun()
        return
    if not (found := lan_addresses()):
        st.info(tr(NO_NETWORK), icon=":material/wifi_off:")
        return
    address = next(iter(found))
    if len(found) > 1:
        address = st.selectbox(
            tr("The network that the phones are on"), found, format_func=lambda each: f"{each} ({found[each]})"
        )
    is_open = visitor.phones_base() is not None
    label = tr("Use this address") if is_open else tr("Let phones join")
    if (len(found) > 1 or not is_open) and st.button(label, type="primary", icon=":material/smartphone:"):
        try:
            door.open_at(address, st.get_option("server.port"))
        except InputError as error:
            problem(error)
            return
        st.rerun()
    if not is_open:
        st.caption(
            plain(
                tr(
                    "This opens the phones' page, and nothing else, to the network of {adapter} ({address}). The "
                    "phones must be on the same Wi-Fi. Allow it if your firewall asks.",
                    adapter=found[address],
                    address=address,
                )
            )
        )


@st.fragment(run_every=REFRESH_SECONDS)
def _first_phone(code: str) -> None:
    if code in page.reached:
        st.success(tr("A phone has got through."), icon=":material/check:")
    else:
        st.caption(
            tr("No phone has got through yet. Try your own. Guest Wi-Fi often keeps devices apart; a hotspot does not.")
        )


def show(code: str) -> None:
    base = visitor.phones_base()
    st.header(tr("Phones"), anchor=False)
    if base:
        st.html(f'<div style="width:11rem">{qr_code(join_url(base, code))}</div><style>.qr {{width: 100%}}</style>')
        st.text(join_url(base, code))
        _first_phone(code)
    if owner.at_this_computer():
        _controls()
    elif not base:
        st.markdown(
            plain(tr("Phones cannot join yet. Open this page on the computer that runs Rootprint, to let them in."))
        )
    st.link_button(
        tr("Try the phones' page here"),
        join_url(visitor.own_base(), code),
        type="tertiary",
        icon=":material/open_in_new:",
    )
