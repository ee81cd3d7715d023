"""Frames from xLights, FPP, LedFx and their kin, as animations. Each loads when first named."""

from ws28anim._support.lazy import exporter

if False:
    from ws28anim.live._adalight import Adalight as Adalight
    from ws28anim.live._ddp import DDP as DDP
    from ws28anim.live._multisync import MultiSync as MultiSync
    from ws28anim.live._sacn import SACN as SACN

__getattr__ = exporter(__name__, "DDP:_ddp SACN:_sacn Adalight:_adalight MultiSync:_multisync")
