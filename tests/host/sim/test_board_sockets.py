"""The stand-in for ``socketpool``, on real sockets, against each port's Socket.c."""

import errno
import socket

import pytest

from board_network import board_pool
from lan import PORTS

HOST = "127.0.0.1"


def code_of(call, *arguments):
    with pytest.raises(OSError) as caught:
        call(*arguments)
    return caught.value.errno


@pytest.fixture
def server():
    with socket.create_server((HOST, 0)) as server:
        yield server


@pytest.mark.parametrize(
    "port, not_yet, can_send",
    [("espressif", errno.ETIMEDOUT, False), ("raspberrypi", errno.EINPROGRESS, True)],
)
def test_a_connection_that_was_not_waited_for(server, port, not_yet, can_send):
    with board_pool(port).socket() as link:
        link.settimeout(0)
        assert code_of(link.connect, server.getsockname()) == not_yet
        with server.accept()[0] as far:
            assert link.send(b"a") if can_send else code_of(link.send, b"a") == errno.EPIPE
            link.sendto(b"b", server.getsockname())
            assert far.recv(1 + can_send, socket.MSG_WAITALL).endswith(b"b")


@pytest.mark.parametrize("port", PORTS)
def test_a_connection_that_was_waited_for_and_its_end(server, port):
    with board_pool(port).socket() as link:
        link.settimeout(5)
        link.connect(server.getsockname())
        buffer = bytearray(8)
        with server.accept()[0] as far:
            link.sendall(b"hello")
            far.sendall(far.recv(5))
            assert buffer[: link.recv_into(buffer)] == b"hello"
            link.settimeout(0.02)
            assert code_of(link.recv_into, buffer) == errno.ETIMEDOUT
        link.settimeout(5)
        assert link.recv_into(buffer) == 0
        link.settimeout(0)
        if port == "espressif":
            assert code_of(link.recv_into, buffer) == errno.ENOTCONN
        assert code_of(link.send, b"a") == errno.EPIPE
    assert code_of(link.send, b"a") == errno.EBADF


@pytest.mark.parametrize("port, held", [("espressif", 6), ("raspberrypi", 1)])
def test_datagrams_past_the_queue_are_lost(port, held):
    pool = board_pool(port)
    with pool.socket(pool.AF_INET, pool.SOCK_DGRAM) as udp:
        udp.bind((HOST, 0))
        udp.setblocking(False)
        for number in range(10):
            udp.sendto(bytes([number]), udp._raw.getsockname())
        buffer = bytearray(1)
        assert [udp.recv_into(buffer) and buffer[0] for _ in range(held)] == list(range(held))
        assert code_of(udp.recv_into, buffer) == errno.EAGAIN


@pytest.mark.parametrize("port, error", [("espressif", OSError), ("raspberrypi", RuntimeError)])
def test_there_is_no_ninth_socket(port, error):
    pool = board_pool(port)
    listener, *others = [pool.socket() for _ in range(8)]
    with pytest.raises(RuntimeError, match="Out of sockets"):
        pool.socket()
    listener.bind((HOST, 0))
    listener.listen(1)
    with socket.create_connection(listener._raw.getsockname()), pytest.raises(error):
        listener.accept()
    for each in (listener, *others):
        each.close()
    pool.socket().close()
