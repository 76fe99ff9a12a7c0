"""Open a room; with its code, its wall; with its host link, its controls."""

import streamlit as st

from core.text.errors import InputError
from core.text.language import tr
from core.workshop import own_rooms, rooms
from ui import owner, visit
from ui.frame import frame
from ui.text import problem
from ui.workshop import host, new_room, visitor, wall

visit.begin()
code, given = st.query_params.get("room"), st.query_params.get("host")
hosting = given is not None or st.query_params.get("view") == "host"
frame("workshop", menu=hosting or not code)
try:
    if not code:
        new_room.show()
    elif not hosting:
        wall.show(visitor.room_for(code).code)
    else:
        code = visitor.room_for(code).code
        if given is not None:
            own_rooms.claim(owner.current(), code, given)
            # The secret leaves the address bar at once, in case this screen is the one on the projector.
            st.query_params.from_dict({"room": code, "view": "host"})
        secret = own_rooms.secret_for(owner.current(), code)
        host.show(rooms.get(code, secret), secret)
except InputError as error:
    problem(error)
    st.page_link("pages/workshop.py", label=tr("Open a new room"), icon=":material/add:")
