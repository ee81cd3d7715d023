"""One DDPOutput drives ten DDP receivers on loopback, each a process with its own Player.

    python bench/live/loopback.py [--seconds 20] [--loss 0.02] [--flood]

Every byte that a receiver puts on its wire is checked. It fails if a frame is torn, or if
a receiver falls short of the frame rate by more than 1% with no packet lost on purpose.

At 10,000 pixels and 40 fps, on two idle AMD EPYC cores, no frame is torn. Each receiver shows
40.0 fps, or 35.7 to 37.4 with 2% of packets lost. A flooded one shows 2.4, with no update over
7.6 ms of processor time, and the rest 40.0. Each process uses about 4% of a core, and the median
delay is 6 ms.
"""

import argparse
import multiprocessing
import random
import socket
import statistics
import sys
import time

from ws28anim import Animation, Player, Strip
from ws28anim.live import DDP
from ws28anim.outputs.ddp import DDPOutput

HOST = "127.0.0.1"
PERIOD = 251
RECEIVER_FPS = 120  # Well over the sender's, so that no two frames meet in one update


def picture(number, start, size):
    """Part of a frame. No byte is 0, and each differs from the same byte of nearby frames."""
    start = (start + number) % PERIOD
    return (bytes(range(1, PERIOD + 1)) * (size // PERIOD + 2))[start : start + size]


class Numbered(Animation):
    def __init__(self):
        self.times = []

    def _start(self, frame):
        def draw(elapsed_ms):
            frame._data[:] = picture(len(self.times), 0, len(frame._data))
            self.times.append(time.monotonic())

        return draw


class Checker:
    """The output of a receiver whose pixels begin at byte ``start`` of the long strip."""

    def __init__(self, start):
        self.start = start
        self.torn = 0
        self.shown = {}  # When each frame first reached the wire
        self.number = 0

    def open(self, chip, size):
        pass

    def write(self, data):
        if not any(data):
            return
        self.number += (data[0] - 1 - self.start - self.number) % PERIOD
        if data == picture(self.number, self.start, len(data)):
            self.shown.setdefault(self.number, time.monotonic())
        else:
            self.torn += 1

    def close(self):
        pass


class Network:
    """Makes sockets that are bound to loopback, and that lose a share of their packets."""

    def __init__(self, loss):
        self.loss, self.random = loss, random.Random(1)

    def __getattr__(self, name):
        return getattr(socket, name)

    def socket(self, family=socket.AF_INET, kind=socket.SOCK_DGRAM):
        network = self

        class Lossy(socket.socket):
            def sendto(self, data, address):
                if network.random.random() >= network.loss:
                    super().sendto(data, address)

        udp = Lossy(family, kind)
        udp.bind((HOST, 0))
        return udp


def receive(pipe, start, pixels):
    checker, slowest = Checker(start * 3), 0
    with DDP(HOST, 0, timeout=None) as live:
        player = Player(Strip(checker, pixels, order="RGB", budget_ma=None), live, fps=None)
        pipe.send(live.port)
        began = time.process_time()
        while not pipe.poll(1 / RECEIVER_FPS):
            before = time.process_time()
            player.update()
            slowest = max(slowest, time.process_time() - before)
        pipe.send((checker.shown, checker.torn, live.dropped, time.process_time() - began, slowest))


def flood(port, stop):
    with Network(0).socket() as udp:
        while not stop.is_set():
            for _ in range(1000):
                udp.sendto(b"\x41\0\x0b\1 the wrong length", (HOST, port))


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--receivers", type=int, default=10)
    parser.add_argument("--pixels", type=int, default=1000, help="for each receiver")
    parser.add_argument("--fps", type=float, default=40)
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--loss", type=float, default=0, help="the share of packets to lose")
    parser.add_argument("--flood", action="store_true", help="send the first receiver junk too")
    args = parser.parse_args()

    pipes = []
    for index in range(args.receivers):
        ours, theirs = multiprocessing.Pipe()
        job = (theirs, index * args.pixels, args.pixels)
        multiprocessing.Process(target=receive, args=job, daemon=True).start()
        pipes.append(ours)
    ports = [pipe.recv() for pipe in pipes]
    stop = multiprocessing.Event()
    flooder = multiprocessing.Process(target=flood, args=(ports[0], stop), daemon=True)
    if args.flood:
        flooder.start()

    show = Numbered()
    nodes = DDPOutput(*[f"{HOST}:{port}" for port in ports], pool=Network(args.loss))
    with Strip(nodes, args.receivers * args.pixels, budget_ma=None) as strip:
        began = time.process_time()
        Player(strip, show, fps=args.fps).run(args.seconds)
        busy = (time.process_time() - began) / args.seconds
        stop.set()
        if args.flood:
            flooder.join()
        time.sleep(0.2)
    for pipe in pipes:
        pipe.send("stop")
    reports = [pipe.recv() for pipe in pipes]

    sent = len(show.times)
    print(
        f"sent {sent} frames of {len(strip)} pixels: {sent / args.seconds:.1f} fps, {busy:.0%} CPU"
    )
    print("receiver  frames   fps  torn  dropped  median delay ms  longest update ms  CPU")
    for index, (shown, torn, dropped, cpu, slowest) in enumerate(reports):
        delays = [(at - show.times[number]) * 1000 for number, at in shown.items() if number < sent]
        print(
            f"{index:8} {len(shown):7} {len(shown) / args.seconds:5.1f} {torn:5} {dropped:8}"
            f" {statistics.median(delays or [0]):16.1f} {slowest * 1000:18.1f}"
            f" {cpu / args.seconds:4.0%}"
        )
    if any(report[1] for report in reports):
        sys.exit("a frame was torn")
    fewest = min(len(report[0]) for report in reports)
    if fewest < args.fps * args.seconds * 0.99 and not (args.loss or args.flood):
        sys.exit(f"a receiver fell short of {args.fps:g} fps")


if __name__ == "__main__":
    main()
