"""Generated from profiles/ by ``python -m ws28anim_host.hardware.chip_table``. Do not edit."""

# A dark IC's mA by chip and volts, where the resistor that feeds it passes more.
IDLE_MA = {
    ("WS2811", 12): 2.6,
    ("WS2811", 24): 2.8,
    ("WS2811-400", 12): 2.6,
    ("WS2811-400", 24): 2.8,
    ("WS2811-M", 12): 2.6,
}
