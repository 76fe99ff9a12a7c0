"""A project's logo: checked, made small, and kept in the scenario as text."""

import base64
import binascii
import io

from ..text.errors import InputError
from ..text.language import tr

MOST_BYTES = 5_000_000
MOST_PIXELS = 50_000_000
KEPT_SIZE = (480, 240)
LONGEST_KEPT = 700_000
FORMATS = ("PNG", "JPEG")


def keep(data: bytes, name: str) -> str:
    """An uploaded picture as base64, scaled to the size that reports need."""
    from PIL import Image, ImageOps

    if len(data) > MOST_BYTES:
        raise InputError(tr("The logo {name} is over 5 MB. Use a smaller PNG or JPEG.", name=name))
    try:
        with Image.open(io.BytesIO(data), formats=FORMATS) as opened:
            if opened.width * opened.height > MOST_PIXELS:
                raise InputError(
                    tr("The logo {name} has over 50 million pixels. Use a smaller PNG or JPEG.", name=name)
                )
            photo = opened.format != "PNG"
            picture = ImageOps.exif_transpose(opened).convert("RGB" if photo else "RGBA")
    except (OSError, SyntaxError, Image.DecompressionBombError):
        raise InputError(tr("The logo {name} is not a PNG or JPEG picture, or it is damaged.", name=name)) from None
    picture.thumbnail(KEPT_SIZE)
    out = io.BytesIO()
    picture.save(out, "JPEG" if photo else "PNG", optimize=True, quality=88)
    return base64.b64encode(out.getvalue()).decode()


def kept_bytes(text: str) -> bytes | None:
    """The picture in a scenario's logo, or None if it does not hold a small, whole PNG or JPEG."""
    from PIL import Image

    try:
        data = base64.b64decode(text, validate=True)
        with Image.open(io.BytesIO(data), formats=FORMATS) as picture:
            if picture.width > KEPT_SIZE[0] or picture.height > KEPT_SIZE[1]:
                return None
            picture.load()
    except (binascii.Error, ValueError, OSError, SyntaxError, Image.DecompressionBombError):
        return None
    return data
