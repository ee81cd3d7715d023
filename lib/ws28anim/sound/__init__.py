"""Lights that follow sound: sources, the analysis and effects. Each loads when first named."""

from ws28anim._support.lazy import exporter

if False:
    from ws28anim.sound._analog import AnalogMicrophone as AnalogMicrophone
    from ws28anim.sound._bars import Bars as Bars
    from ws28anim.sound._bass_fire import BassFire as BassFire
    from ws28anim.sound._bloom import Bloom as Bloom
    from ws28anim.sound._card import SoundCard as SoundCard
    from ws28anim.sound._glow import Glow as Glow
    from ws28anim.sound._microphone import Microphone as Microphone
    from ws28anim.sound._pipe import Pipe as Pipe
    from ws28anim.sound._rings import Rings as Rings
    from ws28anim.sound._sound import Sound as Sound
    from ws28anim.sound._sound import checked_sound as checked_sound
    from ws28anim.sound._speaker import Speaker as Speaker
    from ws28anim.sound._splash import Splash as Splash
    from ws28anim.sound._surge import Surge as Surge
    from ws28anim.sound._waterfall import Waterfall as Waterfall
    from ws28anim.sound._wav_file import WavFile as WavFile

__getattr__ = exporter(
    __name__,
    "Sound:_sound Microphone:_microphone AnalogMicrophone:_analog Speaker:_speaker"
    + " WavFile:_wav_file SoundCard:_card Pipe:_pipe Bars:_bars BassFire:_bass_fire"
    + " Bloom:_bloom Glow:_glow Rings:_rings Splash:_splash Surge:_surge"
    + " Waterfall:_waterfall checked_sound:_sound",
)
