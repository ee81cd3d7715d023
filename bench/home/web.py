"""A WebRemote on loopback: how soon a command shows, what clients cost a frame, and memory.

    python bench/home/web.py [--seconds 5] [--commands 100000]

The clients run in another process. It fails if a command takes over two frames, if an update()
takes 10 ms longer than it does alone, or if memory grows.
"""

import argparse
import gc
import json
import multiprocessing
import socket
import statistics
import sys
import threading
import time

from ws28anim import Player, Strip
from ws28anim.effects import Rainbow, Solid
from ws28anim.home import Light, WebRemote, Words
from ws28anim.testing import FakeClock

HOST = "127.0.0.1"
PIXELS = 350
COMMANDS = [
    {"brightness": 0.5},
    {"color": [255, 0, 40]},
    {"kelvin": 3000},
    {"scene": "Blue"},
    {"on": False},
    {"on": True, "brightness": 1},
    {"scene": "Rainbow"},
    {"scene": "Rainbow", "palette": "ice", "speed": 2},
    {"scene": "Rainbow", "palette": "original", "speed": 1, "controls": {"Words": "Hello"}},
]


class LastFrame:
    def open(self, chip, size):
        self.data = b""

    def write(self, data):
        self.data = bytes(data)

    def close(self):
        pass


def show(**options):
    output = LastFrame()
    player = Player(Strip(output, PIXELS, budget_ma=30_000), Solid(0), **options)
    scenes = {"Rainbow": Rainbow(), "Blue": Solid("blue")}
    light = Light(player, scenes, scene="Rainbow", controls=[Words("Words")])
    return output, player, light


def serve(light):
    return WebRemote(light, HOST, port=0, password="secret").port


def post(port, command):
    body = json.dumps(command)
    client = socket.create_connection((HOST, port), timeout=10)
    head = f"POST /api/light HTTP/1.1\r\nHost: {HOST}\r\nAuthorization: Bearer secret\r\n"
    head += f"Content-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n"
    client.sendall((head + body).encode())
    return client


def finish(client):
    with client, client.makefile("rb") as reply:
        assert reply.read().startswith(b"HTTP/1.1 200")


def frames_to_show():
    """The most frames from a command's being sent until the bytes on the wire change."""
    clock = FakeClock()
    output, player, light = show(clock=clock)
    port = serve(light)
    light.color, most = "lime", 0
    for command in COMMANDS:
        player.run(3)
        before, client, frames = output.data, post(port, command), 0
        while output.data == before and frames < 60:
            clock.advance(1 / 60)
            frames += player.update()
        finish(client)
        most = max(most, frames)
    player.deinit()
    return most


def ten_clients(port, served):
    """Nine send commands as fast as they are answered. The tenth stops halfway through each."""

    def busy():
        while True:
            finish(post(port, COMMANDS[served.value % len(COMMANDS)]))
            with served.get_lock():
                served.value += 1

    for _ in range(9):
        threading.Thread(target=busy, daemon=True).start()
    while True:
        with socket.create_connection((HOST, port)) as stalled:
            stalled.sendall(b"POST /api/light HTTP/1.1\r\nContent-Le")
            stalled.recv(1000)


def update_times(player, seconds):
    """For each frame, the ms on the clock and the ms of processor time."""
    times, end = [], time.monotonic() + seconds
    while time.monotonic() < end:
        wall, processor = time.perf_counter(), time.thread_time()
        if player.update():
            times.append(
                ((time.perf_counter() - wall) * 1000, (time.thread_time() - processor) * 1000)
            )
        time.sleep(0.001)
    return list(zip(*times))


def under_load(seconds):
    """How many ms longer the slowest update() is with ten clients than the usual one alone."""
    _, player, light = show()
    port = serve(light)
    player.run(0.5)
    alone = update_times(player, seconds / 2)
    served = multiprocessing.Value("i")
    clients = multiprocessing.Process(target=ten_clients, args=(port, served))
    clients.start()
    loaded = update_times(player, seconds)
    clients.terminate()
    player.deinit()
    print(f"Ten clients: {served.value} commands in {len(loaded[0])} frames")
    for name, before, after in zip(("clock", "processor"), alone, loaded):
        for load, times in (("alone", before), ("ten clients", after)):
            median = statistics.median(times)
            print(f"  update(), {name} ms, {load}: median {median:.2f}, most {max(times):.2f}")
    return max(loaded[0]) - statistics.median(alone[0])


def memory_growth(commands):
    """Blocks that Python holds after the last command, less those after the first tenth."""
    clock, blocks = FakeClock(), []
    _, player, light = show(clock=clock, fps=None)
    port = serve(light)
    for part in (commands // 10, commands - commands // 10):
        for number in range(part):
            client = post(port, COMMANDS[number % len(COMMANDS)])
            clock.advance(0.02)
            player.update()
            finish(client)
        gc.collect()
        blocks.append(sys.getallocatedblocks())
    player.deinit()
    print(f"Blocks of memory after {commands // 10} and {commands} commands: {blocks}")
    return blocks[1] - blocks[0]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seconds", type=float, default=5)
    parser.add_argument("--commands", type=int, default=100_000)
    args = parser.parse_args()
    frames = frames_to_show()
    print(f"A command shows within {frames} frames")
    longer_ms, growth = under_load(args.seconds), memory_growth(args.commands)
    sys.exit(frames > 2 or longer_ms >= 10 or growth > 100)


if __name__ == "__main__":
    main()
