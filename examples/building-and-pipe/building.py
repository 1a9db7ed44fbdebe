"""The building alone."""

import parts

parts.start()
parts.add_building()
