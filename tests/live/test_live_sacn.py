import pytest
from live_packets import pattern, sacn, sacn_sync
from live_rig import Rig, Show

from lan import Lan
from ws28anim.effects import Solid
from ws28anim.live import SACN

A, B, C = (pattern(6, seed) for seed in (1, 50, 100))
RED = b"\xff\0\0" * 2
PREVIEW, TERMINATED = 0x80, 0x40


def halves(frame, sequence, **options):
    return [sacn(frame[:3], 1, sequence, **options), sacn(frame[3:], 2, sequence, **options)]


def two_universes(**options):
    return Rig(SACN, 2, universe_size=3, **options)


def changed(packet, at, value):
    return packet[:at] + bytes([value]) + packet[at + 1 :]


def test_rgb_takes_170_pixels_a_universe():
    frame = pattern(1200)
    padded = [(frame[at : at + 510] + b"\xee" * 512)[:512] for at in (0, 510, 1020)]
    rig = Rig(SACN, 400, universe=7)
    assert rig.send(*[sacn(slots, 7 + at) for at, slots in enumerate(padded)]) == frame


def test_rgbw_takes_128_pixels_a_universe():
    frame = pattern(800)
    assert Rig(SACN, 200, rgbw=True).send(sacn(frame[:512], 1), sacn(frame[512:], 2)) == frame


def test_with_512_channels_a_pixel_spans_two_universes():
    frame = pattern(600)
    rig = Rig(SACN, 200, universe_size=512)
    assert rig.send(sacn(frame[:512], 1), sacn(frame[512:], 2)) == frame


def test_start_channel_is_in_the_first_universe():
    rig = Rig(SACN, 2, start_channel=508)
    assert rig.send(sacn(bytes(507) + A[:3], 1), sacn(A[3:], 2)) == A


def test_a_frame_shows_when_its_last_universe_arrives():
    rig = two_universes()
    assert rig.send(*halves(A, 0), halves(B, 1)[0]) == A
    assert rig.send(halves(B, 1)[1]) == B


def test_joining_in_the_middle_of_a_frame_does_not_tear_the_rest():
    rig = two_universes()
    assert rig.send(halves(A, 0)[1]) == bytes(6)
    assert rig.send(halves(B, 1)[0]) == bytes(6)
    assert rig.send(halves(B, 1)[1]) == B


@pytest.mark.parametrize("kept", [0, 1])
def test_a_steady_stream_passes_over_a_frame_that_lost_a_universe(kept):
    rig = two_universes()
    rig.send(*halves(A, 0))
    assert rig.send(halves(B, 1)[kept]) == A
    assert rig.send(halves(C, 2)[0]) == A
    assert rig.send(halves(C, 2)[1]) == C
    assert rig.live.dropped == 1


def test_a_universe_sent_alone_shows_after_a_pause():
    rig = two_universes()
    rig.send(*halves(A, 0), halves(B, 1)[0])
    assert rig.after(0.1) == B[:3] + A[3:]


def test_a_sender_of_too_few_universes_still_plays():
    rig = two_universes()
    for sequence in range(5):
        wire = rig.send(sacn([sequence] * 3, 1, sequence))
    assert wire == bytes([3, 3, 3, 0, 0, 0])


def test_data_waits_for_sync_once_sync_is_heard():
    rig = two_universes()
    assert rig.send(*halves(A, 0, sync=9), sacn_sync(9, 0)) == A
    assert rig.send(*halves(B, 1, sync=9)) == A
    assert rig.send(sacn_sync(8, 1), sacn_sync(9, 0), seconds=0.5) == A
    assert rig.send(sacn_sync(9, 1)) == B
    assert rig.send(*halves(C, 2)) == C


def test_sync_that_is_promised_and_never_comes_holds_nothing_up():
    rig = two_universes()
    for sequence, frame in enumerate((A, B, C)):
        assert rig.send(*halves(frame, sequence, sync=63999)) == frame


def test_when_sync_stops_the_stream_carries_on_without_it():
    rig = two_universes(fallback=Solid("red"))
    rig.send(*halves(A, 0, sync=9), sacn_sync(9))
    assert rig.send(*halves(B, 1, sync=9), seconds=2.4) == A
    assert rig.send(*halves(C, 2, sync=9), seconds=0.2) == C


@pytest.mark.parametrize(
    ("last", "then", "taken"),
    [(9, 9, False), (30, 11, False), (30, 10, True), (255, 0, True), (3, 250, False), (0, 9, True)],
)
def test_the_standards_sequence_window(last, then, taken):
    rig = Rig(SACN, 2)
    assert rig.send(sacn(A, 1, last), sacn(B, 1, then)) == (B if taken else A)
    assert rig.live.dropped == (not taken)


def test_the_highest_priority_wins_until_it_falls_silent():
    rig = Rig(SACN, 2, timeout=10)
    assert rig.send(sacn(A, 1, 0), sacn(B, 1, 0, priority=150, cid=2), sacn(A, 1, 1)) == B
    assert rig.send(sacn(A, 1, 2), seconds=2.4) == B
    assert rig.send(sacn(C, 1, 3), seconds=0.1) == C


def test_at_equal_priority_the_first_sender_keeps_the_universe():
    rig = Rig(SACN, 2)
    assert rig.send(sacn(A), sacn(B, 1, 1, cid=2)) == A
    assert rig.send(sacn(B, 1, 1), sender="192.0.2.2") == A
    assert rig.live.ignored == 2


def test_a_sender_that_lowers_its_priority_gives_way():
    rig = Rig(SACN, 2)
    assert rig.send(sacn(A, priority=150), sacn(A, 1, 1, priority=50), sacn(B, cid=2)) == B


def test_stream_end_fades_back_at_once_and_its_levels_do_not_count():
    rig = two_universes(fallback=Solid("red"), timeout=None)
    rig.send(*halves(A, 0))
    first, second = halves(B, 1, options=TERMINATED)
    assert rig.send(first) == A and rig.live.active
    assert rig.send(second) == A and not rig.live.active
    assert rig.after(1) == RED
    assert rig.send(*halves(C, 0)) == C


def test_only_the_sender_that_has_a_universe_can_end_it():
    rig = Rig(SACN, 2)
    rig.send(sacn(A), sacn(B, options=TERMINATED, priority=200, cid=2))
    assert rig.after(1) == A


def test_a_backup_takes_over_from_an_ended_stream_with_no_fallback_between():
    rig = Rig(SACN, 2, fallback=Solid("red"), fade=0)
    rig.send(sacn(A, priority=150), sacn(B, cid=2))
    rig.send(*[sacn(A, 1, sequence, options=TERMINATED) for sequence in (1, 2, 3)])
    assert rig.after(0.9) == A
    assert rig.send(sacn(B, 1, 1, cid=2)) == B


@pytest.mark.parametrize(
    "packet",
    [sacn(B, 1, 1, options=PREVIEW), sacn(B, 1, 1, code=0xDD), sacn(B, 2, 1), sacn_sync(5)],
    ids=["preview", "priorities", "other universe", "other sync"],
)
def test_sound_packets_that_are_not_this_strips_levels(packet):
    rig = Rig(SACN, 2)
    assert rig.send(sacn(A), packet) == A
    assert (rig.live.dropped, rig.live.ignored) == (0, 1)


NEXT = sacn(B, 1, 1)
CHECKED_BYTES = (1, 4, 15, 17, 21, 39, 43, 116, 117, 118, 120, 122, 124)
FAULTY = [NEXT[:48], NEXT[:125], NEXT[:-1], NEXT + b"\0", sacn(bytes(513), 1, 1), sacn(B, 0, 1)]
FAULTY += [sacn(B, 64000, 1), sacn(B, 1, 1, priority=201), sacn(B, 1, 1, sync=64000)]
FAULTY += [changed(NEXT, at, NEXT[at] ^ 1) for at in CHECKED_BYTES]


@pytest.mark.parametrize("packet", FAULTY, ids=range(len(FAULTY)))
def test_a_faulty_packet_is_counted_and_changes_nothing(packet):
    rig = Rig(SACN, 2)
    assert rig.send(sacn(A), packet) == A
    assert rig.live.dropped == 1
    assert rig.send(NEXT) == B


def test_no_group_is_joined_unless_asked_for():
    rig = Rig(SACN, 400)
    rig.send(sacn(A, sync=9))
    assert rig.port.options == []


def test_multicast_joins_each_universes_group_once():
    rig = Rig(SACN, 200, universe=255, multicast="192.0.2.7")
    Show(rig.live, 200)
    interface = bytes([192, 0, 2, 7])
    groups = [bytes([239, 255, 0, 255]), bytes([239, 255, 1, 0])]
    assert rig.port.options == [(0, 35, group + interface) for group in groups]


def test_multicast_follows_one_sync_universe_and_is_slow_to_change_it():
    rig = Rig(SACN, 2, multicast=True)
    for sequence in range(30):
        rig.send(sacn(A, 1, sequence, sync=100 + sequence), seconds=0.1)
    changes = [(option, value[3]) for _, option, value in rig.port.options]
    assert changes == [(35, 1), (35, 100), (36, 100), (35, 125)]


def test_an_esp32_joins_a_group_and_a_pico_w_says_that_it_cannot():
    lan = Lan()
    Show(SACN("0.0.0.0", universe=4, multicast=True, pool=lan.pool("espressif")), 2)
    assert lan.sockets[0].options == [(0, 35, bytes([239, 255, 0, 4, 0, 0, 0, 0]))]
    with pytest.raises(OSError, match="universe 4 .*unicast.*Pico W"):
        Show(SACN("0.0.0.0", universe=4, multicast=True, pool=lan.pool("raspberrypi")), 2)


def test_a_strip_that_runs_past_the_last_universe_is_refused():
    with pytest.raises(ValueError, match="universe is 63999.*need 2 universes"):
        Rig(SACN, 171, universe=63999)
