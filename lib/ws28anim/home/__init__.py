"""A light with a memory, its controls, and remotes for it. Each loads when first named."""

from ws28anim._support.lazy import exporter

if False:
    from ws28anim.home._bluefruit import Bluefruit as Bluefruit
    from ws28anim.home._controls import Choice as Choice
    from ws28anim.home._controls import Slider as Slider
    from ws28anim.home._controls import Switch as Switch
    from ws28anim.home._controls import Words as Words
    from ws28anim.home._home_assistant import HomeAssistant as HomeAssistant
    from ws28anim.home._light import Light as Light
    from ws28anim.home._web_remote import WebRemote as WebRemote

__getattr__ = exporter(
    __name__,
    "Light:_light WebRemote:_web_remote HomeAssistant:_home_assistant Bluefruit:_bluefruit"
    " Slider:_controls Switch:_controls Choice:_controls Words:_controls",
)
