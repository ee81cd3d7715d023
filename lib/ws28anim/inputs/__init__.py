"""Buttons and sensors that a player reads before each frame. Each loads when first named."""

from ws28anim._support.lazy import exporter

if False:
    from ws28anim.inputs._button import Button as Button
    from ws28anim.inputs._encoder import Encoder as Encoder
    from ws28anim.inputs._knob import Knob as Knob
    from ws28anim.inputs._motion import Motion as Motion

__getattr__ = exporter(__name__, "Button:_button Knob:_knob Encoder:_encoder Motion:_motion")
