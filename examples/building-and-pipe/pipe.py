"""The pipe alone, with its two anchors held."""

import openseespy.opensees as ops
import parts

parts.start()
for anchor, corner in (parts.LOWER_ANCHOR, parts.CORNERS[0]), (parts.UPPER_ANCHOR, parts.CORNERS[-1]):
    ops.node(anchor, *corner)
    ops.fix(anchor, 1, 1, 1)
parts.add_pipe(parts.LOWER_ANCHOR, parts.UPPER_ANCHOR)
