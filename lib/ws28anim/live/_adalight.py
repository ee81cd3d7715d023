"""Adalight input."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import bad_value
from ws28anim.live._adalight_receiver import AdalightReceiver
from ws28anim.live._input import Input, checked_channels

if False:
    from ws28anim._support.types import Any
    from ws28anim.animation import Animation

_CHUNK = 256 if ON_BOARD else 4096
_SPARE_STEPS = 24 if ON_BOARD else 400
_RETRIES = 24  # USB refills its small buffer within a millisecond or so of a read


def _usb_data() -> "Any":
    try:
        import usb_cdc
    except ImportError:
        raise RuntimeError(
            "there is no usb_cdc here: give Adalight a busio.UART or a pyserial Serial"
        )
    if usb_cdc.data is None:
        raise RuntimeError(
            "the USB data port is off: put `import usb_cdc` and `usb_cdc.enable(data=True)` "
            "in boot.py, then press reset"
        )
    return usb_cdc.data


class Adalight(Input):
    """Frames that LedFx, HyperHDR, Hyperion or Prismatik sends down the USB cable::

        Player(strip, Adalight(fallback=Rainbow())).run()

    boot.py must call ``usb_cdc.enable(data=True)``. See ``DDP`` for the other arguments.

    :param serial: By default ``usb_cdc.data``. Or a ``busio.UART`` or pyserial ``Serial``.
    :param channels: 3 bytes a pixel, or 4 from a sender of RGBW. HyperHDR says which it sends.
    """

    _receiver: AdalightReceiver

    def __init__(
        self,
        serial: "Any" = None,
        *,
        fallback: "Animation | None" = None,
        timeout: float | None = 2.5,
        fade: float = 1,
        channels: int = 3,
        gamma: float = 1,
    ) -> None:
        receiver = AdalightReceiver(checked_channels(channels) or 3)
        super().__init__(receiver, fallback, timeout, fade, gamma)
        self._serial = _usb_data() if serial is None else serial
        if not hasattr(self._serial, "in_waiting"):
            fix = "give usb_cdc.data, a busio.UART or an open pyserial Serial"
            raise bad_value("serial", serial, fix)

    def _poll(self) -> bool:
        receiver, serial = self._receiver, self._serial
        # A step is one read or one header. USB may hand over as little as 64 bytes a read.
        steps = _SPARE_STEPS + len(receiver.back) // 32
        retries = 0
        while steps > 0:
            try:
                waiting = serial.in_waiting
                data = serial.read(min(waiting, _CHUNK)) if waiting else None
            except OSError:
                return True  # An unplugged adapter is silence
            if data:
                steps -= 1 + receiver.feed(data)
                retries = _RETRIES if receiver.left else 0
            elif retries:
                retries -= 1
            else:
                return True
        return False
