"""Where the pixels are. Play an animation on a layout with ``animation.on(layout)``."""

from ws28anim._support.lazy import exporter

if False:
    from ws28anim.layout._cone import Cone as Cone
    from ws28anim.layout._index_map import IndexMap as IndexMap
    from ws28anim.layout._matrix import Matrix as Matrix
    from ws28anim.layout._points import Points as Points
    from ws28anim.layout._ring import Ring as Ring
    from ws28anim.layout.maps import load as load

__getattr__ = exporter(
    __name__, "Matrix:_matrix Ring:_ring Cone:_cone IndexMap:_index_map Points:_points load:maps"
)
