"""Pictures and CAD files for the tests to upload."""

import io

import ezdxf
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image, ImageDraw


def picture(kind="PNG", size=(400, 300), pages=1, **options):
    """White, with a black mark in the top left corner."""
    image, content = Image.new("RGB", size, "white"), io.BytesIO()
    ImageDraw.Draw(image).rectangle((0, 0, size[0] // 4, size[1] // 4), fill="black")
    if pages > 1:
        options |= {"save_all": True, "append_images": [image.copy() for _ in range(pages - 1)]}
    image.save(content, kind, **options)
    return content.getvalue()


def uploaded(content, name):
    return SimpleUploadedFile(name, content)


def dxf_room(*, per_metre=1000, units=4, layer="A-WALL", in_block=False, at=(0, 0)):
    """10 × 6 m between the centre lines of 300 mm walls, as two closed polylines."""
    drawing = ezdxf.new(units=units)
    space = drawing.blocks.new("ROOM") if in_block else drawing.modelspace()
    for out in (0.15, -0.15):
        corners = [(-out, -out), (10 + out, -out), (10 + out, 6 + out), (-out, 6 + out)]
        points = [((x + at[0]) * per_metre, (y + at[1]) * per_metre) for x, y in corners]
        space.add_lwpolyline(points, close=True, dxfattribs={"layer": layer})
    if in_block:
        drawing.modelspace().add_blockref("ROOM", (0, 0))
    text = io.StringIO()
    drawing.write(text)
    return text.getvalue().encode()
