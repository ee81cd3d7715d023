"""What people search for when they want an effect: its looks, occasions and other names."""

from ws28anim_host.hardware.datafile import plain

_TABLE = """
Aurora: northern lights, borealis, polar, sky, night, calm, ambient
Bars: music, audio, spectrum, equalizer, equaliser, geq, analyzer
BassFire: music, audio, flame, flicker
Beat: bpm, tempo, party, disco, dance
Blade: lightsaber, saber, sabre, sword, prop, cosplay
Blink: flash, strobe, warning, alarm, police, indicator
Bloom: music, audio, swell
BouncingBalls: bounce, gravity
Candle: flicker, flame, lantern, torch, pumpkin, halloween, warm, cozy, cosy
Chase: theater, theatre, marquee, running, carnival, christmas
ColorCycle: colour, colorloop, fade, hue, mood
ColorWaves: colour, pride, pride2015
ColorWipe: colour, fill
Comet: tail, trail, running, spinner, loading
Confetti: party, birthday, celebration, colortwinkles
Fire: fire2012, flame, flicker, fireplace, campfire, torch, halloween, warm
Fireworks: rocket, explosion, new year, diwali, july, celebration
Flag: stripes, country, pride, wind
Glitter: rainbow, sparkle, glint, party
Glow: music, audio, voice, talking, volume, prop
Heartbeat: heart, pulse, throb, valentine, halloween
Helix: dna, tree, barber pole, candy cane, christmas, 3d
Icicles: drip, water, ice, winter, christmas
Juggle: dots, weave
Kaleidoscope: mandala, mirror, symmetry
LavaLamp: blobs, wax, calm, ambient
Life: conway, game of life, cells, automaton
Lightning: thunder, storm, flash, flicker, cloud, weather, halloween
Metaballs: blobs, goo, slime
Meteor: shooting star, shower, trail, space
Meter: vu, level, volume, gauge, music, audio
Noise: perlin, clouds, blobs, lava, ambient
Ocean: pacifica, water, sea, waves, aquarium, calm, ambient
Pacman: arcade, game, ghosts, retro
Plasma: psychedelic, waves, demo
Pool: water, caustics, underwater, aquarium
Progress: bar, percent, loading, battery, gauge, timer
Pulse: breathe, breathing, fade, throb, calm
Radar: sonar, beam, lighthouse, beacon
Rain: water, drops, matrix, digital rain, weather
Rainbow: palette, hue, spectrum, pride
Rings: music, audio, ripples, beat
Ripple: water, pond, puddle, drops
Scanner: cylon, larson, kitt, knight rider, eye
Shimmer: sequins, glimmer, flicker, gold
Sinelon: pendulum, trail
Snow: snowfall, flakes, leaves, winter, christmas, weather
Solid: static, plain, still, gradient, lamp
Sparkle: stars, flash, flicker, glint
Spiral: swirl, vortex, pinwheel, hypnotic
Splash: music, audio, beat, spots, disco
Stack: tetris, tetrix, blocks
Starfield: stars, space, warp, hyperspace
Sunrise: dawn, sunset, wake, alarm clock
Surge: music, audio, waves, bass
Sweep: plane, tree, christmas, 3d
Television: tv simulator, flicker, burglar, away
Text: words, scrolling, message, sign, ticker, clock
Tunnel: wormhole, vortex, portal
Twinkle: twinklefox, fairy lights, stars, christmas, holiday
Waterfall: music, audio, spectrogram, water
"""

WORDS = {
    name: words.split(", ")
    for name, words in (line.split(": ") for line in _TABLE.strip().splitlines())
}


def found_by(search: str) -> list[str]:
    """The effects that have this among their words."""
    return [name for name, words in WORDS.items() if plain(search) in map(plain, words)]
