"""Runs of pixels, written in place so that nothing as long as the strip is allocated."""

if False:
    from ws28anim._support.types import Buffer
    from ws28anim.frame.canvas import Canvas

PART = 128  # Pixels that may be worked on at a time, in a small list or block


def span(canvas: "Canvas", start: int, count: int, pixel: bytes) -> None:
    """``count`` pixels from an index."""
    size = len(pixel)
    if start < 0:
        start, count = 0, count + start
    if count > 0:
        target = canvas.data[start * size : (start + count) * size]
        if count <= PART:
            target[:] = pixel * (len(target) // size)
        else:
            canvas.view(target).tile(pixel)


def repeat(target: memoryview, loop: "Buffer", start: int = 0) -> None:
    """Fill ``target`` by going round and round a loop of bytes, from its byte ``start``."""
    loop, size = memoryview(loop), len(target)
    first, done = loop[start : start + size], min(len(loop), size)
    target[: len(first)][:] = first
    target[len(first) : done][:] = loop[: done - len(first)]
    while done < size:
        rest = target[done : done * 2]
        rest[:] = target[: len(rest)]
        done *= 2
